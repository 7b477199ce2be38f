cmake_minimum_required(VERSION 3.21)
project(canvas CXX)

include(../../cmake/TypeScripten.cmake)

add_executable(canvas main.cpp world.cpp)
add_typescripten_target(TARGET canvas OUTPUT web.d.h LOAD browser
  INPUTS lib.dom chart.js/auto)

foreach(file index.html style.css)
  configure_file(${file} ${file} COPYONLY)
endforeach()
