// What a generated declaration says about its type, and the facts that follow from it.
#pragma once

#include "resolve.h"

namespace tc::jst {

// The base of every generated declaration, which hides what it has something to say about.
struct declared {
  // The types whose members it inherits.
  using bases = list<>;
  // Further types that it converts to, such as `Iterable`.
  using conforms = list<>;
  // Its own members: their keys, each ended by `key_end` and all by `keys_end`, and their types.
  static constexpr const char* keys = "\376";
  using types = list<>;
  using indexes = list<>;
  // For each type parameter: '+' covariant, '-' contravariant, '=' invariant.
  static constexpr const char* variance = "";
  // A class takes only its own instances; other types take whatever has their members.
  static constexpr bool is_class = false;
  static constexpr bool is_anonymous = false;
  // Its call signature and its construct signature, as function types.
  using callable = detail::none;
  using constructs = detail::none;
  // The call signatures before the last.
  using overloads = list<>;
  // JSON. Where its constructor is found; see `path.h`.
  static constexpr const char* path = nullptr;
  // The type of the value at `path`.
  using value = any;
  // JSON. Its own required keys, each with the literals that it may hold: [["kind","a"],["size"]].
  static constexpr const char* shape = nullptr;

  template <class Base>
  using jst_members = Base;
  template <class Base>
  using jst_statics = Base;
};

// The declaration of an intersection that a program's type arguments make.
template <class... Part>
struct intersection : declared {
  using bases = list<Part...>;
  static constexpr const char* variance = "++";
  static constexpr bool is_anonymous = true;
};

// An index signature.
template <class Key, class Value, class Access = void>
struct index;
struct readonly;

// In `types`: a method that is compared by its name alone.
struct method;

// In `constructs`: `abstract new (...)`.
template <class Function>
struct abstract;

namespace detail {

template <class T>
inline constexpr bool is_ref = instance_of<T, ref>;

template <class T>
using declaration_of = nth<0, arguments<T>>;

template <class T>
inline constexpr bool is_array_type = instance_of<declaration_of<T>, decl::Array> ||
                                      instance_of<declaration_of<T>, decl::ReadonlyArray>;

template <class T>
inline constexpr bool is_nullish = same<T, undefined> || same<T, null>;

template <class T>
struct rest_element : is<T> {};
template <class T>
struct rest_element<rest<T>> : is<T> {};

// The members of a union, seen through recursive aliases; any other type is its own only member.
template <class T>
struct alternatives_of : is<list<void_as_undefined<T>>> {};
template <class T>
using alternatives = typename alternatives_of<T>::type;
template <>
struct alternatives_of<never> : is<list<>> {};
template <class... T>
struct alternatives_of<union_of<T...>> : joined<alternatives<T>...> {};
template <class... T>
struct alternatives_of<either<T...>> : joined<alternatives<T>...> {};
template <class D>
struct alternatives_of<recursive<D>> : alternatives_of<resolve<typename D::type>> {};

template <class... T>
auto without_nullish(list<T...>) -> unite_list<filter<list<T...>, !is_nullish<T>...>>;

// `T` without `null` and `undefined`.
template <class T>
using present = typename decltype(detail::without_nullish(alternatives<T>()))::type;

// The object type whose members a value has: `String` for a string, `Array` for a tuple.
template <class T>
struct apparent_type : is<std::conditional_t<is_literal_type<T>, ref<decl::String>, none>> {};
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

template <class Seen, class Types>
struct with_ancestors : is<Seen> {};
template <class... Seen, class D, class... Others>
requires contains<ref<D>, list<Seen...>>
struct with_ancestors<list<Seen...>, list<ref<D>, Others...>>
    : with_ancestors<list<Seen...>, list<Others...>> {
};
template <class... Seen, class D, class... Others>
requires(
    !contains<ref<D>, list<Seen...>>) struct with_ancestors<list<Seen...>, list<ref<D>, Others...>>
    : with_ancestors<join<typename with_ancestors<list<Seen...>, resolve<typename D::bases>>::type,
                          list<ref<D>>>,
                     list<Others...>> {
};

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

template <template <class...> class C, class... D>
auto find_instance(list<ref<D>...>) -> is<nth<first_true({instance_of<D, C>...}), list<D...>>>;

// The declaration `C<...>` among the supertypes of `T`, or `none`.
template <class T, template <class...> class C>
using supertype = typename decltype(detail::find_instance<C>(supertypes<T>()))::type;

template <class... D>
auto first_callable(list<ref<D>...>) -> is<resolve<first_found<typename D::callable...>>>;

template <class T>
struct call_signature_of : decltype(detail::first_callable(lineage<T>())) {};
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
using earlier_signatures = typename decltype(all_overloads(lineage<T>()))::type;

template <class... D>
auto first_constructs(list<ref<D>...>) -> is<resolve<first_found<typename D::constructs...>>>;

template <class T>
struct construct_signature_of : decltype(detail::first_constructs(lineage<T>())) {};
template <class Function>
struct construct_signature_of<constructor<Function>> : is<Function> {};

template <class T>
using construct_signature = typename construct_signature_of<T>::type;

template <class... D>
auto all_indexes(list<ref<D>...>) -> joined<resolve<typename D::indexes>...>;

// The index signatures of `T`, inherited ones too.
template <class T>
using indexes = typename decltype(detail::all_indexes(lineage<T>()))::type;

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

}  // namespace detail
}  // namespace tc::jst
