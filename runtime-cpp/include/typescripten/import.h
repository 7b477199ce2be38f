// Wasm imports that a header can carry, and that reach a program only when it uses them.
#pragma once

#include <emscripten.h>

#include "version.h"

// Declares the import `tc_js_<name>` and a function `name()` that returns it. This is EM_JS with the
// JavaScript text moved into an inline function, so the text is emitted only where that function is.
// `uses` calls the functions of other imports that the JavaScript refers to.
#define TC_JS_THUNK(Result, name, params, source, uses)                                          \
  extern "C" __attribute__((import_module("env"), import_name("tc_js_" #name)))                  \
  Result tc_js_##name params;                                                                    \
  inline auto name() {                                                                           \
    __attribute__((used, section("em_js"), aligned(1))) static char jst_text[] __asm__(              \
        "__em_js__tc_js_" #name) = source;                                                       \
    uses;                                                                                        \
    return tc_js_##name;                                                                         \
  }

// The same, with the JavaScript written as tokens. Addresses cross as `double`, so that they are
// neither negative above 2 GB nor BigInts under MEMORY64. The oldest optimiser lacks `?.` and `??`.
#define TC_JS_FUNCTION(Result, name, params, uses, ...) \
  TC_JS_THUNK(Result, name, params, #params "<::>" #__VA_ARGS__, uses)

#ifdef EM_JS_DEPS
EM_JS_DEPS(tc_js_runtime, "$Emval,_emval_decref");
#endif

// Each thread has JavaScript values of its own, and so caches of its own.
#ifdef _REENTRANT
#define TC_JS_PER_THREAD thread_local
#else
#define TC_JS_PER_THREAD
#endif

#define TC_JS_INLINE __attribute__((always_inline)) inline
