// Which JavaScript type converts to which.
#pragma once

#include "enum_traits.h"
#include "operators.h"

namespace tc::jst::detail {

enum class rules {
  // Between C++ variables: only what is safe and declared.
  declared,
  // Into a call: also an object that has the wanted members, and `X<any>` as any `X<T>`.
  argument,
};

template <class From, class To, rules Rules, int Depth>
constexpr bool check_assignable();

// `Depth` ends the comparison of types that recur; past it they are taken to agree.
template <class From, class To, rules Rules = rules::declared, int Depth = 0>
inline constexpr bool assignable = check_assignable<From, To, Rules, Depth>();

inline constexpr int deepest_comparison = 6;
inline constexpr int deepest_member_comparison = 2;

template <class... T>
constexpr bool lists_text(list<T...>, [[maybe_unused]] key_hash text) {
  for (bool listed : {false, texts_of<T>.find(text) >= 0 ...}) {
    if (listed) return true;
  }
  return false;
}

// Whether `T` takes that one string.
template <class T>
constexpr bool allows_text(const char* text, std::size_t size) {
  if constexpr (assignable<string, T, rules::argument>) {
    return true;
  } else {
    return detail::lists_text(alternatives<T>(), hash_key(text, size));
  }
}

template <class From, class To>
constexpr bool lists_all_texts() {
  for (int i = 0; i < texts_of<From>.size; ++i) {
    if (!detail::lists_text(alternatives<To>(), texts_of<From>.hashes[i])) return false;
  }
  return true;
}

// The type at a position among parameters or tuple elements, or `none`.
template <int I, class List>
struct positional;
template <int I, class... T>
struct positional<I, list<T...>> {
  static constexpr int rest_at = first_true({instance_of<T, rest>...});
  using type =
      typename rest_element<nth<(rest_at >= 0 && I > rest_at ? rest_at : I), list<T...>>>::type;
};

// The type at a position; `undefined` past the end.
template <int I, class List>
using given_at = first_found<typename positional<I, List>::type, undefined>;

template <class Given, class Wanted, rules Rules, int Depth>
constexpr bool parameter_fits() {
  if constexpr (same<Given, any>) {
    return Rules == rules::argument || same<Wanted, any>;
  } else {
    return assignable<Given, typename rest_element<Wanted>::type, Rules, Depth>;
  }
}

template <class From, class To, rules Rules, int Depth>
inline constexpr bool function_assignable = false;

template <rules Rules, int Depth, class Given, class... Wanted, int... I>
constexpr bool parameters_fit(list<Wanted...>, std::integer_sequence<int, I...>) {
  return all_true<((instance_of<Wanted, rest> && I >= Given::size) ||
                   parameter_fits<given_at<I, Given>, Wanted, Rules, Depth>())...>;
}

template <class R, class... A, class S, class... B, rules Rules, int Depth>
inline constexpr bool function_assignable<function<R(A...)>, function<S(B...)>, Rules, Depth> =
    (same<S, void> || parameter_fits<R, S, Rules, Depth>()) &&
    detail::parameters_fit<Rules, Depth, list<B...>>(
        list<A...>(), std::make_integer_sequence<int, sizeof...(A)>());

template <class From, class To, rules Rules, int Depth>
inline constexpr bool function_assignable<From, abstract<To>, Rules, Depth> = function_assignable<
    first_found<nth<instance_of<From, abstract> ? 0 : -1, arguments<From>>, From>, To, Rules,
    Depth>;

template <class From, class To, char Variance, rules Rules, int Depth>
constexpr bool type_argument_fits() {
  if constexpr (same<From, To> || same<To, any> || (same<From, never> && Variance != '-')) {
    return true;
  } else if constexpr (same<From, any>) {
    return Variance == '-' || Rules == rules::argument;
  } else if constexpr (Variance == '+') {
    return assignable<From, To, Rules, Depth>;
  } else if constexpr (Variance == '-') {
    return assignable<To, From, Rules, Depth>;
  } else if constexpr (assignable<From, To, Rules, Depth>) {
    return assignable<To, From, rules::argument, Depth>;
  } else {
    return false;
  }
}

template <class To, rules Rules, int Depth, class... A, class... B, int... I>
constexpr bool type_arguments_fit(list<A...>, list<B...>, std::integer_sequence<int, I...>) {
  return all_true<type_argument_fits<A, B, To::variance[I], Rules, Depth>()...>;
}

template <class From, class To, rules Rules, int Depth>
constexpr bool instance_assignable() {
  if constexpr (same_template_as<From, To>::value) {
    return detail::type_arguments_fit<To, Rules, Depth + 1>(
        arguments<From>(), arguments<To>(), std::make_integer_sequence<int, arguments<To>::size>());
  } else {
    return same<From, To>;
  }
}

template <class Own, class Wanted, int Depth>
constexpr bool member_fits() {
  if constexpr (!found<Own>) {
    return !same<Wanted, method> && assignable<undefined, Wanted>;
  } else if constexpr (same<Own, method> || same<Wanted, method> || same<Own, any> ||
                       Depth > deepest_member_comparison) {
    return true;
  } else {
    return assignable<Own, Wanted, rules::argument, Depth>;
  }
}

template <class From, class To, class D, int Depth, int... I>
constexpr bool members_fit(std::integer_sequence<int, I...>) {
  return all_true<member_fits<property<From, keys_of<D>.hashes[I]>,
                              property<To, keys_of<D>.hashes[I]>, Depth>()...>;
}

template <class From, class D, int... I>
constexpr bool shares_key(std::integer_sequence<int, I...>) {
  return any_true<found<property<From, keys_of<D>.hashes[I]>>...>;
}

template <class D>
using each_key = std::make_integer_sequence<int, keys_of<D>.size>;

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

// Nothing can add members to a type literal, so it has an index signature without saying so.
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

template <class From, class To, class D, int Depth>
constexpr bool part_fits() {
  if constexpr (D::is_class) {
    return assignable<From, ref<D>, rules::argument, Depth>;
  } else {
    return members_fit<From, To, D, Depth>(each_key<D>());
  }
}

// TypeScript's structural rule, with its exception: an object that shares no key is a mistake.
template <class From, class To, int Depth, class... D>
constexpr bool has_members_of(list<ref<D>...>) {
  if constexpr (any_true<(keys_of<D>.size > 0)...> &&
                !any_true<shares_key<From, D>(each_key<D>())...> && !found<call_signature<To>>) {
    return false;
  } else {
    return all_true<part_fits<From, To, D, Depth>()...> &&
           detail::indexes_fit<From, Depth>(indexes<To>());
  }
}

template <class To, rules Rules, int Depth, class... Signature>
constexpr bool some_signature_fits(list<Signature...>) {
  return any_true<function_assignable<Signature, To, Rules, Depth>...>;
}

// One overload that fits is enough.
template <class From, class To, rules Rules, int Depth>
constexpr bool callable_as() {
  if constexpr (function_assignable<call_signature<From>, To, Rules, Depth>) {
    return true;
  } else if constexpr (is_ref<From> && found<To>) {
    return some_signature_fits<To, Rules, Depth>(earlier_signatures<From>());
  } else {
    return false;
  }
}

template <class From, class To, rules Rules, int Depth>
constexpr bool signatures_fit() {
  return (!found<call_signature<To>> || callable_as<From, call_signature<To>, Rules, Depth>()) &&
         (!found<construct_signature<To>> ||
          function_assignable<construct_signature<From>, construct_signature<To>, Rules, Depth>);
}

template <class... D>
constexpr bool is_empty_type(list<ref<D>...>) {
  return all_true<(!D::is_class && keys_of<D>.size == 0 && D::indexes::size == 0 &&
                   !found<typename D::callable> && !found<typename D::constructs>)...>;
}

template <class... D>
constexpr bool is_plain_data(list<ref<D>...>) {
  return all_true<(!D::is_class && !contains<method, typename D::types> &&
                   !found<typename D::callable> && !found<typename D::constructs>)...>;
}

template <int Depth, class... A, class... B>
constexpr bool each_assignable(list<A...>, list<B...>) {
  return all_true<type_argument_fits<A, B, '+', rules::argument, Depth>()...>;
}

// Plain data is an argument by its members, also where it is another instance of the wanted type.
template <class Own, class Wanted, rules Rules, int Depth>
constexpr bool is_narrower_data() {
  if constexpr (Rules == rules::declared || !same_template_as<Own, Wanted>::value) {
    return false;
  } else if constexpr (!detail::is_plain_data(lineage<ref<Wanted>>())) {
    return false;
  } else if constexpr (!detail::each_assignable<Depth>(arguments<Own>(), arguments<Wanted>())) {
    return false;
  } else {
    return detail::has_members_of<ref<Own>, ref<Wanted>, Depth>(lineage<ref<Wanted>>());
  }
}

template <class From, class To, rules Rules, int Depth, class... Super>
constexpr bool object_assignable(list<ref<Super>...>) {
  using D = declaration_of<To>;
  if constexpr (any_true<instance_assignable<Super, D, Rules, Depth>()...>) {
    return true;
  } else if constexpr (same<D, decl::Object>) {
    return !is_nullish<From>;
  } else if constexpr (same<D, decl::Function>) {
    return found<call_signature<From>> || found<construct_signature<From>>;
  } else if constexpr (any_true<same_template_as<Super, D>::value...>) {
    return any_true<is_narrower_data<Super, D, Rules, Depth + 1>()...>;
  } else if constexpr (D::is_class || (!D::is_anonymous && contains<From, lineage<To>>)) {
    return false;
  } else if constexpr (detail::is_empty_type(lineage<To>())) {
    return !is_nullish<From> && (D::is_anonymous || Rules == rules::argument);
  } else if constexpr (Rules == rules::declared && is_ref<From> &&
                       !(D::is_anonymous && is_anonymous_type<From>)) {
    return false;
  } else if constexpr (sizeof...(Super) == 0 ||
                       (assignable<From, string> &&
                        (Rules == rules::declared || detail::requires_no_member(lineage<To>())))) {
    return false;
  } else if constexpr (!signatures_fit<From, To, Rules, Depth + 1>()) {
    return false;
  } else {
    return detail::has_members_of<From, To, Depth + 1>(lineage<To>());
  }
}

template <rules Rules, int Depth, class... A, class... B, int... I>
constexpr bool tuple_assignable(list<A...>, list<B...>, std::integer_sequence<int, I...>) {
  if constexpr (any_true<instance_of<A, rest>...> && !any_true<instance_of<B, rest>...>) {
    return false;
  } else {
    return all_true<(
        (I >= int(sizeof...(A)) && instance_of<nth<I, list<B...>>, rest>) ||
        type_argument_fits<given_at<I, list<A...>>,
                           first_found<typename positional<I, list<B...>>::type, never>, '+', Rules,
                           Depth>())...>;
  }
}

// Neither type is a union.
template <class From, class To, rules Rules, int Depth>
constexpr bool single_assignable() {
  if constexpr (same<From, To>) {
    return true;
  } else if constexpr (is_ref<To>) {
    return detail::object_assignable<From, To, Rules, Depth>(supertypes<From>());
  } else if constexpr (same<To, string> && is_literal_type<From>) {
    return true;
  } else if constexpr (is_enum_type<From>) {
    return same<enum_of<From>, To> ||
           (Rules == rules::argument &&
            (same<typename enum_traits<From>::primitive, To> || same<From, enum_of<To>>));
  } else if constexpr (same<To, object>) {
    return found<apparent<From>> && !assignable<From, string>;
  } else if constexpr (instance_of<To, function>) {
    return callable_as<From, To, Rules, Depth + 1>();
  } else if constexpr (instance_of<To, tuple> && instance_of<From, tuple>) {
    constexpr int from = arguments<From>::size, to = arguments<To>::size;
    return detail::tuple_assignable<Rules, Depth + 1>(
        arguments<From>(), arguments<To>(),
        std::make_integer_sequence<int, (from > to ? from : to)>());
  } else {
    return false;
  }
}

template <class From, class To, rules Rules, int Depth, class... Member>
constexpr bool fits_a_member(list<Member...>) {
  if constexpr (contains<From, list<Member...>> || contains<any, list<Member...>>) {
    return true;
  } else if constexpr (same<From, any>) {
    return false;
  } else if constexpr (is_literal_type<From> && lists_all_texts<From, To>()) {
    return true;
  } else {
    return any_true<single_assignable<From, Member, Rules, Depth>()...>;
  }
}

template <class To, rules Rules, int Depth, class... From>
constexpr bool all_fit(list<From...>) {
  return all_true<detail::fits_a_member<From, To, Rules, Depth>(alternatives<To>())...>;
}

template <class From, class To, rules Rules, int Depth>
constexpr bool check_assignable() {
  if constexpr (same<From, To> || same<To, any> || Depth > deepest_comparison) {
    return true;
  } else {
    return detail::all_fit<To, Rules, Depth>(alternatives<From>());
  }
}

template <class A, class... B>
constexpr bool overlaps_one(list<B...>) {
  return any_true<(assignable<A, B, rules::argument> || assignable<B, A, rules::argument>)...>;
}

template <class B, class... A>
constexpr bool overlaps_some(list<A...>) {
  return any_true<detail::overlaps_one<A>(alternatives<B>())...>;
}

// Objects are not compared by their members: one of those may have the very type being computed.
template <class A, class B>
constexpr bool implies() {
  if constexpr (is_ref<A> && is_ref<B>) {
    return contains<B, lineage<A>> || (is_anonymous_type<B> && is_empty_type(lineage<B>()));
  } else {
    return assignable<A, B>;
  }
}

template <class A, class B>
auto intersect() {
  if constexpr (same<B, any> || implies<A, B>()) {
    return is<A>();
  } else if constexpr (same<A, any> || implies<B, A>()) {
    return is<B>();
  } else if constexpr (is_ref<A> && is_ref<B>) {
    return is<ref<intersection<A, B>>>();
  } else {
    return is<std::conditional_t<is_ref<A>, B, A>>();
  }
}

template <class A, class B>
requires(!is_open<both<A, B>>) struct evaluated<both<A, B>> : decltype(intersect<A, B>()) {
};

// Whether one value can have both types: the condition for a cast and for `==`.
template <class A, class B>
inline constexpr bool overlap = detail::overlaps_some<B>(alternatives<A>());

}  // namespace tc::jst::detail

namespace tc::jst {

// The constraint on a type argument.
template <class T, class Constraint>
concept extends = detail::same<resolve<T>, any> ||
    detail::assignable<resolve<T>, resolve<Constraint>, detail::rules::argument>;

}  // namespace tc::jst
