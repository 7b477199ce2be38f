// Mapped types: `{[K in Keys as Name]: Value}`.
//
// A declaration has `jst_key_set`; `jst_name` and `jst_value`, in which `K` is `var<0>`;
// `jst_source`, which says which members are optional; `jst_optionality`; and `jst_maps_array`. As
// in `conditional.h`, `distributed` is the position of the `T` in `[K in keyof T]`, or -1.
#pragma once

#include "../types/inferred_object.h"
#include "literal_inference.h"

namespace tc::jst {

/// The declaration of what a mapped type gives; see `computed_object.h`.
template <int Count, class... Member>
struct computed_object;

template <int Count, class... Member>
inline constexpr unsigned detail::order_key<computed_object<Count, Member...>> =
    detail::mix_all(4, {detail::order_key<Member>...});

/// What a mapped type does with `?`.
enum class optionality { kept, added, removed };

namespace detail {

// Each member costs compile time, so a mapped type with more keys is `any`.
inline constexpr int most_mapped_keys = 100;

template <class... Key>
constexpr bool are_few_texts(list<Key...>) {
  return all_true<is_literal_type<Key>...> && sum({0, texts_of<Key>.size...}) <= most_mapped_keys;
}

// An override repeats the key of its base.
template <class Distinct, class Keys>
struct without_repeats : is<Distinct> {};
template <class... Seen, class First, class... Others>
struct without_repeats<list<Seen...>, list<First, Others...>>
    : without_repeats<if_else<(__is_same(First, Seen) || ...), list<Seen...>, list<Seen..., First>>,
                      list<Others...>> {};

template <class... D>
constexpr bool requires_key(list<ref<D>...>, [[maybe_unused]] key_hash key) {
  return first_true({is_required_key<D>(key)...}) >= 0;
}

// A class has no `shape`, so there the member's type decides.
template <class Source, class Key>
constexpr bool is_optional_in() {
  using type = property<Source, hash_of<Key>>;
  if constexpr (found<type>) {
    return may_be_missing<type> && !detail::requires_key(lineage<Source>(), hash_of<Key>);
  } else {
    return false;
  }
}

template <class... T>
auto without_undefined(list<T...>) -> unite_list<filter<list<T...>, !same<T, undefined>...>>;

// A list of the member that one key becomes, an empty list if it is left out, or `none`.
template <class D, class Key>
auto map_key() {
  using name = resolve<typename D::jst_name, list<Key>>;
  if constexpr (same<name, never>) {
    return is<list<>>();
  } else if constexpr (!is_literal<name>) {
    return is<none>();
  } else {
    using value = void_as_undefined<resolve<typename D::jst_value, list<Key>>>;
    constexpr bool was_optional = is_optional_in<resolve<typename D::jst_source>, Key>();
    if constexpr (D::jst_optionality == optionality::removed && was_optional) {
      using defined = typename decltype(detail::without_undefined(alternatives<value>()))::type;
      return is<list<required_member<name, defined>>>();
    } else if constexpr (D::jst_optionality == optionality::added || was_optional) {
      return is<list<optional_member<name, optional<value>>>>();
    } else {
      return is<list<required_member<name, value>>>();
    }
  }
}

template <class... Member>
auto computed_from(list<Member...>) -> is<ref<computed_object<sizeof...(Member), Member...>>>;

template <class D, class... Key>
auto map_keys(list<Key...>) {
  if constexpr (all_true<found<typename decltype(map_key<D, Key>())::type>...>) {
    return decltype(detail::computed_from(join<typename decltype(map_key<D, Key>())::type...>()))();
  } else {
    return is<any>();
  }
}

template <class D>
auto map_object() {
  using keys = resolve<typename D::jst_key_set>;
  if constexpr (detail::are_few_texts(alternatives<keys>())) {
    return detail::map_keys<D>(typename without_repeats<list<>, single_members<keys>>::type());
  } else {
    return is<any>();
  }
}

template <class D>
using mapped_element = void_as_undefined<resolve<typename D::jst_value, list<double>>>;

template <class D, class Source>
struct with_source;
template <template <class...> class C, class... A, class Source>
struct with_source<C<A...>, Source> {
  template <class... Changed>
  static auto apply(list<Changed...>) -> is<C<Changed...>>;
  using type =
      typename decltype(apply(with_binding<C<A...>::distributed, Source, list<A...>>()))::type;
};

// An element of a tuple is mapped as an array of its type would be.
template <class D, class Element>
struct mapped_tuple_element {
  using value = mapped_element<typename with_source<D, ref<decl::Array<Element>>>::type>;
  using type = if_else<D::jst_optionality == optionality::added, optional<value>, value>;
};
template <class D, class Element>
struct mapped_tuple_element<D, rest<Element>>
    : is<rest<typename mapped_tuple_element<D, Element>::type>> {};

template <class D, class... Element>
auto map_tuple(list<Element...>) -> is<tuple<typename mapped_tuple_element<D, Element>::type...>>;

template <class D>
struct mapped_type {
  using source = resolve<typename D::jst_source>;

  static auto compute() {
    constexpr bool keeps_kind = D::distributed >= 0 && same<typename D::jst_name, var<0>>;
    if constexpr (keeps_kind && instance_of<source, tuple>) {
      return decltype(detail::map_tuple<D>(arguments<source>()))();
    } else if constexpr (D::jst_maps_array) {
      return is<ref<decl::Array<mapped_element<D>>>>();
    } else if constexpr (D::distributed >= 0 && is_nullish<source>) {
      return is<source>();
    } else if constexpr (D::distributed >= 0 && (!is_ref<source> || is_array_type<source>)) {
      return is<any>();
    } else {
      return map_object<D>();
    }
  }

  using type = typename decltype(compute())::type;
};

// In reverse inference, an object whose every member is the type that is sought.
struct unknown_members;
template <class Key>
struct type_at<unknown_members, Key> : is<var<0>> {};

// The `T[K]` for which the mapped type `D` gives a value of C++ type `V`.
template <class D, class Key, class V>
auto unmap_value() {
  using pattern = resolve<typename D::jst_value, list<Key>>;
  using bounds = list<bound<var<0>>>;
  using from_value = decltype(infer_from<false, no_bindings<1>, bounds, pattern, V>());
  return is<
      first_found<nth<0, decltype(infer_from<true, from_value, bounds, pattern, V>())>, any>>();
}

template <class D, class... Key, class... V>
auto unmap(is<object_literal<literal_field<Key, V>...>>) -> is<ref<inferred_object<
    sizeof...(V),
    required_member<
        Key, typename decltype(unmap_value<D, Key, typename inferred_from<V>::type>())::type>...>>>;

template <class D, int... I, class... V>
auto unmap(is<array_literal<literal_field<array_index<I>, V>...>>) -> is<
    tuple<typename decltype(unmap_value<D, double, typename inferred_from<V>::type>())::type...>>;

template <int I>
constexpr int index_of_var(is<var<I>>) {
  return I;
}

template <class Bindings, class T>
constexpr bool is_unbound() {
  if constexpr (is_var<T>) {
    return !found<nth<detail::index_of_var(is<T>()), Bindings>>;
  } else {
    return false;
  }
}

// The `K` of `Pick<T, K>` is the keys of the argument.
template <class Bindings, class D, class Actual, evidence Evidence, int Depth>
  requires is_mapping<D> && is_var<typename D::jst_key_set> && is_ref<Actual>
struct unified<Bindings, conditional<D>, Actual, Evidence, Depth>
    : unified<Bindings, typename D::jst_key_set, resolve<keyof<Actual>>, Evidence, Depth> {};

// As in TypeScript, the `T` of `[K in keyof T]` is worked out from the literal if nothing else
// decides it. That is known only after the values of all arguments, when lambdas have their turn.
template <bool Lambdas, class Bindings, class Bounds, class D, class Literal>
  requires is_mapping<D>
struct inferred_from_literal<Lambdas, Bindings, Bounds, conditional<D>, Literal> {
  static auto infer() {
    using source = typename D::jst_source;
    if constexpr (!Lambdas) {
      return typename unified<Bindings, conditional<D>, contextual_type<any, Literal>>::type();
    } else if constexpr (D::distributed >= 0 && is_unbound<Bindings, source>()) {
      using others = resolve<D, typename unknown_as_any<Bindings>::type>;
      using probe = typename with_source<others, unknown_members>::type;
      using unmapped = typename decltype(detail::unmap<probe>(is<Literal>()))::type;
      return typename unified<Bindings, source, unmapped>::type();
    } else {
      return Bindings();
    }
  }

  using type = decltype(infer());
};

}  // namespace detail
}  // namespace tc::jst
