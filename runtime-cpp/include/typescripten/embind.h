// Typed handles as parameters and results of embind functions. They cross as `emscripten::val`
// does, so nothing checks the type of what JavaScript passes.
#pragma once

#include "detail/wire/handle.h"

namespace tc::jst::detail {

template <class T>
concept is_bindable = !std::is_const_v<T> && requires { typename T::jst_type; };

}  // namespace tc::jst::detail

namespace emscripten::internal {

template <tc::jst::detail::is_bindable T>
struct BindingType<T> {
  using WireType = EM_VAL;

  // Newer versions pass a return value policy.
  template <class... Policy>
  static WireType toWireType(T value, Policy...) {
    return tc::jst::wire::to_emval(tc::jst::wire::hand_over(value.jst_release()));
  }

  static T fromWireType(WireType value) {
    return T(tc::jst::wire::adopted{tc::jst::wire::id_of(value)});
  }
};

template <tc::jst::detail::is_bindable T>
struct TypeID<T> : TypeID<val> {};
template <tc::jst::detail::is_bindable T>
struct TypeID<const T> : TypeID<val> {};
template <tc::jst::detail::is_bindable T>
struct TypeID<const T&> : TypeID<val> {};
template <tc::jst::detail::is_bindable T>
struct TypeID<T&> : TypeID<val> {};
template <tc::jst::detail::is_bindable T>
struct TypeID<T&&> : TypeID<val> {};

}  // namespace emscripten::internal
