// What an array or tuple type asks of a `jst::arr`: how many elements, and of which types.
#pragma once

#include "braces.h"
#include "wanted_keys.h"

namespace tc::jst::detail {

// The type of the element at `I` of `Count` in a tuple. Those after a rest count from the end.
template <int I, int Count, class... E>
auto tuple_element_type(list<E...>) {
  constexpr int size = sizeof...(E), rest_at = first_true({instance_of<E, rest>...});
  constexpr int from_end = size - (Count - I);
  constexpr int at = rest_at < 0 || I < rest_at ? I : from_end > rest_at ? from_end : rest_at;
  return rest_element<nth<at, list<E...>>>();
}

template <int Count, class... E>
constexpr bool has_room_for(list<E...>) {
  constexpr bool is_required[] = {(!instance_of<E, rest> && !assignable<undefined, E>)..., false};
  constexpr bool has_rest = any_true<instance_of<E, rest>...>;
  int fewest = sizeof...(E);
  while (fewest > 0 && !is_required[fewest - 1]) --fewest;
  if (has_rest && first_true({instance_of<E, rest>...}) < fewest) --fewest;
  return Count >= fewest && (has_rest || Count <= int(sizeof...(E)));
}

// The element type with which an array is a `T`, or `none`.
template <class T>
auto find_element_type() {
  if constexpr (found<typename array_element<T>::type>) {
    return array_element<T>();
  } else if constexpr (takes_any_keys<T>) {
    return is<any>();
  } else if constexpr (!is_ref<T>) {
    return is<none>();
  } else if constexpr (!found<indexed<T, double>> || found<indexed<T, string>>) {
    return is<none>();
  } else {
    using element = indexed<T, double>;
    return is<if_else<assignable<ref<decl::Array<element>>, T, rules::argument>, element, none>>();
  }
}

template <class T>
using element_type = typename decltype(find_element_type<T>())::type;

}  // namespace tc::jst::detail
