// Wasm imports that a header can carry, and that reach a program only when it uses them.
#pragma once

#include <emscripten.h>

#include "version.h"

// Emscripten is always clang, so -pedantic need not warn of its attributes, or of `$` in a name.
#pragma clang diagnostic ignored "-Wgcc-compat"
#pragma clang diagnostic ignored "-Wdollar-in-identifier-extension"

// Position-independent code can call an import, but the loader cannot give it an import's address.
// The conditional gives the lambda the import's type; `decltype` fails for one declared in a
// template.
#ifdef __PIC__
#define TC_JS_ADDRESS(symbol) (false ? &symbol : [](auto... values) { return symbol(values...); })
#else
#define TC_JS_ADDRESS(symbol) symbol
#endif

/// Declares the import `symbol` and a function `name()` that returns it. This is EM_JS with the
/// JavaScript text moved into an inline function, so the text is emitted only where that function
/// is. Generated headers spell it out; see `thunkText` in the compiler.
/// `uses` calls the functions of other imports that the JavaScript refers to. Emscripten 3.1.6
/// removes the texts from the .wasm only if there is no padding between them, hence `aligned`.
#define TC_JS_IMPORT(Result, name, symbol, params, source, uses)                        \
  __attribute__((import_name(#symbol))) Result symbol params;                           \
  inline auto name() {                                                                  \
    __attribute__((used, section("em_js"), aligned(1))) static char jst_text[] __asm__( \
        "__em_js__" #symbol) = source;                                                  \
    uses;                                                                               \
    return TC_JS_ADDRESS(symbol);                                                       \
  }

/// The same for the usual symbol, `tc_js_<name>`.
#define TC_JS_THUNK(Result, name, params, source, uses) \
  TC_JS_IMPORT(Result, name, tc_js_##name, params, source, uses)

/// The same, with the JavaScript written as tokens. Addresses cross as `double`, so that they are
/// neither negative above 2 GB nor BigInts under MEMORY64. The oldest optimiser lacks `?.` and
/// `??`.
#define TC_JS_FUNCTION(Result, name, params, uses, ...) \
  TC_JS_THUNK(Result, name, params, #params "<::>" #__VA_ARGS__, uses)

#define TC_JS_INLINE __attribute__((always_inline)) inline
