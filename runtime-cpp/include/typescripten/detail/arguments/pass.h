// Deduced arguments on their way to the wire, once `match` has accepted them.
#pragma once

#include "signature.h"

namespace tc::jst {
namespace detail {

alignas(wire::slot) inline char nothing;

template <class T, class A>
TC_JS_INLINE wire::slot pass_one(A&& value) {
  if constexpr (!is_braces<plain<A>>) {
    return encode<T>(static_cast<A&&>(value));
  } else {
    if (static_cast<const void*>(&value) == &nothing) return wire::borrowed_slot(wire::absent);
    if constexpr (is_fields<plain<A>>) {
      return fields_slot(value);
    } else {
      return value;
    }
  }
}

template <class Match, int First, int... I, class... A>
TC_JS_INLINE auto pass_from(std::integer_sequence<int, I...>, A&... values) {
  return slots<sizeof...(A)>(pass_one<nth<First + I, typename Match::parameters>>(
      static_cast<nth<First + I, typename Match::arguments>&&>(values))...);
}

}  // namespace detail

// The default of a deduced parameter. It is told by its address, and never read.
template <class A>
TC_JS_INLINE A&& left_out() {
  return static_cast<A&&>(*reinterpret_cast<std::remove_reference_t<A>*>(&detail::nothing));
}

// Forwards the deduced argument at `I` to the wire.
template <class Match, int I, class A>
TC_JS_INLINE wire::slot pass(A& value) {
  return detail::pass_one<detail::nth<I, typename Match::parameters>>(
      static_cast<detail::nth<I, typename Match::arguments>&&>(value));
}

// Forwards the deduced arguments from `I` on, as one array.
template <class Match, int I, class... A>
TC_JS_INLINE auto pass_rest(A&... values) {
  return detail::pass_from<Match, I>(std::make_integer_sequence<int, sizeof...(A)>(), values...);
}

}  // namespace tc::jst
