cmake_minimum_required(VERSION 3.21)
project(counter CXX)

include(../cmake/TypeScripten.cmake)

add_executable(counter main.cpp)
add_typescripten_target(TARGET counter INPUTS lib.dom OUTPUT lib.dom.d.h)
configure_file(index.html index.html COPYONLY)
