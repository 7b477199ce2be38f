cmake_minimum_required(VERSION 3.21)
project(island CXX)

include(../../cmake/TypeScripten.cmake)

add_executable(island main.cpp renderer.cpp terrain.cpp)
add_typescripten_target(TARGET island OUTPUT web.d.h INTEGERS INPUTS lib.dom)

# The worker has a header of the same name, with the API of workers.
add_executable(worker worker.cpp terrain.cpp)
add_typescripten_target(TARGET worker OUTPUT web.d.h INTEGERS INPUTS lib.webworker)

foreach(file index.html style.css level.json)
  configure_file(${file} ${file} COPYONLY)
endforeach()
