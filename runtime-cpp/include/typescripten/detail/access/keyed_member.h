// Reading a member by a key that is known at compile time.
#pragma once

#include "../types/inferred_object.h"
#include "indexing.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(int, get_member, (int object, int key), method_handle(), {
  var owner = Emval.toValue(object);
  return tc_js_method_handle(owner, owner[Emval.toValue(key)]);
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::detail {

template <class Object, class Key>
struct own_member : is<known_or_any<property<Object, hash_of<Key>>>> {};
template <class A, class B, class Key>
struct own_member<ref<intersection<A, B>>, Key>
    : evaluated<both<typename own_member<A, Key>::type, typename own_member<B, Key>::type>> {};

template <class Key, class... Object>
auto find_member(list<Object...>) {
  if constexpr (sizeof...(Object) > 0 && all_true<found<property<Object, hash_of<Key>>>...>) {
    return unite<typename own_member<Object, Key>::type...>();
  } else {
    return is<none>();
  }
}

// The type of the member that every type of `T` has at that key, or `none`. As with `->`, `null`
// and `undefined` are left to throw.
template <class T, class Key>
using member_at = typename decltype(detail::find_member<Key>(alternatives<present<T>>()))::type;

// An inferred object has no setters, so `x.set("key"_s, value)` writes its members.
template <int Count, class... Member, fixed_text Key>
  requires any_true<same<typename Member::key, literal<Key>>...>
struct index_of<ref<inferred_object<Count, Member...>>, literal<Key>>
    : is<index<literal<Key>, member_at<ref<inferred_object<Count, Member...>>, literal<Key>>>> {};

template <class T>
TC_JS_INLINE value_of_type<T> get_member(wire::id object, wire::id key) {
  return take<value_of_type<T>>(thunk::get_member()(object, key));
}

}  // namespace tc::jst::detail
