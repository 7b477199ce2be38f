// `union_t`: one C++ type for a union, whatever the order of its members.
//
// Members are sorted by a hash of their names. The generator computes the same hash
// (src/cpp/union-order.ts), so the C++ compiler sorts a header's own union only if two of its
// members have the same hash.
#pragma once

#include "keys.h"

namespace tc::jst {
namespace detail {

constexpr unsigned mix(unsigned hash, unsigned value) { return (hash ^ value) * 16777619u; }

// Hashes the last identifier of a __PRETTY_FUNCTION__, which is a type's unqualified name.
constexpr unsigned hash_last_name(const char* signature) {
  const char* end = signature + __builtin_strlen(signature) - 1;
  const char* start = end;
  while (start[-1] != ':' && start[-1] != ' ') --start;
  unsigned hash = 2166136261u;
  for (; start != end; ++start) hash = mix(hash, static_cast<unsigned char>(*start));
  return hash;
}

template <class T>
constexpr unsigned hash_type_name() {
  return hash_last_name(__PRETTY_FUNCTION__);
}

template <template <class...> class C>
constexpr unsigned hash_template_name() {
  return hash_last_name(__PRETTY_FUNCTION__);
}

constexpr unsigned mix_all(unsigned hash, std::initializer_list<unsigned> values) {
  for (unsigned value : values) hash = mix(hash << 5 | hash >> 27, value);
  return hash;
}

template <class T>
inline constexpr unsigned order_key = hash_type_name<T>();
template <template <class...> class C, class... A>
inline constexpr unsigned order_key<C<A...>> = mix_all(hash_template_name<C>(), {order_key<A>...});
template <class R, class... A>
inline constexpr unsigned order_key<R(A...)> = mix_all(1, {order_key<R>, order_key<A>...});
template <class Enum, long long Value>
inline constexpr unsigned order_key<constant<Enum, Value>> =
    mix_all(2, {order_key<Enum>, static_cast<unsigned>(Value)});
template <fixed_text Text>
inline constexpr unsigned order_key<literal<Text>> = texts_of<literal<Text>>.hashes[0];

// The positions of the distinct keys, in the keys' order.
template <key_hash... Key>
constexpr auto sort_distinct() {
  const key_hash keys[] = {Key..., 0};
  positions<sizeof...(Key)> order;
  for (int next = 0; next < int(sizeof...(Key)); ++next) {
    int place = order.size;
    while (place > 0 && keys[order.at[place - 1]] > keys[next]) --place;
    if (place > 0 && keys[order.at[place - 1]] == keys[next]) continue;
    for (int i = order.size++; i > place; --i) order.at[i] = order.at[i - 1];
    order.at[place] = next;
  }
  return order;
}

template <class T>
struct flat_members : is<list<T>> {};
template <class... T>
struct flat_members<union_of<T...>> : is<list<T...>> {};
template <>
struct flat_members<never> : is<list<>> {};

template <class List>
struct union_from;
template <class... T>
struct union_from<list<T...>> : is<union_of<T...>> {};
template <class T>
struct union_from<list<T>> : is<T> {};
template <>
struct union_from<list<>> : is<never> {};

// The order key of `T`, followed by a hash of its whole spelling to break ties.
template <class T>
constexpr key_hash long_order_key() {
  const key_hash spelling = hash_key(__PRETTY_FUNCTION__, sizeof __PRETTY_FUNCTION__);
  return key_hash(order_key<T>) << 32 | (spelling ^ spelling >> 32) % (1ull << 32);
}

// Sorting drops a member whose key it has seen. That is right only if the types are the same too.
template <class... T>
auto sorted_union(list<T...>) {
  using sorted = typename picked<sort_distinct<order_key<T>...>(), list<T...>>::type;
  if constexpr (sorted::size == sizeof...(T)) {
    return union_from<sorted>();
  } else if constexpr (all_true<contains<T, sorted>...>) {
    return union_from<sorted>();
  } else {
    using untied = typename picked<sort_distinct<long_order_key<T>()...>(), list<T...>>::type;
    static_assert(all_true<contains<T, untied>...>,
                  "two members of this union have the same hash: rename one of them");
    return union_from<untied>();
  }
}

template <class... T>
auto canonical_union(list<T...>) {
  if constexpr (contains<any, list<T...>>) {
    return is<any>();
  } else if constexpr (sizeof...(T) > 0 && all_true<same<T, void>...>) {
    return is<void>();
  } else {
    using present = list<if_else<same<T, void>, undefined, T>...>;
    constexpr bool has_string = contains<string, present>;
    return decltype(detail::sorted_union(
        filter<present, !(has_string && is_literal_type<T>)...>()))();
  }
}

template <class... T>
struct unite : decltype(detail::canonical_union(join<typename flat_members<T>::type...>())){};

template <class T>
  requires(!instance_of<T, union_of>)
struct unite<T> : is<T> {};

template <class List>
struct unite_list;
template <class... T>
struct unite_list<list<T...>> : unite<T...> {};

}  // namespace detail

/// The union of JavaScript types. It is the same C++ type whatever their order, and repeats and
/// nested unions are flattened.
template <class... Member>
using union_t = typename detail::unite<Member...>::type;

/// `T | undefined`.
template <class T>
using optional = union_t<T, undefined>;

}  // namespace tc::jst
