// What the runtime knows of a generated enum.
#pragma once

#include "forward.h"

namespace tc::jst {

/// Each generated enum declares `jst_describe(E)`, whose result type holds the enum's traits. This
/// is the result where each enumerator equals its JavaScript value. Any other enum has a struct
/// with `primitive`, a `table` of its values and perhaps a `path`; see `enum.h`.
struct integer_enum {
  using primitive = double;
};

namespace detail {

template <class T>
concept is_declared_enum = std::is_enum_v<T> && requires(T value) { jst_describe(value); };

template <class T>
struct enum_behind : is<none> {};
template <is_declared_enum Enum>
struct enum_behind<Enum> : is<Enum> {};
template <class Enum, long long Value>
struct enum_behind<constant<Enum, Value>> : is<Enum> {};

template <class T>
using enum_of = typename enum_behind<T>::type;

template <class T>
inline constexpr bool is_enum_type = found<enum_of<T>>;

template <class T>
using enum_traits = decltype(jst_describe(enum_of<T>()));

template <class T>
concept is_integer_enum = is_declared_enum<T> && same<enum_traits<T>, integer_enum>;

}  // namespace detail

/// The default of a type parameter that takes an enumerator: any member of the enum.
template <class Enum>
struct any_member {};

namespace detail {

template <class Enum, auto Value>
struct enum_argument : is<constant<Enum, static_cast<long long>(Value)>> {};
template <class Enum, any_member<Enum> Value>
struct enum_argument<Enum, Value> : is<Enum> {};

}  // namespace detail

template <class Enum, auto Value>
  requires detail::same<detail::plain<decltype(Value)>, Enum> ||
               detail::same<detail::plain<decltype(Value)>, any_member<Enum>>
/// The type argument for `Value`, which is a member of `Enum` or `any_member`.
using enumerator = typename detail::enum_argument<Enum, Value>::type;

}  // namespace tc::jst
