cmake_minimum_required(VERSION 3.21)
project(book_shop CXX)

include(../../cmake/TypeScripten.cmake)

add_executable(book_shop main.cpp)
add_typescripten_target(TARGET book_shop OUTPUT web.d.h LOAD browser
  INPUTS lib.dom shop.d.ts)

foreach(file index.html style.css books.json stock.json)
  configure_file(${file} ${file} COPYONLY)
endforeach()
