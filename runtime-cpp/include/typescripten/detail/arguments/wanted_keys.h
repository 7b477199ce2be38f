// What an object type asks of a `jst::obj`: the type for each key, and the keys that it requires.
#pragma once

#include "../types/inferred_object.h"
#include "literal_shortcut.h"
#include "misfit.h"

namespace tc::jst::detail {

constexpr bool is_numeric(key_place key) {
  for (std::size_t i = 0; i < key.size; ++i) {
    const char byte = key.start[i];
    if ((byte < '0' || byte > '9') && (i == 0 ? byte != '-' : byte != '.')) return false;
  }
  return key.size > 0;
}

template <class Key, class... K, class... V, class... Access>
auto index_value(list<index<K, V, Access>...>)
    -> is<first_found<if_else<is_numeric(text_of<Key>) && assignable<double, K>, V, none>...,
                      if_else<assignable<Key, K, rules::argument>, V, none>...>>;

// Whether `T` says nothing about the keys of an object.
template <class T>
constexpr bool has_no_keys() {
  if constexpr (is_ref<T>) {
    return same<T, ref<decl::Object>> || detail::is_empty_type(lineage<T>());
  } else {
    return same<T, any> || same<T, object>;
  }
}

template <class T>
inline constexpr bool takes_any_keys = has_no_keys<T>();

template <class Object, class Key>
auto find_key_type() {
  if constexpr (takes_any_keys<Object>) {
    return is<any>();
  } else if constexpr (same<property<Object, hash_of<Key>>, method>) {
    return is<ref<decl::Function>>();
  } else if constexpr (found<property<Object, hash_of<Key>>>) {
    return is<property<Object, hash_of<Key>>>();
  } else {
    return decltype(detail::index_value<Key>(indexes<Object>()))();
  }
}

// The type that an object type wants for a key, or `none`.
template <class Object, class Key>
struct key_type : decltype(find_key_type<Object, Key>()) {};

template <class... D>
constexpr bool are_made_of_keys(list<ref<D>...>) {
  return all_true<is_made_of_keys<D>...>;
}

template <class T>
constexpr bool takes_object_literal() {
  if constexpr (takes_any_keys<T>) {
    return true;
  } else if constexpr (is_ref<T>) {
    return detail::are_made_of_keys(lineage<T>());
  } else {
    return false;
  }
}

template <class... T>
auto object_members(list<T...>) -> filter<list<T...>, takes_object_literal<T>()...>;

// The position of the first key that `D` requires and that is not given, or -1.
template <class D, bool RequiresAll>
constexpr int first_missing(std::initializer_list<key_hash> given) {
  for (int i = 0; i < (RequiresAll ? keys_of<D>.size : required_keys<D>.size); ++i) {
    const int position = RequiresAll ? i : required_keys<D>.at[i];
    bool is_given = false;
    for (key_hash hash : given) is_given |= hash == keys_of<D>.hashes[position];
    if (!is_given) return position;
  }
  return -1;
}

template <class D, int Position>
struct missing_at : is<missing_key<key_literal<D, Position>>> {};
template <class D>
struct missing_at<D, -1> : is<none> {};

template <class D>
struct all_required {
  static constexpr const char* keys = D::keys;
  static constexpr const char* shape = nullptr;
};

// `Record<"a" | "b", T>` requires both keys.
template <class K, class... Key>
struct missing_index_key : is<none> {};
template <class D, class... Key>
struct missing_index_key<one_of<D>, Key...>
    : missing_at<D, first_missing<all_required<D>, true>({hash_of<Key>...})> {};
template <fixed_text Text, class... Key>
struct missing_index_key<literal<Text>, Key...>
    : is<if_else<contains<literal<Text>, list<Key...>>, none, missing_key<literal<Text>>>> {};
template <class... K, class... Key>
struct missing_index_key<union_of<K...>, Key...>
    : is<first_found<typename missing_index_key<K, Key...>::type...>> {};

template <class... Key, class... D, class... K, class... V, class... Access>
auto find_missing(list<ref<D>...>, list<index<K, V, Access>...>)
    -> is<first_found<typename missing_at<D, first_missing<D, false>({hash_of<Key>...})>::type...,
                      typename missing_index_key<K, Key...>::type...>>;

}  // namespace tc::jst::detail
