// Handles of tuples.
#pragma once

#include "detail/access/object_access.h"

namespace tc::jst {

/// A JavaScript array with a type for each position. Structured bindings take it apart.
template <class... Element>
struct tuple : detail::value<tuple<Element...>>, detail::object_access<tuple<Element...>> {
  using detail::value<tuple>::value;
  tuple(const tuple&) = default;
  tuple(tuple&&) = default;
  TC_JS_ASSIGNABLE(tuple)

  template <class... A>
    requires detail::accepts_all<list<Element...>, A...>
  explicit tuple(create_js_object_t, A&&... values)
      : tuple(wire::keep(detail::tuple_slot<tuple>(static_cast<A&&>(values)...))) {}

  /// The element at `I`.
  template <std::size_t I, class T = typename detail::positional<I, list<Element...>>::type>
    requires detail::found<T>
  auto get() const {
    return detail::get_at<detail::value_of_type<T>>(this->jst_id(), I);
  }
};

namespace detail {

template <class... T>
concept are_equally_long_tuples =
    all_true<instance_of<T, tuple>...> &&
    all_true<(arguments<T>::size == arguments<nth<0, list<T...>>>::size)...>;

}  // namespace detail

/// An element of a union of tuples, for `auto [error, value] = validate(data)`.
template <std::size_t I, class... Member>
  requires detail::are_equally_long_tuples<Member...>
auto get(const union_of<Member...>& tuples) {
  return detail::get_at<std::tuple_element_t<I, union_of<Member...>>>(tuples.jst_id(), I);
}

}  // namespace tc::jst

// Structured bindings take the elements before a rest element.
template <class... Element>
struct std::tuple_size<tc::jst::tuple<Element...>> {
  static constexpr int rest_at =
      tc::jst::detail::first_true({tc::jst::detail::instance_of<Element, tc::jst::rest>...});
  static constexpr std::size_t value = rest_at < 0 ? sizeof...(Element) : rest_at;
};

template <std::size_t I, class... Element>
struct std::tuple_element<I, tc::jst::tuple<Element...>> {
  using type = tc::jst::detail::value_of_type<__type_pack_element<I, Element...>>;
};

template <class First, class... Other>
  requires tc::jst::detail::are_equally_long_tuples<First, Other...>
struct std::tuple_size<tc::jst::union_of<First, Other...>> : tuple_size<First> {};

template <std::size_t I, class... Member>
struct std::tuple_element<I, tc::jst::union_of<Member...>> {
  using type = tc::jst::union_t<std::tuple_element_t<I, Member>...>;
};

template <class D>
  requires tc::jst::detail::instance_of<tc::jst::resolve<typename D::type>, tc::jst::tuple>
struct std::tuple_size<tc::jst::recursive<D>> : tuple_size<tc::jst::resolve<typename D::type>> {};

template <std::size_t I, class D>
struct std::tuple_element<I, tc::jst::recursive<D>>
    : tuple_element<I, tc::jst::resolve<typename D::type>> {};
