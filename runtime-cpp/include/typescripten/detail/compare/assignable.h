// Which JavaScript type converts to which.
#pragma once

#include "../types/enum_traits.h"
#include "assignable_functions.h"
#include "assignable_members.h"
#include "assignable_texts.h"

namespace tc::jst::detail {

// Whether `X<From>` converts to `X<To>`; `declared::variance` explains the letters.
template <class From, class To, char Variance, rules Rules, int Depth>
constexpr bool type_argument_fits() {
  if constexpr (same<From, To> || same<To, any> || (same<From, never> && Variance != '-')) {
    return true;
  } else if constexpr (same<From, any>) {
    return Variance == '-' || Variance == '*' || Rules == rules::argument;
  } else if constexpr (Variance == '+') {
    return assignable<From, To, Rules, Depth>;
  } else if constexpr (Variance == '-') {
    return assignable<To, From, Rules, Depth>;
  } else if constexpr (Variance == '*') {
    if constexpr (assignable<From, To, Rules, Depth>) {
      return true;
    } else {
      return assignable<To, From, Rules, Depth>;
    }
  } else if constexpr (assignable<From, To, Rules, Depth>) {
    return assignable<To, From, rules::argument, Depth>;
  } else {
    return false;
  }
}

template <class From, rules Rules, int Depth, class... A, class... B, int... I>
constexpr bool type_arguments_fit(list<A...>, list<B...>, std::integer_sequence<int, I...>) {
  return all_true<type_argument_fits<A, B, From::variance[I], Rules, Depth>()...>;
}

template <class To, rules Rules, int Depth, class... From>
constexpr bool an_instance_fits(list<From...>) {
  return any_true<detail::type_arguments_fit<From, Rules, Depth + 1>(
      arguments<From>(), arguments<To>(),
      std::make_integer_sequence<int, arguments<To>::size>())...>;
}

// Whether `From` converts to `To` by the variance of a generic type.
template <class From, class To, rules Rules, int Depth>
inline constexpr bool fits_by_variance = false;
template <class From, template <class...> class C, class... A, rules Rules, int Depth>
inline constexpr bool fits_by_variance<From, ref<C<A...>>, Rules, Depth> =
    detail::an_instance_fits<C<A...>, Rules, Depth>(supertypes_like<From, ref<C<A...>>>());

// Members decide the direction. Where they are too deep to be compared, only narrower is safe.
template <int Depth, class... A, class... B>
constexpr bool are_related(list<A...>, list<B...>) {
  constexpr char variance = Depth > deepest_member_comparison ? '+' : '*';
  return all_true<type_argument_fits<A, B, variance, rules::argument, Depth>()...>;
}

// An argument of plain data is compared by its members even where variance refuses it, so that a
// `Sheet<Square>` is passed as a `Sheet<Shape>`.
template <class Own, class Wanted, rules Rules, int Depth>
constexpr bool is_narrower_data() {
  if constexpr (Rules == rules::declared) {
    return false;
  } else if constexpr (!detail::is_plain_data(lineage<ref<Wanted>>())) {
    return false;
  } else if constexpr (!detail::are_related<Depth>(arguments<Own>(), arguments<Wanted>())) {
    return false;
  } else {
    return detail::has_members_of<ref<Own>, ref<Wanted>, Depth>(lineage<ref<Wanted>>());
  }
}

template <class Wanted, rules Rules, int Depth, class... Own>
constexpr bool any_is_narrower_data(list<Own...>) {
  return any_true<is_narrower_data<Own, Wanted, Rules, Depth>()...>;
}

// Whether `From` is an instance of the generic type of `To`, and converts by `is_narrower_data`.
template <class From, class To, rules Rules, int Depth>
inline constexpr bool fits_as_data = false;
template <class From, template <class...> class C, class... A, rules Rules, int Depth>
inline constexpr bool fits_as_data<From, ref<C<A...>>, Rules, Depth> =
    detail::any_is_narrower_data<C<A...>, Rules, Depth + 1>(supertypes_like<From, ref<C<A...>>>());

// `To` is an object type to which no declaration converts `From`. The costly comparison of members
// comes last.
template <class From, class To, rules Rules, int Depth>
constexpr bool object_assignable() {
  using D = declaration_of<To>;
  if constexpr (same<D, decl::Object>) {
    return !is_nullish<From>;
  } else if constexpr (same<D, decl::Function>) {
    return found<call_signature<From>> || found<construct_signature<From>>;
  } else if constexpr (D::is_class || supertypes_like<From, To>::size > 0) {
    return false;
  } else if constexpr (!D::is_anonymous && contains<From, lineage<To>>) {
    return false;
  } else if constexpr (detail::is_empty_type(lineage<To>())) {
    return !is_nullish<From> && (D::is_anonymous || Rules == rules::argument);
  } else if constexpr (Rules == rules::declared && is_ref<From> &&
                       !(D::is_anonymous && is_anonymous_type<From>)) {
    return false;
  } else if constexpr (supertypes<From>::size == 0 ||
                       (assignable<From, string> &&
                        (Rules == rules::declared || detail::requires_no_member(lineage<To>())))) {
    return false;
  } else if constexpr (!signatures_fit<From, To, Rules, Depth + 1>()) {
    return false;
  } else {
    return detail::has_members_of<From, To, Depth + 1>(lineage<To>());
  }
}

template <class Elements>
inline constexpr int rest_position = positional<0, Elements>::rest_at;

// Compares position `I` of two lists of tuple elements.
template <class Own, class Wanted, int I, rules Rules, int Depth>
constexpr bool tuple_element_fits() {
  using wanted = typename positional<I, Wanted>::type;
  constexpr bool is_in_own_rest = rest_position<Own> >= 0 && I >= rest_position<Own>;
  constexpr bool is_in_wanted_rest = rest_position<Wanted> >= 0 && I >= rest_position<Wanted>;
  if constexpr (!found<wanted> || (rest_position<Own> >= 0 && rest_position<Wanted> < 0)) {
    return false;
  } else if constexpr (is_in_wanted_rest && !is_in_own_rest && I >= Own::size) {
    return true;
  } else if constexpr (is_in_own_rest && !is_in_wanted_rest && !assignable<undefined, wanted>) {
    // A rest may be empty, so it cannot supply a required element.
    return false;
  } else {
    return type_argument_fits<given_at<I, Own>, wanted, '+', Rules, Depth>();
  }
}

template <rules Rules, int Depth, class Own, class Wanted, int... I>
constexpr bool tuple_assignable(Own, Wanted, std::integer_sequence<int, I...>) {
  return all_true<tuple_element_fits<Own, Wanted, I, Rules, Depth>()...>;
}

// The comparison of two different types of which neither is a union.
template <class From, class To, rules Rules, int Depth>
constexpr bool single_assignable() {
  if constexpr (is_ref<To>) {
    return object_assignable<From, To, Rules, Depth>();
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

// Whether `From` is one of these types, or is declared to be.
template <class From, class... Member>
constexpr bool is_declared_member() {
  if constexpr (any_true<(__is_same(From, Member) || __is_same(any, Member))...>) {
    return true;
  } else if constexpr (any_true<is_ref<Member>...>) {
    return any_true<contains<Member, supertypes<From>>...>;
  } else {
    return false;
  }
}

template <class From, class To, rules Rules, int Depth, class... Member>
constexpr bool fits_a_member(list<Member...>) {
  if constexpr (is_declared_member<From, Member...>()) {
    return true;
  } else if constexpr (same<From, any> || is_nullish<From>) {
    return false;
  } else if constexpr (lists_all_texts<From, To>()) {
    return true;
  } else if constexpr (any_true<fits_by_variance<From, Member, Rules, Depth>...>) {
    return true;
  } else if constexpr (any_true<fits_as_data<From, Member, Rules, Depth>...>) {
    return true;
  } else {
    return any_true<single_assignable<From, Member, Rules, Depth>()...>;
  }
}

template <class To, rules Rules, int Depth>
constexpr bool all_fit(list<>) {
  return true;
}

// The first member is tried alone: a long union that does not fit usually fails there already.
template <class To, rules Rules, int Depth, class First, class... Others>
constexpr bool all_fit(list<First, Others...>) {
  if constexpr (detail::fits_a_member<First, To, Rules, Depth>(alternatives<To>())) {
    return all_true<detail::fits_a_member<Others, To, Rules, Depth>(alternatives<To>())...>;
  } else {
    return false;
  }
}

template <class From, class To, rules Rules, int Depth>
constexpr bool check_assignable() {
  if constexpr (same<From, To> || same<To, any> || Depth > deepest_comparison) {
    return true;
  } else {
    return detail::all_fit<To, Rules, Depth>(alternatives<From>());
  }
}

}  // namespace tc::jst::detail

namespace tc::jst {

/// Whether a type argument meets its constraint. The default always does: TypeScript has checked
/// it, by rules that accept more than these.
template <class T, class Constraint, class Default = any>
concept satisfies = detail::same<resolve<T>, any> || detail::same<resolve<T>, resolve<Default>> ||
                    detail::assignable<resolve<T>, resolve<Constraint>, detail::rules::argument>;

}  // namespace tc::jst
