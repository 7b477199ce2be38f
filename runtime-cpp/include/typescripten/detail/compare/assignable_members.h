// Comparing object types by their members.
#pragma once

#include "../types/key_text.h"
#include "../types/operators.h"
#include "relation.h"

namespace tc::jst::detail {

template <class Member>
inline constexpr bool may_be_missing = !same<Member, method> && assignable<undefined, Member>;

// Whether a function can be a value of one of these types. Object types are not looked into.
template <class... T>
constexpr bool any_may_be_function(list<T...>) {
  return any_true<(contains<T, list<any, object, method>> || is_ref<T> ||
                   instance_of<T, function> || instance_of<T, constructor>)...>;
}

// `Own` is the type of the member that a value has, or `none`.
template <class Own, class Wanted, int Depth>
constexpr bool member_fits() {
  if constexpr (!found<Own>) {
    return may_be_missing<Wanted>;
  } else if constexpr (same<Own, any> || Depth > deepest_member_comparison) {
    return true;
  } else if constexpr (same<Own, method> || same<Wanted, method>) {
    // The signature of a `method` is unknown, but it is a function.
    return detail::any_may_be_function(alternatives<Own>()) &&
           detail::any_may_be_function(alternatives<Wanted>());
  } else {
    return assignable<Own, Wanted, rules::argument, Depth>;
  }
}

// Whether a value with this lineage is sure to have the key. A class does not say which of its
// members are optional.
template <class... D>
constexpr bool always_has_key(list<ref<D>...>, [[maybe_unused]] key_hash key) {
  return first_true({(D::is_class ? keys_of<D>.find(key) >= 0 : is_required_key<D>(key))...}) >= 0;
}

// `key: T | undefined` must be there, though it has the type of `key?: T`. And `key?: any` may be
// missing, though `any` fits every type.
template <class From, class To, class D, key_hash Key, int Depth>
constexpr bool key_fits() {
  using Wanted = property<To, Key>;
  if constexpr (!member_fits<property<From, Key>, Wanted, Depth>()) {
    return false;
  } else if constexpr (may_be_missing<Wanted> || same<property<From, Key>, any>) {
    return !is_required_key<D>(Key) || detail::always_has_key(lineage<From>(), Key);
  } else {
    return true;
  }
}

template <class From, class To, class D, int Depth, int First, int... I>
constexpr bool each_key_fits(std::integer_sequence<int, I...>) {
  return all_true<key_fits<From, To, D, keys_of<D>.hashes[First + I], Depth>()...>;
}

// Compares the members of `D` in halves. That stops soon after the first mismatch, and keeps the
// recursion shallow.
template <class From, class To, class D, int Depth, int First = 0, int Count = keys_of<D>.size>
constexpr bool members_fit() {
  if constexpr (Count <= 4) {
    return each_key_fits<From, To, D, Depth, First>(std::make_integer_sequence<int, Count>());
  } else if constexpr (members_fit<From, To, D, Depth, First, Count / 2>()) {
    return members_fit<From, To, D, Depth, First + Count / 2, Count - Count / 2>();
  } else {
    return false;
  }
}

template <class... D>
constexpr auto merge_keys(list<ref<D>...>) {
  key_set<sum({0, keys_of<D>.size...})> merged;
  int count = 0;
  const key_hash* const hashes[] = {nullptr, keys_of<D>.hashes...};
  const int sizes[] = {0, keys_of<D>.size...};
  for (int part = 1; part <= int(sizeof...(D)); ++part) {
    for (int i = 0; i < sizes[part]; ++i) merged.put(count++, hashes[part][i]);
  }
  return merged;
}

// The keys of a type, inherited ones too.
template <class T>
inline constexpr auto all_keys = detail::merge_keys(lineage<T>());

template <class From, class Wanted>
constexpr auto find_missing_keys() {
  positions<keys_of<Wanted>.size> missing;
  for (int i = 0; i < keys_of<Wanted>.size; ++i) {
    if (all_keys<From>.find(keys_of<Wanted>.hashes[i]) < 0) missing.at[missing.size++] = i;
  }
  return missing;
}

// The positions of the keys of the declaration `D` that `From` has no member for.
template <class From, class D>
inline constexpr auto missing_keys = find_missing_keys<From, D>();

template <class From, class To, class D, int First = 0, int Count = missing_keys<From, D>.size>
constexpr bool misses_only_optional() {
  if constexpr (Count == 0) {
    return true;
  } else if constexpr (Count == 1) {
    return may_be_missing<property<To, keys_of<D>.hashes[missing_keys<From, D>.at[First]]>>;
  } else if constexpr (misses_only_optional<From, To, D, First, Count / 2>()) {
    return misses_only_optional<From, To, D, First + Count / 2, Count - Count / 2>();
  } else {
    return false;
  }
}

template <class T>
inline constexpr bool is_anonymous_type = false;
template <class D>
inline constexpr bool is_anonymous_type<ref<D>> = D::is_anonymous;

template <class Value, int Depth, class... Own>
constexpr bool each_member_fits(list<Own...>) {
  return all_true<member_fits<Own, Value, Depth>()...>;
}

template <class Value, int Depth, class... D>
constexpr bool holds_only(list<ref<D>...>) {
  return all_true<detail::each_member_fits<Value, Depth>(resolve<typename D::types>())...>;
}

// As in TypeScript, a type literal fits an index signature if all of its members do. An interface
// does not, since another declaration could add members to it.
template <class From, class Key, class Value, int Depth>
constexpr bool index_fits() {
  if constexpr (same<Value, any>) {
    return true;
  } else if constexpr (found<indexed<From, Key>>) {
    return member_fits<indexed<From, Key>, Value, Depth>();
  } else if constexpr (is_anonymous_type<From> && same<Key, string>) {
    return detail::holds_only<Value, Depth>(lineage<From>());
  } else {
    return false;
  }
}

template <class From, int Depth, class... K, class... V, class... Access>
constexpr bool indexes_fit(list<index<K, V, Access>...>) {
  return all_true<index_fits<From, K, V, Depth>()...>;
}

// The parts of a type are the declarations in its lineage. They are compared in three stages, the
// cheapest first: which keys exist, then the member types of small parts, then those of large ones.
enum class stage { keys, narrow_parts, wide_parts };
inline constexpr int widest_narrow_part = 8;

template <class From, class To, class D, stage Stage, int Depth>
constexpr bool part_fits() {
  if constexpr (D::is_class) {
    return assignable<From, ref<D>, rules::argument, Depth>;
  } else if constexpr (Stage == stage::keys) {
    return misses_only_optional<From, To, D>();
  } else if constexpr (Depth <= deepest_member_comparison &&
                       (Stage == stage::wide_parts) == (keys_of<D>.size > widest_narrow_part)) {
    return members_fit<From, To, D, Depth>();
  } else {
    return true;
  }
}

template <class From, class To, stage Stage, int Depth, class D, class... Others>
constexpr bool parts_fit() {
  if constexpr (!part_fits<From, To, D, Stage, Depth>()) {
    return false;
  } else if constexpr (sizeof...(Others) > 0) {
    return parts_fit<From, To, Stage, Depth, Others...>();
  } else {
    return true;
  }
}

template <class From, class To, int Depth, class... D>
constexpr bool all_parts_fit(list<ref<D>...>) {
  if constexpr (sizeof...(D) == 0) {
    return true;
  } else if constexpr (!parts_fit<From, To, stage::keys, Depth, D...>()) {
    return false;
  } else if constexpr (!parts_fit<From, To, stage::narrow_parts, Depth, D...>()) {
    return false;
  } else {
    return parts_fit<From, To, stage::wide_parts, Depth, D...>();
  }
}

template <class... D>
constexpr bool is_empty_type(list<ref<D>...>) {
  return all_true<(!D::is_class && !has_own_keys<D> && D::indexes::size == 0 &&
                   !found<typename D::callable> && !found<typename D::constructs>)...>;
}

// The fields of an object type that must be `true` or must be `false`.
template <class T, class = void>
struct flags_of : is<list<>> {};
template <class D>
struct flags_of<ref<D>, std::void_t<typename D::jst_flags>> : is<typename D::jst_flags> {};

template <class A, class B>
inline constexpr bool are_opposite_flags = false;
template <template <class, class> class Field, class Key, class A, class B>
inline constexpr bool are_opposite_flags<Field<Key, A>, Field<Key, B>> = !same<A, B>;

template <class Own, class... Wanted>
inline constexpr bool opposes_a_flag = any_true<are_opposite_flags<Own, Wanted>...>;

// `{done: false}` is no `{done: true}`, though both members are a `bool` in C++.
template <class... Own, class... Wanted>
constexpr bool flags_agree(list<Own...>, list<Wanted...>) {
  return !any_true<opposes_a_flag<Own, Wanted...>...>;
}

// TypeScript's structural rule. Like TypeScript, it refuses an object that has keys but none of the
// wanted ones, even if all of those are optional.
template <class From, class To, int Depth, class... D>
constexpr bool has_members_of(list<ref<D>...>) {
  // Bases that both types inherit are skipped: TypeScript has checked that overrides fit them.
  using unshared = filter<list<ref<D>...>, !contains<ref<D>, lineage<From>>...>;
  if constexpr (any_true<has_own_keys<D>...> && !detail::is_empty_type(lineage<From>()) &&
                all_true<(missing_keys<From, D>.size == keys_of<D>.size)...> &&
                !found<call_signature<To>>) {
    return false;
  } else if constexpr (!detail::flags_agree(typename flags_of<From>::type(),
                                            typename flags_of<To>::type())) {
    return false;
  } else if constexpr (!detail::all_parts_fit<From, To, Depth>(unshared())) {
    return false;
  } else {
    return detail::indexes_fit<From, Depth>(indexes<To>());
  }
}

// Whether a type is an interface whose members can all be compared by type.
template <class... D>
constexpr bool is_plain_data(list<ref<D>...>) {
  return all_true<(!D::is_class && !contains<method, typename D::types> &&
                   !found<typename D::callable> && !found<typename D::constructs>)...>;
}

}  // namespace tc::jst::detail
