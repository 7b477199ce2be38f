// A field of type `true`, `false` or one enumerator, which tells overloads or a union's members
// apart.
#pragma once

#include "braces.h"

namespace tc::jst {

/// A field that takes only the constant `Value`.
template <auto Value, class Mode>
struct flag : detail::storage<Mode> {
  template <class M = Mode>
    requires detail::is_mode<M, detail::optional_mode>
  constexpr flag() : detail::storage<Mode>(detail::encoded, wire::borrowed_slot(wire::absent)) {}

  template <class B, class = std::enable_if_t<detail::same<B, detail::plain<decltype(Value)>>>>
  flag(B value) __attribute__((enable_if(value == Value, "the field has another value")))
      : detail::storage<Mode>(detail::encoded, detail::native<B>::encode(value)) {}
};

/// A parameter of such a type, or of one like `1 | 2`, in an overload. It takes only constants.
template <class T, long long... Value>
struct among : wire::slot {
  // No `requires` here or above: clang 14 would instantiate the attribute before it.
  template <class A, class = std::enable_if_t<(std::is_arithmetic_v<A> || std::is_enum_v<A>) &&
                                              detail::accepts<T, A>>>
  among(A value)
      __attribute__((enable_if(detail::first_true({static_cast<double>(value) == Value...}) >= 0,
                               "the overload is for another value")))
      : slot(detail::encode<T>(value)) {}
};

}  // namespace tc::jst
