// A type's ancestors, and the members and signatures that it inherits from them.
#pragma once

#include "alternatives.h"

namespace tc::jst::detail {

// The object type whose members a value has: `String` for a string, `Array` for a tuple.
template <class T>
struct apparent_type : is<if_else<is_literal_type<T>, ref<decl::String>, none>> {};
template <class D>
struct apparent_type<ref<D>> : is<ref<D>> {};
template <>
struct apparent_type<string> : is<ref<decl::String>> {};
template <class... T>
struct apparent_type<tuple<T...>>
    : is<ref<decl::Array<union_t<typename rest_element<T>::type...>>>> {};
template <class Signature>
struct apparent_type<function<Signature>> : is<ref<decl::Function>> {};
template <class Function>
struct apparent_type<constructor<Function>> : is<ref<decl::Function>> {};

template <class T>
using apparent = typename apparent_type<T>::type;

// `Seen`, followed by each of `Types` after its ancestors. No type is listed twice.
template <class Seen, class Types>
struct with_ancestors : is<Seen> {};
template <class... Seen, class D, class... Others>
  requires contains<ref<D>, list<Seen...>>
struct with_ancestors<list<Seen...>, list<ref<D>, Others...>>
    : with_ancestors<list<Seen...>, list<Others...>> {};
template <class... Seen, class D, class... Others>
  requires(!contains<ref<D>, list<Seen...>>)
struct with_ancestors<list<Seen...>, list<ref<D>, Others...>>
    : with_ancestors<join<typename with_ancestors<list<Seen...>, resolve<typename D::bases>>::type,
                          list<ref<D>>>,
                     list<Others...>> {};

// A type and all that it inherits from, once each, every type before its bases.
template <class T>
using lineage = typename reversed<typename with_ancestors<list<>, list<apparent<T>>>::type>::type;

template <class... D>
auto with_conformances(list<ref<D>...>)
    -> joined<list<ref<D>...>,
              typename with_ancestors<list<>, resolve<typename D::conforms>>::type...>;

// Every type that `T` converts to by declaration, the most specific first.
template <class T>
using supertypes = typename decltype(detail::with_conformances(lineage<T>()))::type;

template <template <class...> class C, class Types>
struct instances_among;
template <template <class...> class C, class... D>
struct instances_among<C, list<ref<D>...>> : filtered<list<D...>, instance_of<D, C>...> {};

// The declaration `C<...>` among the supertypes of `T`, or `none`.
template <class T, template <class...> class C>
using supertype = nth<0, typename instances_among<C, supertypes<T>>::type>;

template <class T, class Like>
struct supertypes_like_of : is<list<>> {};
template <class T, template <class...> class C, class... A>
struct supertypes_like_of<T, ref<C<A...>>> : instances_among<C, supertypes<T>> {};

// The declarations among the supertypes of `T` that differ from `Like` in type arguments at most.
template <class T, class Like>
using supertypes_like = typename supertypes_like_of<T, Like>::type;

template <class... D>
auto first_callable(list<ref<D>...>) -> is<resolve<first_found<typename D::callable...>>>;

template <class T>
struct call_signature_of : decltype(detail::first_callable(lineage<T>())){};
template <class Signature>
struct call_signature_of<function<Signature>> : is<function<Signature>> {};
template <class R, class... A>
struct call_signature_of<function_of<R, A...>> : is<function_of<R, A...>> {};

// The function type as which `T` can be called, or `none`.
template <class T>
using call_signature = typename call_signature_of<T>::type;

template <class... D>
auto all_overloads(list<ref<D>...>) -> joined<resolve<typename D::overloads>...>;

template <class T>
using earlier_signatures = typename decltype(detail::all_overloads(lineage<T>()))::type;

template <class... D>
auto first_constructs(list<ref<D>...>) -> is<resolve<first_found<typename D::constructs...>>>;

template <class T>
struct construct_signature_of : decltype(detail::first_constructs(lineage<T>())){};
template <class Function>
struct construct_signature_of<constructor<Function>> : is<Function> {};

template <class T>
using construct_signature = typename construct_signature_of<T>::type;

template <class... D>
auto all_indexes(list<ref<D>...>) -> joined<resolve<typename D::indexes>...>;

// The index signatures of `T`, inherited ones too.
template <class T>
using indexes = typename decltype(detail::all_indexes(lineage<T>()))::type;

// Whether `{}` is a value of the type with this lineage.
template <class... D>
constexpr bool requires_no_member(list<ref<D>...>) {
  return all_true<(!D::is_class && D::shape == nullptr && !found<typename D::callable> &&
                   !found<typename D::constructs>)...>;
}

template <key_hash Key, class... D>
auto find_property(list<ref<D>...>) {
  using owner = nth<first_true({keys_of<D>.find(Key) >= 0 ...}), list<D...>>;
  if constexpr (found<owner>) {
    return is<resolve<nth<keys_of<owner>.find(Key), typename owner::types>>>();
  } else {
    return is<none>();
  }
}

// The type of the member of `T` with that key, or `none`.
template <class T, key_hash Key>
using property = typename decltype(detail::find_property<Key>(lineage<T>()))::type;

}  // namespace tc::jst::detail
