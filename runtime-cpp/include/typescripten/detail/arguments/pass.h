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

// A `jst::obj` or `jst::arr` as slots on the stack; see `literals.h`.
template <class Target, class A>
struct laid_out;

}  // namespace detail

/// The default of a deduced parameter. It is told by its address, and never read.
template <class A>
TC_JS_INLINE A&& left_out() {
  return static_cast<A&&>(*reinterpret_cast<std::remove_reference_t<A>*>(&detail::nothing));
}

/// Forwards the deduced argument at `I` to the wire.
template <class Match, int I, class A>
TC_JS_INLINE auto pass(A& value) {
  using parameter = detail::nth<I, typename Match::parameters>;
  using argument = detail::nth<I, typename Match::arguments>;
  if constexpr (detail::is_deduced_literal<detail::plain<A>>) {
    return detail::laid_out<parameter, argument>(static_cast<argument&&>(value));
  } else {
    return detail::pass_one<parameter>(static_cast<argument&&>(value));
  }
}

/// Forwards the deduced arguments from `I` on, as one array.
template <class Match, int I, class... A>
TC_JS_INLINE auto pass_rest(A&... values) {
  return detail::pass_from<Match, I>(std::make_integer_sequence<int, sizeof...(A)>(), values...);
}

/// The same after `jst::variadic_arg`, which is skipped.
template <class Match, int I, class... A>
TC_JS_INLINE auto pass_rest(const variadic_arg_t&, A&... values) {
  return detail::pass_from<Match, I>(std::make_integer_sequence<int, sizeof...(A)>(), values...);
}

}  // namespace tc::jst
