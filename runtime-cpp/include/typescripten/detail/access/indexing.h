// Reading and writing by index signatures.
#pragma once

#include "value.h"

namespace tc::thunk {

// clang-format off
// Elements have imports of their own, so that the engine sees only numbers as their keys.
TC_JS_FUNCTION(int, element, (int object, double position), , { return Emval.toHandle(Emval.toValue(object)[position]); })

TC_JS_FUNCTION(double, number_element, (int object, double position), , { return Emval.toValue(object)[position]; })

TC_JS_FUNCTION(void, set_element, (int object, double position, int element), value(), {
  Emval.toValue(object)[position] = tc_js_value(element);
})

TC_JS_FUNCTION(int, get, (int object, int key), value(), {
  return Emval.toHandle(Emval.toValue(object)[tc_js_value(key)]);
})

TC_JS_FUNCTION(void, set, (int object, int key, int element), value(), {
  Emval.toValue(object)[tc_js_value(key)] = tc_js_value(element);
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::detail {

template <class A, class... K, class... V, class... Access>
auto find_index_for(list<index<K, V, Access>...> all) -> is<
    first_found<nth<first_true({(accepts<K, A> && !same<K, string>)...}), decltype(all)>,
                nth<first_true({(accepts<K, A> || (same<K, string> && accepts<double, A>))...}),
                    decltype(all)>>>;

template <class T, class A>
struct index_of : decltype(detail::find_index_for<A>(indexes<T>())) {};

// The index signature of `T` that takes a key of C++ type `A`, or `none`.
template <class T, class A>
using index_for = typename index_of<T, A>::type;

template <class... Index>
struct common_index : is<none> {};
template <class... K, class... V, class... Access>
struct common_index<index<K, V, Access>...>
    : is<index<
          any, union_t<V...>,
          if_else<all_true<(same<V, union_t<V...>> && same<Access, void>)...>, void, readonly>>> {};

// A union has what all of its members have, and can be written to if they agree on the element.
template <class... T, class A>
struct index_of<union_of<T...>, A> : common_index<index_for<T, A>...> {};

template <class T, class A>
using element_at = nth<1, arguments<index_for<T, A>>>;

template <class T, class A>
concept is_writable_at = found<index_for<T, A>> && !contains<readonly, arguments<index_for<T, A>>>;

template <class T, class Key>
TC_JS_INLINE result_of<T> get_at(wire::id object, const Key& key) {
  if constexpr (!is_number<Key>) {
    return take<T>(thunk::get()(object, encode<any>(key).passed()));
  } else if constexpr (same<T, double>) {
    return thunk::number_element()(object, static_cast<double>(key));
  } else {
    return take<T>(thunk::element()(object, static_cast<double>(key)));
  }
}

template <class Key>
TC_JS_INLINE void set_at(wire::id object, const Key& key, const wire::slot& element) {
  if constexpr (is_number<Key>) {
    thunk::set_element()(object, static_cast<double>(key), element.passed());
  } else {
    thunk::set()(object, encode<any>(key).passed(), element.passed());
  }
}

}  // namespace tc::jst::detail
