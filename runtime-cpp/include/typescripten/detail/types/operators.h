// Computes `T[K]`, `keyof T`, `Awaited<T>` and `NonNullable<T>` once their type arguments are
// known.
#pragma once

#include "lineage.h"

namespace tc::jst::detail {

template <class Key, class... K, class... V, class... Access>
auto find_index(list<index<K, V, Access>...>)
    -> is<first_found<if_else<contains<Key, alternatives<K>>, V, none>...,
                      if_else<contains<string, alternatives<K>>, V, none>...>>;

// What the index signatures of `Object` give for a key of that type, or `none`.
template <class Object, class Key>
using indexed = typename decltype(detail::find_index<Key>(indexes<Object>()))::type;

template <class T>
using known_or_any = if_else<found<T> && !same<T, method>, T, any>;

template <class Object, class Key, int... I>
auto properties_at(std::integer_sequence<int, I...>) -> unite<known_or_any<
    first_found<property<Object, texts_of<Key>.hashes[I]>, indexed<Object, string>>>...>;

template <class Object, class Key>
auto one_at() {
  if constexpr (is_literal_type<Key>) {
    using each_text = std::make_integer_sequence<int, texts_of<Key>.size>;
    return decltype(properties_at<Object, Key>(each_text()))();
  } else {
    return is<known_or_any<indexed<Object, Key>>>();
  }
}

template <class Object, class... Key>
auto each_key_at(list<Key...>) -> unite<typename decltype(one_at<Object, Key>())::type...>;

template <class Keys, class... Object>
auto each_object_at(list<Object...>)
    -> unite<typename decltype(detail::each_key_at<Object>(Keys()))::type...>;

template <class Object, class Key>
struct type_at
    : decltype(detail::each_object_at<alternatives<Key>>(alternatives<present<Object>>())) {};

template <class Object, class Key>
  requires(!is_open<at<Object, Key>>)
struct evaluated<at<Object, Key>> : type_at<Object, Key> {};

template <class Object, class... D>
auto keys_in(list<ref<D>...>) {
  if constexpr (sizeof...(D) == 0 || found<indexed<Object, string>>) {
    return unite<string, double, if_else<sizeof...(D) == 0, symbol, never>>();
  } else {
    return unite<if_else<keys_of<D>.size == 0, never, one_of<D>>...,
                 if_else<found<indexed<Object, double>>, double, never>>();
  }
}

template <class Object>
  requires(!is_open<Object>)
struct evaluated<keyof<Object>> : decltype(detail::keys_in<Object>(lineage<Object>())) {};

template <class T>
auto await_one() {
  using promise = supertype<T, decl::PromiseLike>;
  if constexpr (found<promise>) {
    return evaluated<awaited<nth<0, arguments<promise>>>>();
  } else {
    return is<T>();
  }
}

template <class... T>
auto await_each(list<T...>) -> unite<typename decltype(await_one<T>())::type...>;

template <class T>
  requires(!is_open<T>)
struct evaluated<awaited<T>> : decltype(detail::await_each(typename flat_members<T>::type())){};

template <class T>
  requires(!is_open<T>)
struct evaluated<non_nullable<T>> : is<present<T>> {};

}  // namespace tc::jst::detail
