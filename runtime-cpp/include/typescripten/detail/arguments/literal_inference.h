// Type arguments inferred from `jst::obj` and `jst::arr`, value by value.
#pragma once

#include "containers.h"
#include "literal_fit.h"

namespace tc::jst::detail {

// The type that TypeScript gives a value where a `Context` is expected.
template <class Context, class V>
struct type_in_context : is<first_found<typename natural_type<V>::type, any>> {};

template <class Context, class V>
using contextual_type = typename type_in_context<Context, typename inferred_from<V>::type>::type;

template <class Key, class... Object>
auto context_of_key(list<Object...>) -> is<first_found<first_key_type<Key, Object...>, any>>;

template <class Context, class Key>
using key_context = typename decltype(detail::context_of_key<Key>(
    decltype(detail::object_members(alternatives<Context>()))()))::type;

template <class Context, class... Key, class... V>
struct type_in_context<Context, object_literal<literal_field<Key, V>...>>
    : is<ref<inferred_object<
          sizeof...(V), required_member<Key, contextual_type<key_context<Context, Key>, V>>...>>> {
};

template <int I, int Count, class T>
auto element_of_member() {
  if constexpr (instance_of<T, tuple>) {
    return detail::tuple_element_type<I, Count>(arguments<T>());
  } else {
    return array_element<T>();
  }
}

template <int I, int Count, class... T>
auto context_of_element(list<T...>)
    -> is<first_found<typename decltype(element_of_member<I, Count, T>())::type..., any>>;

// An array, unless the context has a tuple among its types, as `T extends unknown[] | []` has.
template <class Context, int... I, class... V>
struct type_in_context<Context, array_literal<literal_field<array_index<I>, V>...>> {
  template <int Index, class Value>
  using element = contextual_type<typename decltype(detail::context_of_element<Index, sizeof...(I)>(
                                      alternatives<Context>()))::type,
                                  Value>;
  using type = if_else<detail::lists_a_tuple(alternatives<Context>()), tuple<element<I, V>...>,
                       ref<decl::Array<union_t<element<I, V>...>>>>;
};

// A lambda with `auto` parameters has the type that its context gives it.
template <class Context, class F>
  requires(!found<type_of<F>> && !found<own_signature<F>> && is_callable<F>)
struct type_in_context<Context, F>
    : is<first_found<callback_type<Context, F>, function<any(rest<any>)>>> {};

template <class Literal>
  requires is_deduced_literal<Literal>
struct natural_type<Literal> : type_in_context<any, Literal> {};

template <class Pattern, class Literal>
constexpr bool has_parts_for() {
  if constexpr (!is_open<Pattern>) {
    return false;
  } else if constexpr (instance_of<Literal, array_literal>) {
    return instance_of<Pattern, tuple> || found<typename array_element<Pattern>::type>;
  } else if constexpr (is_ref<Pattern>) {
    return takes_object_literal<Pattern>();
  } else {
    return false;
  }
}

template <class Pattern, class Literal>
constexpr bool fits_as_it_is() {
  if constexpr (is_open<Pattern>) {
    return false;
  } else {
    return accepts<Pattern, Literal>;
  }
}

template <class Key, class... K, class... V, class... Access>
auto first_index(list<index<K, V, Access>...>) -> is<first_found<V...>>;

// The part of `Pattern` that stands for the value at `Key`, or `none`.
template <class Pattern, class Key, int Count>
struct pattern_at
    : is<first_found<property<Pattern, hash_of<Key>>,
                     typename decltype(detail::first_index<Key>(indexes<Pattern>()))::type>> {};
template <class Pattern, int I, int Count>
struct pattern_at<Pattern, array_index<I>, Count>
    : decltype(element_of_member<I, Count, Pattern>()) {};

template <class Pattern, class... Key>
constexpr bool has_keys(list<Key...>) {
  return all_true<found<typename pattern_at<Pattern, Key, sizeof...(Key)>::type>...>;
}

template <class Pattern, class Literal, class... Field>
constexpr bool has_all_parts_for(list<Field...>) {
  if constexpr (has_parts_for<Pattern, Literal>()) {
    return detail::has_keys<Pattern>(list<typename Field::key...>());
  } else {
    return false;
  }
}

// The elements of an array and the values of a record each add a member to a union.
template <class Pattern, class Key>
inline constexpr bool is_one_of_many = !found<property<Pattern, hash_of<Key>>>;
template <class Pattern, int I>
inline constexpr bool is_one_of_many<Pattern, array_index<I>> = !instance_of<Pattern, tuple>;

template <class Known, class New, bool Unites>
auto combine() {
  if constexpr (found<New>) {
    return merge_candidates<Known, New, Unites ? evidence::another : evidence::given>();
  } else {
    return is<Known>();
  }
}

template <class... Known, class... New>
auto united(list<Known...>, list<New...>)
    -> list<typename decltype(combine<Known, New, true>())::type...>;

template <bool Lambdas, class Bindings, class Bounds, class Pattern, int Count, class Field>
auto infer_from_field() {
  using part = typename pattern_at<Pattern, typename Field::key, Count>::type;
  using value = typename inferred_from<typename Field::type>::type;
  if constexpr (Lambdas || !is_one_of_many<Pattern, typename Field::key>) {
    return infer_from<Lambdas, Bindings, Bounds, part, value>();
  } else {
    using alone = decltype(infer_from<false, no_bindings<Bindings::size>, Bounds, part, value>());
    return decltype(detail::united(Bindings(), alone()))();
  }
}

template <bool Lambdas, class Bindings, class Bounds, class Pattern, int Count, class Fields>
struct inferred_from_fields : is<Bindings> {};
template <bool Lambdas, class Bindings, class Bounds, class Pattern, int Count, class First,
          class... Others>
struct inferred_from_fields<Lambdas, Bindings, Bounds, Pattern, Count, list<First, Others...>>
    : inferred_from_fields<
          Lambdas, decltype(infer_from_field<Lambdas, Bindings, Bounds, Pattern, Count, First>()),
          Bounds, Pattern, Count, list<Others...>> {};

// The `K` of `Record<K, V>` is the union of the keys.
template <class Bindings, class Pattern, class... Field>
auto infer_keys(list<Field...>) {
  if constexpr (instance_of<declaration_of<Pattern>, decl::Record> && sizeof...(Field) > 0) {
    return typename unified<Bindings, nth<0, arguments<declaration_of<Pattern>>>,
                            union_t<typename Field::key...>>::type();
  } else {
    return Bindings();
  }
}

template <class Bounds, int I>
auto constraint_of(is<var<I>>) -> is<nth<1, arguments<nth<I, Bounds>>>>;

template <bool Lambdas, class Bindings, class Bounds, class Pattern, class Literal, class... P>
auto infer_from_literal(list<P...>) {
  using fields = arguments<Literal>;
  using members = list<P...>;
  using by_parts =
      first_found<nth<first_true({detail::has_all_parts_for<P, Literal>(fields())...}), members>,
                  if_else<any_true<is_var<P>...>, none,
                          nth<first_true({has_parts_for<P, Literal>()...}), members>>>;
  using whole = nth<first_true({is_var<P>...}), members>;
  using computed =
      nth<first_true({(instance_of<P, conditional> || instance_of<P, both>)...}), members>;
  if constexpr (any_true<fits_as_it_is<P, Literal>()...>) {
    return Bindings();
  } else if constexpr (found<by_parts>) {
    using keyed = decltype(detail::infer_keys<Bindings, by_parts>(fields()));
    return typename inferred_from_fields<Lambdas, keyed, Bounds, by_parts, fields::size,
                                         fields>::type();
  } else if constexpr (found<computed> && !same<computed, Pattern> && !found<whole>) {
    return infer_from<Lambdas, Bindings, Bounds, computed, Literal>();
  } else if constexpr (instance_of<Pattern, both>) {
    using first =
        decltype(infer_from<Lambdas, Bindings, Bounds, nth<0, arguments<Pattern>>, Literal>());
    return infer_from<Lambdas, first, Bounds, nth<1, arguments<Pattern>>, Literal>();
  } else if constexpr (Lambdas) {
    return Bindings();
  } else if constexpr (found<whole>) {
    using context = resolve<typename decltype(detail::constraint_of<Bounds>(is<whole>()))::type,
                            typename unknown_as_any<Bindings>::type>;
    return typename unified<Bindings, whole, contextual_type<context, Literal>>::type();
  } else {
    return typename unified<Bindings, Pattern, contextual_type<any, Literal>>::type();
  }
}

template <bool Lambdas, class Bindings, class Bounds, class Pattern, class Literal>
struct inferred_from_literal
    : is<decltype(detail::infer_from_literal<Lambdas, Bindings, Bounds, Pattern, Literal>(
          alternatives<Pattern>()))> {};

}  // namespace tc::jst::detail
