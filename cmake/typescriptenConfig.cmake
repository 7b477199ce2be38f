include("${CMAKE_CURRENT_LIST_DIR}/TypeScripten.cmake")
