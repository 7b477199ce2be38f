// Whether two types have a value in common.
#pragma once

#include "assignable.h"

namespace tc::jst::detail {

template <class A, class... B>
constexpr bool overlaps_one(list<B...>) {
  return any_true<(assignable<A, B, rules::argument> || assignable<B, A, rules::argument>)...>;
}

template <class B, class... A>
constexpr bool overlaps_some(list<A...>) {
  return any_true<detail::overlaps_one<A>(alternatives<B>())...>;
}

// Whether one value can have both types: the condition for a cast and for `==`.
template <class A, class B>
inline constexpr bool overlap = detail::overlaps_some<B>(alternatives<A>());

}  // namespace tc::jst::detail
