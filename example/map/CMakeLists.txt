cmake_minimum_required(VERSION 3.21)
project(map CXX)

include(../../cmake/TypeScripten.cmake)

add_executable(map main.cpp)
add_typescripten_target(TARGET map OUTPUT web.d.h LOAD browser
  INPUTS lib.dom d3 topojson-client atlas.d.ts)

foreach(file index.html style.css)
  configure_file(${file} ${file} COPYONLY)
endforeach()
configure_file(../node_modules/world-atlas/countries-110m.json countries.json COPYONLY)
