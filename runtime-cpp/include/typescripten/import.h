// Wasm imports that a header can carry, and that reach a program only when it uses them.
#pragma once

#include <emscripten.h>

#include "version.h"

// Emscripten is always clang, so -pedantic need not say that GCC lacks the runtime's attributes.
#pragma clang diagnostic ignored "-Wgcc-compat"

#ifdef __PIC__
namespace tc::thunk {

// Position-independent code can call an import, but the loader cannot give it an import's address.
template <auto Import, class Result, class... Parameter>
Result call_import(Parameter... values) {
  return Import(values...);
}

template <auto Import, class Result, class... Parameter>
constexpr auto caller_of(Result (*)(Parameter...)) {
  return &call_import<Import, Result, Parameter...>;
}

}  // namespace tc::thunk
#define TC_JS_ADDRESS(symbol) \
  ::tc::thunk::caller_of<symbol>(static_cast<decltype(&symbol)>(nullptr))
#else
#define TC_JS_ADDRESS(symbol) symbol
#endif

// Declares the import `symbol` and a function `name()` that returns it. This is EM_JS with the
// JavaScript text moved into an inline function, so the text is emitted only where that function
// is. Generated headers spell it out; see `thunkText` in the compiler.
// `uses` calls the functions of other imports that the JavaScript refers to.
#define TC_JS_IMPORT(Result, name, symbol, params, source, uses)                                  \
  __attribute__((import_name(#symbol))) Result symbol params;                                     \
  inline auto name() {                                                                            \
    __attribute__((used, section("em_js"))) static char jst_text[] __asm__("__em_js__" #symbol) = \
        source;                                                                                   \
    uses;                                                                                         \
    return TC_JS_ADDRESS(symbol);                                                                 \
  }

// The same for the usual symbol, `tc_js_<name>`.
#define TC_JS_THUNK(Result, name, params, source, uses) \
  TC_JS_IMPORT(Result, name, tc_js_##name, params, source, uses)

// The same, with the JavaScript written as tokens. Addresses cross as `double`, so that they are
// neither negative above 2 GB nor BigInts under MEMORY64. The oldest optimiser lacks `?.` and `??`.
#define TC_JS_FUNCTION(Result, name, params, uses, ...) \
  TC_JS_THUNK(Result, name, params, #params "<::>" #__VA_ARGS__, uses)

#define TC_JS_INLINE __attribute__((always_inline)) inline
