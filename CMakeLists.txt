# For FetchContent and add_subdirectory. There is nothing to compile: the runtime is only headers.
cmake_minimum_required(VERSION 3.21)
project(typescripten LANGUAGES NONE)

include(cmake/TypeScripten.cmake)
