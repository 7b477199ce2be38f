// The order among overloads.
//
// Every parameter of a generated function converts equally well, so C++ finds all overloads that
// fit tied. Clang breaks a tie in favour of more `enable_if` attributes; these macros supply them.
#pragma once

#define TC_JS_RANK_1 __attribute__((enable_if(true, "")))
#define TC_JS_RANK_2 TC_JS_RANK_1 TC_JS_RANK_1
#define TC_JS_RANK_4 TC_JS_RANK_2 TC_JS_RANK_2
#define TC_JS_RANK_8 TC_JS_RANK_4 TC_JS_RANK_4
#define TC_JS_RANK_16 TC_JS_RANK_8 TC_JS_RANK_8

namespace tc::jst {

// Keeps apart function templates that would differ in their default arguments alone.
template <int Number>
struct overload;

}  // namespace tc::jst
