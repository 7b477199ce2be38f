// What all typed handles share: conversions, casts and `==`.
#pragma once

#include "assignment.h"
#include "call.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(bool, identical, (int a, int b), value(), { return tc_js_value(a) === tc_js_value(b); })
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {
namespace detail {

template <class Self>
struct value : in<Self, variable_mode> {
  using in<Self, variable_mode>::in;

  explicit value(const emscripten::val& from) : in<Self, variable_mode>(wire::keep(from)) {}
};

template <class A, class B>
concept comparable = found<type_of<B>> && (is_nullish<B> || overlap<type_of<A>, type_of<B>>);

}  // namespace detail

// JavaScript's `===`.
template <detail::is_handle A, class B>
  requires detail::comparable<A, B> && (!std::is_array_v<B>)
bool operator==(const A& a, const B& b) {
  if constexpr (detail::is_nullish<B> || detail::same<B, bool>) {
    return a.jst_id() == detail::encode<any>(b).tag;
  } else {
    return thunk::identical()(a.jst_id(), detail::encode<any>(b).passed());
  }
}

// A literal that the type cannot hold is a mistake, as in TypeScript.
template <detail::is_handle A>
bool operator==(const A& a, std::type_identity_t<in<typename A::jst_type, exact>>&& b) {
  return thunk::identical()(a.jst_id(), b.passed());
}

}  // namespace tc::jst
