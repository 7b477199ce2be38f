cmake_minimum_required(VERSION 3.21)
project(grid CXX)

include(../../cmake/TypeScripten.cmake)

add_executable(grid main.cpp store.cpp)
add_typescripten_target(TARGET grid OUTPUT web.d.h LOAD browser
  INPUTS lib.dom @vaadin/button @vaadin/grid @vaadin/text-field redux stockroom.d.ts)

foreach(file index.html style.css)
  configure_file(${file} ${file} COPYONLY)
endforeach()
