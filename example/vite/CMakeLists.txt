cmake_minimum_required(VERSION 3.21)
project(notes CXX)

find_package(typescripten REQUIRED PATHS node_modules/typescripten/cmake NO_CMAKE_FIND_ROOT_PATH)

add_executable(notes main.cpp)
add_typescripten_target(TARGET notes INPUTS lib.dom marked OUTPUT web.d.h LOAD bundler)

# An ES module, in which Vite finds the .wasm.
set_target_properties(notes PROPERTIES SUFFIX .mjs)
target_link_options(notes PRIVATE -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web)
