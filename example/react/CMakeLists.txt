cmake_minimum_required(VERSION 3.21)
project(sky_log CXX)

include(../../cmake/TypeScripten.cmake)

add_executable(sky_log main.cpp)
add_typescripten_target(TARGET sky_log OUTPUT web.d.h LOAD browser
  INPUTS lib.dom react react-dom/client @mui/material/Button @mui/material/Snackbar sky.d.ts)

foreach(file index.html style.css sights.json)
  configure_file(${file} ${file} COPYONLY)
endforeach()
