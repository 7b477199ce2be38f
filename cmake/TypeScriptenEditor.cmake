# compile_commands.json names em++, which adds the target and the sysroot by itself. Clangd reads
# them from this file; the .clangd that `typescriptenc init` writes points to it.
function(_typescripten_write_editor_flags)
  get_property(written GLOBAL PROPERTY TYPESCRIPTEN_EDITOR_FLAGS SET)
  if(written OR NOT CMAKE_EXPORT_COMPILE_COMMANDS)
    return()
  endif()
  set_property(GLOBAL PROPERTY TYPESCRIPTEN_EDITOR_FLAGS ON)
  execute_process(COMMAND "${CMAKE_CXX_COMPILER}" --cflags OUTPUT_VARIABLE flags RESULT_VARIABLE failed)
  if(failed)
    message(WARNING "typescripten: `em++ --cflags` failed, so clangd will not find Emscripten's headers.")
  endif()
  if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.20)
    # Its standard library has coroutines only where this is defined, and recent clangds dropped it.
    string(APPEND flags " -D__cpp_coroutines=201703L")
  endif()
  file(WRITE "${CMAKE_BINARY_DIR}/typescripten/clangd.cfg" "${flags}")
endfunction()
