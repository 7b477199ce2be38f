// Wasm imports that a header can carry, and that reach a program only when it uses them.
#pragma once

#include <emscripten.h>

#include "version.h"

// Declares the import `tc_js_<name>` and a function `name()` that returns it. This is EM_JS with
// the JavaScript text moved into an inline function, so the text is emitted only where that
// function is. Generated headers spell it out; see `thunkText` in the compiler.
// `uses` calls the functions of other imports that the JavaScript refers to.
#define TC_JS_THUNK(Result, name, params, source, uses)                     \
  __attribute__((import_name("tc_js_" #name))) Result tc_js_##name params;  \
  inline auto name() {                                                      \
    __attribute__((used, section("em_js"))) static char jst_text[] __asm__( \
        "__em_js__tc_js_" #name) = source;                                  \
    uses;                                                                   \
    return tc_js_##name;                                                    \
  }

// The same, with the JavaScript written as tokens. Addresses cross as `double`, so that they are
// neither negative above 2 GB nor BigInts under MEMORY64. The oldest optimiser lacks `?.` and `??`.
#define TC_JS_FUNCTION(Result, name, params, uses, ...) \
  TC_JS_THUNK(Result, name, params, #params "<::>" #__VA_ARGS__, uses)

#define TC_JS_INLINE __attribute__((always_inline)) inline
