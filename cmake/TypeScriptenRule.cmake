# The build rule of a target. Its calls are recorded and then generated in one run, because headers
# share their types only if they agree on every unit.

function(_typescripten_record target key)
  set_property(GLOBAL APPEND PROPERTY TYPESCRIPTEN_${key}_OF_${target} ${ARGN})
endfunction()

function(_typescripten_recorded target key result)
  get_property(value GLOBAL PROPERTY TYPESCRIPTEN_${key}_OF_${target})
  set(${result} "${value}" PARENT_SCOPE)
endfunction()

function(_typescripten_agree target key value)
  _typescripten_recorded(${target} ${key} earlier)
  if(earlier STREQUAL "")
    _typescripten_record(${target} ${key} "${value}")
  elseif(NOT earlier STREQUAL value)
    _typescripten_fail("the calls for \"${target}\" must have one ${key}, not ${earlier} and ${value}.")
  endif()
endfunction()

# As PUBLIC would, but whichever signature of target_link_libraries the project uses.
function(_typescripten_add_usage target property value)
  get_target_property(type ${target} TYPE)
  if(NOT type STREQUAL "INTERFACE_LIBRARY")
    set_property(TARGET ${target} APPEND PROPERTY ${property} "${value}")
  endif()
  set_property(TARGET ${target} APPEND PROPERTY INTERFACE_${property} "${value}")
endfunction()

function(_typescripten_schedule_rule target)
  if(TARGET ${target}_typescripten)
    _typescripten_fail("the folder with the earlier calls for \"${target}\" is finished. Move this call there.")
  endif()
  _typescripten_recorded(${target} FOLDER folder)
  if(folder)
    return()
  endif()
  _typescripten_prepare_generator()
  _typescripten_record(${target} FOLDER "${CMAKE_CURRENT_BINARY_DIR}/typescripten/${target}")
  _typescripten_add_usage(${target} LINK_LIBRARIES typescripten)

  # The end of the target's own folder if that is still being read, else the end of this one.
  get_target_property(home ${target} SOURCE_DIR)
  set(last "${CMAKE_CURRENT_SOURCE_DIR}")
  while(last AND NOT last STREQUAL home)
    get_directory_property(last DIRECTORY "${last}" PARENT_DIRECTORY)
  endwhile()
  if(NOT last)
    set(last "${CMAKE_CURRENT_SOURCE_DIR}")
  endif()
  cmake_language(EVAL CODE "cmake_language(DEFER DIRECTORY [==[${last}]==] CALL _typescripten_add_rule ${target})")
endfunction()

function(_typescripten_add_rule target)
  foreach(key FOLDER HEADERS ARGUMENTS DEPENDS FILES ONLY WHOLE TSCONFIG LOAD WORKING_DIRECTORY SOURCE_FOLDERS)
    _typescripten_recorded(${target} ${key} the_${key})
  endforeach()

  # The depfile lists the inputs only after a first run, which a generated one must precede.
  foreach(file IN LISTS the_FILES)
    get_source_file_property(generated "${file}" GENERATED)
    if(generated)
      list(APPEND the_DEPENDS "${file}")
    endif()
  endforeach()

  if(the_ONLY AND the_WHOLE)
    message(WARNING "add_typescripten_target: ONLY is ignored for \"${target}\", since the call for ${the_WHOLE} has none.")
  elseif(the_ONLY)
    list(JOIN the_ONLY "," names)
    list(APPEND the_ARGUMENTS "--only=${names}")
  endif()
  if(the_TSCONFIG)
    list(APPEND the_ARGUMENTS "--tsconfig=${the_TSCONFIG}")
  endif()
  if(NOT the_SOURCE_FOLDERS)
    if(NOT the_LOAD STREQUAL "bundler")
      set(the_LOAD none)
    endif()
    set(the_WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  elseif(NOT the_WORKING_DIRECTORY)
    list(GET the_SOURCE_FOLDERS 0 the_WORKING_DIRECTORY)
  endif()
  if(NOT the_LOAD)
    set(the_LOAD both)
  endif()

  set(scripts "")
  if(the_LOAD STREQUAL "bundler")
    set(scripts "${the_FOLDER}/imports.mjs")
  elseif(NOT the_LOAD STREQUAL "none")
    _typescripten_link_script(${target} --pre-js "${the_FOLDER}/imports.js" scripts)
  endif()
  if(the_LOAD MATCHES "both|browser")
    # Emscripten's minifier does not see this one, and so cannot trip over newer syntax in it.
    _typescripten_link_script(${target} --extern-pre-js "${the_FOLDER}/bundle.js" scripts)
  endif()

  # The Makefile generators add each depfile to the last, so a deleted input would stay out of date.
  set(forget_old_inputs "")
  if(CMAKE_GENERATOR MATCHES "Makefiles")
    set(forget_old_inputs COMMAND "${CMAKE_COMMAND}" -E rm -f
      "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}_typescripten.dir/compiler_depend.internal")
    list(APPEND the_ARGUMENTS --watch-outputs)
  endif()

  # The headers are byproducts, so that one which comes out the same recompiles nothing.
  set(stamp "${the_FOLDER}/stamp")
  get_property(generator GLOBAL PROPERTY TYPESCRIPTEN_GENERATOR)
  add_custom_command(
    OUTPUT "${stamp}"
    BYPRODUCTS ${the_HEADERS} ${scripts} "${the_FOLDER}/report.json"
    COMMAND "${TYPESCRIPTEN_NODE}" "${generator}"
      "--folder=${the_FOLDER}" "--stamp=${stamp}" --load=${the_LOAD} ${the_ARGUMENTS}
    ${forget_old_inputs}
    DEPENDS "${generator}" "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../runtime-cpp/include/typescripten/version.h" ${the_DEPENDS}
    DEPFILE "${the_FOLDER}/depfile"
    WORKING_DIRECTORY "${the_WORKING_DIRECTORY}"
    COMMENT "Generating C++ headers for ${target}"
    VERBATIM)
  add_custom_target(${target}_typescripten DEPENDS "${stamp}")
  add_dependencies(${target} ${target}_typescripten)
endfunction()

function(_typescripten_link_script target flag script script_list)
  _typescripten_add_usage(${target} LINK_OPTIONS "$<BUILD_INTERFACE:${flag}=${script}>")
  _typescripten_add_usage(${target} LINK_DEPENDS "$<BUILD_INTERFACE:${script}>")
  set(${script_list} ${${script_list}} "${script}" PARENT_SCOPE)
endfunction()
