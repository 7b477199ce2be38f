// The usual call, checked with few templates: a `jst::obj` that fits one interface by declared
// keys. Everything else, and every failure, is left to `literal_fit.h`, which costs more to
// compile.
#pragma once

#include "../types/key_text.h"
#include "callable.h"

namespace tc::jst::detail {

// The keys and types of an object type, inherited ones too. `Layers` has the bases first.
template <class Layers>
struct key_table;
template <class D>
struct key_table<list<ref<D>>> {
  static constexpr const auto& keys = keys_of<D>;
  using types = typename D::types;
};
template <class... D>
struct key_table<list<ref<D>...>> {
  static constexpr auto keys = detail::merge_keys(list<ref<D>...>());
  using types = join<typename D::types...>;
};

template <class D, class Bases = typename D::bases>
struct bases_first : reversed<lineage<ref<D>>> {};
template <class D>
struct bases_first<D, list<>> : is<list<ref<D>>> {};

constexpr bool has_required_keys(const key_hash* declared, const int* required, int count,
                                 std::initializer_list<key_hash> given) {
  for (int i = 0; i < count; ++i) {
    const key_hash* key = given.begin();
    while (key != given.end() && *key != declared[required[i]]) ++key;
    if (key == given.end()) return false;
  }
  return true;
}

// Whether only its keys say what the declaration asks of an object. A shape without keys stands for
// a required member whose key is a symbol.
template <class D>
inline constexpr bool is_made_of_keys =
    !D::is_class && __is_same(typename D::callable, none) &&
    __is_same(typename D::constructs, none) && (D::shape == nullptr || required_keys<D>.size > 0);

template <class A, class Field>
using field_argument =
    if_else<same<A, plain<A>>, typename Field::type, const typename Field::type&>;

// Values with a type of their own are compared first. A lambda with `auto` parameters is then
// compiled only for an overload, or a member of a union, that all of those fit.
template <bool Typed, class Wanted, class V>
constexpr bool value_fits() {
  if constexpr (Typed != found<type_of<V>> || !found<Wanted>) {
    return true;
  } else if constexpr (same<Wanted, method>) {
    return false;
  } else {
    return accepts<Wanted, V>;
  }
}

// An unknown key, at position -1, gets `method`, which no value fits.
template <class Types, int Position>
struct declared_type;
template <class... T, int Position>
struct declared_type<list<T...>, Position>
    : resolved<__type_pack_element<Position + 1, method, T...>, void> {};

// The type for each value, or `none`.
template <class Layers, class A, class... Field>
struct wanted_by_keys;
template <class... D, class A, class... Field>
struct wanted_by_keys<list<ref<D>...>, A, Field...> {
  using table = key_table<list<ref<D>...>>;
  template <class F>
  using wanted = typename declared_type<typename table::types,
                                        table::keys.find(hash_of<typename F::key>)>::type;

  static auto check() {
    if constexpr (!((is_made_of_keys<D> && D::indexes::size == 0 &&
                     __is_same(typename flags_of<ref<D>>::type, list<>) &&
                     has_required_keys(keys_of<D>.hashes, required_keys<D>.at,
                                       required_keys<D>.size, {hash_of<typename Field::key>...})) &&
                    ...)) {
      return is<none>();
    } else if constexpr (!(value_fits<true, wanted<Field>, field_argument<A, Field>>() && ...)) {
      return is<none>();
    } else if constexpr (!(value_fits<false, wanted<Field>, field_argument<A, Field>>() && ...)) {
      return is<none>();
    } else {
      return is<list<wanted<Field>...>>();
    }
  }

  using type = typename decltype(check())::type;
};

template <class Target, class A, class Literal>
struct shortcut : is<none> {};
template <class D, class A, class... Field>
  requires(sizeof...(Field) < 256)  // Clang's limit on a fold.
struct shortcut<ref<D>, A, object_literal<Field...>>
    : wanted_by_keys<typename bases_first<D>::type, A, Field...> {};
template <class D, class A, class Literal>
struct shortcut<union_of<ref<D>, undefined>, A, Literal> : shortcut<ref<D>, A, Literal> {};
template <class D, class A, class Literal>
struct shortcut<union_of<undefined, ref<D>>, A, Literal> : shortcut<ref<D>, A, Literal> {};

}  // namespace tc::jst::detail
