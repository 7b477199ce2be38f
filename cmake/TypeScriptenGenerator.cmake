# Finds Node and, in a checkout such as FetchContent makes, builds the generator.
function(_typescripten_prepare_generator)
  get_property(ready GLOBAL PROPERTY TYPESCRIPTEN_GENERATOR SET)
  if(ready)
    return()
  endif()

  find_program(TYPESCRIPTEN_NODE node DOC "The Node that runs typescripten")
  execute_process(COMMAND "${TYPESCRIPTEN_NODE}" --print process.features.require_module
    OUTPUT_VARIABLE recent_enough OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  if(NOT recent_enough STREQUAL "true")
    _typescripten_fail("Node 20.19, 22.12 or later is needed. Set TYPESCRIPTEN_NODE, now ${TYPESCRIPTEN_NODE}, to one.")
  endif()

  get_filename_component(root "${CMAKE_CURRENT_FUNCTION_LIST_DIR}" DIRECTORY)
  if(EXISTS "${root}/scripts/build.js")
    execute_process(COMMAND "${TYPESCRIPTEN_NODE}" "${root}/scripts/build.js" RESULT_VARIABLE failed)
    if(failed)
      _typescripten_fail("the generator in ${root} could not be built; the cause is above.")
    endif()
  endif()
  set_property(GLOBAL PROPERTY TYPESCRIPTEN_GENERATOR "${root}/dist/cmake/main.js")

  # Inside a project whose package.json has "type": "module", Node would misread Emscripten's output.
  if(NOT EXISTS "${CMAKE_BINARY_DIR}/package.json" AND NOT CMAKE_BINARY_DIR STREQUAL CMAKE_SOURCE_DIR)
    file(WRITE "${CMAKE_BINARY_DIR}/package.json" "{}\n")
  endif()
endfunction()
