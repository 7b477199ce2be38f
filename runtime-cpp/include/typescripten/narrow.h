// `is` and `dyn_cast`.
#pragma once

#include <optional>

#include "detail/access/classifier.h"

namespace tc::jst {
namespace detail {

template <class T, class... Member>
bool is_member_within(int position, list<Member...>) {
  static constexpr bool within[] = {false, assignable<Member, T>...};
  return within[position + 1];
}

template <class T, class A>
concept may_hold = is_handle<A> && overlap<typename A::jst_type, T>;

}  // namespace detail

/// Whether the value is a `T`.
template <class T, class A>
  requires detail::may_hold<T, A>
bool is(const A& value) {
  using members = detail::alternatives<typename A::jst_type>;
  if constexpr (detail::recognition<T>() != detail::recognised::exactly &&
                detail::contains<T, members>) {
    return detail::is_member_within<T>(detail::classifier<members>::position_of(value.jst_id()),
                                       members());
  } else {
    return detail::has_type<T, detail::deepest_test>(value.jst_id());
  }
}

/// A checked cast.
template <class T, class A>
  requires detail::may_hold<T, A>
std::optional<detail::value_of_type<T>> dyn_cast(const A& value) {
  if (!jst::is<T>(value)) return std::nullopt;
  return detail::read<detail::value_of_type<T>>(value.jst_id());
}

}  // namespace tc::jst
