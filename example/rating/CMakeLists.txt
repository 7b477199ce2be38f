cmake_minimum_required(VERSION 3.21)
project(rating CXX)

include(../../cmake/TypeScripten.cmake)

add_executable(rating main.cpp)
add_typescripten_target(TARGET rating OUTPUT web.d.h LOAD browser INTEGERS INPUTS lib.dom lit)

# With this, the page runs under `script-src 'self' 'wasm-unsafe-eval'`.
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 4)
  target_link_options(rating PRIVATE -sDYNAMIC_EXECUTION=0)
endif()

foreach(file index.html style.css)
  configure_file(${file} ${file} COPYONLY)
endforeach()
