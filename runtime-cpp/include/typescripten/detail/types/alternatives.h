// The members of a union.
#pragma once

#include "declaration.h"

namespace tc::jst::detail {

template <class T>
inline constexpr bool is_nullish = __is_same(T, undefined) || __is_same(T, null);

template <class T>
struct rest_element : is<T> {};
template <class T>
struct rest_element<rest<T>> : is<T> {};

// The members of a union, seen through recursive aliases; any other type is its own only member.
template <class T>
struct alternatives_of {
  using type = list<void_as_undefined<T>>;
};
template <class T>
using alternatives = typename alternatives_of<T>::type;
template <>
struct alternatives_of<never> : is<list<>> {};
template <class... T>
struct alternatives_of<union_of<T...>> : if_else<any_true<instance_of<T, recursive>...>,
                                                 alternatives_of<either<T...>>, is<list<T...>>> {};
template <class... T>
struct alternatives_of<either<T...>> : joined<alternatives<T>...> {};
template <class D>
struct alternatives_of<recursive<D>> : alternatives_of<resolve<typename D::type>> {};

template <class... T>
auto without_nullish(list<T...>) -> unite_list<filter<list<T...>, !is_nullish<T>...>>;

// `T` without `null` and `undefined`.
template <class T>
using present = typename decltype(detail::without_nullish(alternatives<T>()))::type;

}  // namespace tc::jst::detail
