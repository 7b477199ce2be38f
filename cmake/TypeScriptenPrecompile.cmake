# Gives the targets that use generated headers a compiler launcher, which parses those headers once
# for each build folder. Unlike CMake's own precompiled headers, it adds no include to a source, and
# leaves compile_commands.json as an editor needs it.

function(_typescripten_schedule_precompiling)
  get_property(scheduled GLOBAL PROPERTY TYPESCRIPTEN_PRECOMPILING SET)
  # On Windows em++ is a batch file, which Node runs only through a shell.
  if(NOT scheduled AND NOT CMAKE_HOST_WIN32)
    set_property(GLOBAL PROPERTY TYPESCRIPTEN_PRECOMPILING ON)
    cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _typescripten_add_launchers)
  endif()
endfunction()

function(_typescripten_add_launchers)
  get_property(generator GLOBAL PROPERTY TYPESCRIPTEN_GENERATOR)
  get_filename_component(launcher "${generator}/../../precompile/main.js" ABSOLUTE)
  set(store "${CMAKE_BINARY_DIR}/typescripten/.precompiled")
  set_property(DIRECTORY APPEND PROPERTY ADDITIONAL_CLEAN_FILES "${store}")
  _typescripten_targets_below("${CMAKE_SOURCE_DIR}" targets)

  foreach(target IN LISTS targets)
    _typescripten_wants_launcher(${target} wanted)
    if(wanted)
      get_property(earlier TARGET ${target} PROPERTY CXX_COMPILER_LAUNCHER)
      set_property(TARGET ${target} PROPERTY CXX_COMPILER_LAUNCHER
        "${TYPESCRIPTEN_NODE}" "${launcher}" "${store}" ${earlier})
    endif()
  endforeach()
endfunction()

function(_typescripten_wants_launcher target result)
  set(${result} OFF PARENT_SCOPE)
  get_target_property(type ${target} TYPE)
  get_target_property(disabled ${target} DISABLE_PRECOMPILE_HEADERS)
  if(disabled OR type MATCHES "^(INTERFACE_LIBRARY|UTILITY)$")
    return()
  endif()

  # A rule launcher comes first in the command, and would take Node for the compiler.
  get_target_property(folder ${target} SOURCE_DIR)
  get_property(of_target TARGET ${target} PROPERTY RULE_LAUNCH_COMPILE)
  get_property(of_folder DIRECTORY "${folder}" PROPERTY RULE_LAUNCH_COMPILE)
  get_property(of_project GLOBAL PROPERTY RULE_LAUNCH_COMPILE)
  if(of_target OR of_folder OR of_project)
    return()
  endif()

  get_property(pending TARGET ${target} PROPERTY LINK_LIBRARIES)
  set(visited "")
  while(NOT "${pending}" STREQUAL "")
    list(POP_FRONT pending library)
    if(library STREQUAL "typescripten")
      set(${result} ON PARENT_SCOPE)
      return()
    elseif(TARGET "${library}" AND NOT library IN_LIST visited)
      list(APPEND visited "${library}")
      get_property(linked TARGET "${library}" PROPERTY INTERFACE_LINK_LIBRARIES)
      list(APPEND pending ${linked})
    endif()
  endwhile()
endfunction()
