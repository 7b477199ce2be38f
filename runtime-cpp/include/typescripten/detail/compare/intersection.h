// Computes `A & B` where `A` or `B` is a type argument, which the generator cannot know.
#pragma once

#include "assignable.h"

namespace tc::jst::detail {

// Whether every `A` is a `B`. Object types are compared by inheritance only, since a member may
// have the very intersection that is being computed as its type.
template <class A, class B>
constexpr bool implies() {
  if constexpr (is_ref<A> && is_ref<B>) {
    return contains<B, lineage<A>> || (is_anonymous_type<B> && detail::is_empty_type(lineage<B>()));
  } else {
    return assignable<A, B>;
  }
}

template <class A, class... B>
auto with_each(list<B...>) -> unite<resolve<both<A, B>>...>;

template <class T>
inline constexpr bool is_union_of_objects = false;
template <class... T>
inline constexpr bool is_union_of_objects<union_of<T...>> = all_true<is_ref<T>...>;

template <class A, class B>
auto intersect() {
  if constexpr (same<B, any> || implies<A, B>()) {
    return is<A>();
  } else if constexpr (same<A, any> || implies<B, A>()) {
    return is<B>();
  } else if constexpr (is_ref<A> && is_ref<B>) {
    return is<ref<intersection<A, B>>>();
  } else if constexpr (is_ref<A> && is_union_of_objects<B>) {
    return decltype(detail::with_each<A>(arguments<B>()))();
  } else {
    return is<if_else<is_ref<A>, B, A>>();
  }
}

template <class A, class B>
struct intersected : decltype(intersect<A, B>()) {};

template <class A, class B>
  requires(!is_open<both<A, B>>)
struct evaluated<both<A, B>> : intersected<A, B> {};

}  // namespace tc::jst::detail
