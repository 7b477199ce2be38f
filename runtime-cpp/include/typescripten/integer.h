// The types by which a header made with `--integers` shows WebIDL's integers.
#pragma once

#include "union.h"

namespace tc::jst {

/// A parameter or field that WebIDL declares as an `Integer`. It takes every number that `T` takes,
/// and the host converts it by WebIDL's rule for that parameter.
template <class Integer, class T = double>
struct integer;

namespace detail {

template <class Integer, class T>
struct evaluated<integer<Integer, T>> : is<T> {};

}  // namespace detail

/// An integer that may be `null` or `undefined`. It is the `Union`, but gives its number as an
/// `Integer`.
template <class Integer, class Union>
struct maybe_integer : Union {
  using Union::Union;
  maybe_integer(const Union& value) : Union(value) {}
  maybe_integer(const maybe_integer&) = default;
  maybe_integer(maybe_integer&&) = default;
  TC_JS_ASSIGNABLE(maybe_integer)

  Integer operator*() const { return detail::number_as<Integer>(Union::operator*()); }

  /// An integer fallback is converted as by `std::optional`. Any other makes the result a `double`.
  template <class Number = Integer>
  auto value_or(Number fallback) const {
    if constexpr (std::is_integral_v<Number>) {
      return this->has_value() ? **this : static_cast<Integer>(fallback);
    } else {
      return Union::value_or(fallback);
    }
  }
};

template <class Integer, class Union>
struct detail::adapter<maybe_integer<Integer, Union>> : detail::adapter<Union> {};

}  // namespace tc::jst
