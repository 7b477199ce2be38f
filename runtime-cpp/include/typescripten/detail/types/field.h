// The parts of `jst::obj` and `jst::arr`. Each part owns its value, so that a literal can be kept.
#pragma once

#include "forward.h"

namespace tc::jst {

/// A key, which is a `literal` or an `array_index`, and its value.
template <class Key, class Value>
struct literal_field {
  using key = Key;
  using type = Value;
  Value jst_value;
};

/// The key of an element.
template <int Index>
struct array_index;

/// What `jst::obj` returns.
template <class... Field>
struct object_literal final : Field... {};

/// What `jst::arr` returns.
template <class... Field>
struct array_literal final : Field... {};

/// A string literal, which is found again by its address.
struct static_text {
  const char* chars;
  std::size_t size;
};

/// `true` or `false` written out, which can tell overloads and a union's members apart.
template <bool Value>
struct known_bool {};

/// A copy of a C++ array that a literal owns.
template <class T, std::size_t N>
struct array_copy {
  T items[N];

  constexpr array_copy(const T (&from)[N]) : array_copy(from, std::make_index_sequence<N>()) {}
  const T* begin() const { return items; }
  const T* end() const { return items + N; }

 private:
  template <std::size_t... I>
  constexpr array_copy(const T (&from)[N], std::index_sequence<I...>) : items{from[I]...} {}
};

/// A plain loop, since a buffer may be long.
template <class T, std::size_t N>
  requires std::is_scalar_v<T>
struct array_copy<T, N> {
  T items[N];

  constexpr array_copy(const T (&from)[N]) {
    for (std::size_t i = 0; i < N; ++i) items[i] = from[i];
  }
  const T* begin() const { return items; }
  const T* end() const { return items + N; }
};

namespace detail {

template <class T>
inline constexpr bool is_deduced_literal = false;
template <class... Field>
inline constexpr bool is_deduced_literal<object_literal<Field...>> = true;
template <class... Field>
inline constexpr bool is_deduced_literal<array_literal<Field...>> = true;

// The type in which a literal keeps an argument of type `A&&`.
template <class A, class T = plain<A>>
struct owned_as : is<T> {};
template <class A, class T, std::size_t N>
struct owned_as<A, T[N]> : is<array_copy<T, N>> {};
template <class A, class R, class... P, bool Noexcept>
struct owned_as<A, R(P...) noexcept(Noexcept)> : is<R (*)(P...)> {};

template <class A>
using owned = typename owned_as<A>::type;

template <class T, int... I>
constexpr auto elements_of_list(T* elements, std::integer_sequence<int, I...>) {
  return array_literal<literal_field<array_index<I>, T>...>{{static_cast<T&&>(elements[I])}...};
}

}  // namespace detail
}  // namespace tc::jst
