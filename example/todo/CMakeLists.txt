cmake_minimum_required(VERSION 3.21)
project(todo CXX)

include(../../cmake/TypeScripten.cmake)

add_executable(todo main.cpp)
add_typescripten_target(TARGET todo OUTPUT web.d.h LOAD browser
  INPUTS lib.dom navigo gettext.js tasks.d.ts)

foreach(file index.html style.css pl.json)
  configure_file(${file} ${file} COPYONLY)
endforeach()
