# The target `typescripten`, with what old Emscriptens need to link and run.

function(_typescripten_add_runtime)
  get_filename_component(root "${CMAKE_CURRENT_FUNCTION_LIST_DIR}" DIRECTORY)
  # Imported, so that a library which links it can still be exported.
  add_library(typescripten INTERFACE IMPORTED GLOBAL)
  add_library(typescripten::typescripten ALIAS typescripten)
  target_include_directories(typescripten INTERFACE "${root}/runtime-cpp/include")
  target_compile_features(typescripten INTERFACE cxx_std_20)
  # The property is that of the program which is being linked.
  set(no_embind "$<BOOL:$<TARGET_PROPERTY:TYPESCRIPTEN_NO_EMBIND>>")
  target_link_libraries(typescripten INTERFACE "$<$<NOT:${no_embind}>:embind>")
  target_link_options(typescripten INTERFACE
    "$<${no_embind}:--js-library=${root}/runtime-cpp/include/typescripten/no_embind.js>")

  if(EMSCRIPTEN AND EMSCRIPTEN_VERSION VERSION_LESS 3.1.20)
    target_link_options(typescripten INTERFACE "--pre-js=${root}/cmake/read-wasm-in-node.js")
  endif()
  if(EMSCRIPTEN_ROOT_PATH STREQUAL "/usr/share/emscripten")
    cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _typescripten_help_debian_link)
  endif()
endfunction()

# Debian's Emscripten minifies with packages that only Debian's own Node finds unaided.
function(_typescripten_help_debian_link)
  _typescripten_targets_below("${CMAKE_SOURCE_DIR}" targets)
  foreach(target IN LISTS targets)
    get_target_property(type ${target} TYPE)
    if(type STREQUAL "EXECUTABLE")
      get_property(launcher TARGET ${target} PROPERTY CXX_LINKER_LAUNCHER)
      set_property(TARGET ${target} PROPERTY CXX_LINKER_LAUNCHER
        "${CMAKE_COMMAND}" -E env NODE_PATH=/usr/share/nodejs ${launcher})
    endif()
  endforeach()
endfunction()

function(_typescripten_targets_below folder result)
  get_directory_property(targets DIRECTORY "${folder}" BUILDSYSTEM_TARGETS)
  get_directory_property(subfolders DIRECTORY "${folder}" SUBDIRECTORIES)
  foreach(subfolder IN LISTS subfolders)
    _typescripten_targets_below("${subfolder}" deeper)
    list(APPEND targets ${deeper})
  endforeach()
  set(${result} "${targets}" PARENT_SCOPE)
endfunction()

_typescripten_add_runtime()
