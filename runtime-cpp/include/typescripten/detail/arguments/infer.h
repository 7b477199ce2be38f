// Inference of type arguments: matching a parameter's type, which holds `var`s, with an argument's.
//
// Bindings are a list with one type for each `var`, or `none` while nothing is known.
#pragma once

#include "braces.h"
#include "callable.h"

namespace tc::jst::detail {

enum class evidence {
  // A value of this type is given.
  given,
  // One more member of a union is given.
  another,
  // A callback takes this type: used only when nothing else is known.
  taken,
};

template <class Known, class New, evidence Evidence>
auto merge_candidates() {
  if constexpr (!found<Known>) {
    return is<New>();
  } else if constexpr (Evidence == evidence::taken || assignable<New, Known>) {
    return is<Known>();
  } else if constexpr (assignable<Known, New>) {
    return is<New>();
  } else if constexpr (Evidence == evidence::another || is_nullish<New> || is_nullish<Known> ||
                       (is_literal_type<Known> && is_literal_type<New>)) {
    return unite<Known, New>();
  } else {
    return is<Known>();
  }
}

template <int... I>
auto all_unknown(std::integer_sequence<int, I...>) -> list<if_else<I >= 0, none, none>...>;

template <int Count>
using no_bindings = decltype(all_unknown(std::make_integer_sequence<int, Count>()));

template <class Bindings>
struct unknown_as_any;
template <class... Bound>
struct unknown_as_any<list<Bound...>> : is<list<first_found<Bound, any>...>> {};

template <int Index, class T, class... Bound, int... I>
auto replace_at(list<Bound...>, std::integer_sequence<int, I...>)
    -> list<if_else<I == Index, T, Bound>...>;

template <int Index, class T, class Bindings>
using with_binding = decltype(detail::replace_at<Index, T>(
    Bindings(), std::make_integer_sequence<int, Bindings::size>()));

template <class Bindings, class Pattern, class Actual, evidence Evidence, int Depth>
auto unify_types();

template <class Bindings, class Pattern, class Actual, evidence Evidence = evidence::given,
          int Depth = 0>
struct unified : is<decltype(unify_types<Bindings, Pattern, Actual, Evidence, Depth>())> {};

template <class Bindings, class Patterns, class Actuals, evidence Evidence, int Depth>
struct unified_pairs : is<Bindings> {};
template <class Bindings, class P, class... Ps, class A, class... As, evidence Evidence, int Depth>
struct unified_pairs<Bindings, list<P, Ps...>, list<A, As...>, Evidence, Depth>
    : unified_pairs<typename unified<Bindings, typename rest_element<P>::type,
                                     typename rest_element<A>::type, Evidence, Depth>::type,
                    list<Ps...>, list<As...>, Evidence, Depth> {};

template <class Function>
struct signature_parts {
  using result = none;
  using parameters = list<>;
};
template <class R, class... A>
struct signature_parts<function<R(A...)>> {
  using result = R;
  using parameters = list<A...>;
};
template <class R, class... A>
struct signature_parts<function_of<R, A...>> {
  using result = R;
  using parameters = list<A...>;
};
template <class Function>
struct signature_parts<abstract<Function>> : signature_parts<Function> {};

template <class Bindings, class Pattern, class Actual, int Depth>
using unify_signatures = typename unified_pairs<
    typename unified<Bindings, typename signature_parts<Pattern>::result,
                     typename signature_parts<Actual>::result, evidence::given, Depth>::type,
    typename signature_parts<Pattern>::parameters, typename signature_parts<Actual>::parameters,
    evidence::taken, Depth>::type;

template <class Pattern, class Actual>
using counterpart = nth<0, supertypes_like<Actual, Pattern>>;

// Whether `Actual` is plainly meant for `Pattern`, when that is one of a union's members.
template <class Pattern, class Actual>
constexpr bool is_meant_for() {
  if constexpr (is_var<Pattern>) {
    return false;
  } else if constexpr (!is_open<Pattern>) {
    return assignable<Actual, Pattern>;
  } else if constexpr (instance_of<Pattern, tuple>) {
    return instance_of<Actual, tuple>;
  } else if constexpr (found<call_signature<Pattern>>) {
    return found<call_signature<Actual>>;
  } else if constexpr (is_ref<Pattern>) {
    return found<counterpart<Pattern, Actual>>;
  } else {
    return false;
  }
}

// Each bare type parameter of a union gets the candidate; a constraint may refuse it later.
template <class Vars>
struct all_of : is<nth<0, Vars>> {};
template <class A, class B, class... Others>
struct all_of<list<A, B, Others...>> : is<both<A, typename all_of<list<B, Others...>>::type>> {};

template <class Actual, class... P>
using member_for =
    first_found<nth<first_true({(!is_open<P> && is_meant_for<P, Actual>())...}), list<P...>>,
                nth<first_true({is_meant_for<P, Actual>()...}), list<P...>>,
                typename all_of<filter<list<P...>, is_var<P>...>>::type,
                nth<first_true({is_open<P>...}), list<P...>>>;

template <class Bindings, evidence Evidence, int Depth, class... P, class... A>
auto unify_members(list<P...>, list<A...>) -> typename unified_pairs<
    Bindings, list<member_for<A, P...>...>, list<A...>,
    (sizeof...(A) > 1 && Evidence == evidence::given ? evidence::another : Evidence), Depth>::type;

template <class Actual, class D, int... I>
auto properties_like(std::integer_sequence<int, I...>) -> list<
    if_else<is_open<nth<I, typename D::types>>, property<Actual, keys_of<D>.hashes[I]>, none>...>;

template <class Bindings, class Actual, evidence Evidence, int Depth, class... D>
auto unify_properties(list<ref<D>...>) ->
    typename unified_pairs<Bindings, join<resolve<typename D::types>...>,
                           join<decltype(properties_like<Actual, D>(each_key<D>()))...>, Evidence,
                           Depth>::type;

template <class Bindings, class Pattern, class Actual, evidence Evidence, int Depth>
auto unify_object() {
  if constexpr (found<counterpart<Pattern, Actual>>) {
    return typename unified_pairs<Bindings, arguments<declaration_of<Pattern>>,
                                  arguments<counterpart<Pattern, Actual>>, Evidence, Depth>::type();
  } else if constexpr (found<call_signature<Pattern>>) {
    return unify_signatures<Bindings, call_signature<Pattern>, call_signature<Actual>, Depth + 1>();
  } else if constexpr (found<construct_signature<Pattern>>) {
    return unify_signatures<Bindings, construct_signature<Pattern>, construct_signature<Actual>,
                            Depth + 1>();
  } else if constexpr (Depth < deepest_member_comparison && is_ref<Actual> &&
                       !declaration_of<Pattern>::is_class) {
    return decltype(detail::unify_properties<Bindings, Actual, Evidence, Depth + 1>(
        lineage<Pattern>()))();
  } else {
    return Bindings();
  }
}

template <class Bindings, class Actual, evidence Evidence, int Index>
auto bind(is<var<Index>>) -> with_binding<
    Index, typename decltype(merge_candidates<nth<Index, Bindings>, Actual, Evidence>())::type,
    Bindings>;

template <class Bindings, class Pattern, class Actual, evidence Evidence, int Depth>
auto unify_types() {
  if constexpr (!is_open<Pattern> || !found<Actual> || same<Actual, method> ||
                Depth > deepest_comparison) {
    return Bindings();
  } else if constexpr (is_var<Pattern>) {
    return decltype(detail::bind<Bindings, Actual, Evidence>(is<Pattern>()))();
  } else if constexpr (instance_of<Pattern, non_nullable> || instance_of<Pattern, awaited>) {
    return typename unified<Bindings, nth<0, arguments<Pattern>>, Actual, Evidence, Depth>::type();
  } else if constexpr (instance_of<Pattern, both>) {
    return typename unified_pairs<Bindings, arguments<Pattern>, list<Actual, Actual>, Evidence,
                                  Depth>::type();
  } else if constexpr (instance_of<Pattern, either> || instance_of<Pattern, recursive> ||
                       instance_of<Actual, union_of> || instance_of<Actual, recursive>) {
    using actuals = if_else<same<Actual, void>, list<void>, alternatives<Actual>>;
    return decltype(detail::unify_members<Bindings, Evidence, Depth + 1>(alternatives<Pattern>(),
                                                                         actuals()))();
  } else if constexpr (instance_of<Pattern, function_of>) {
    return unify_signatures<Bindings, Pattern, call_signature<Actual>, Depth + 1>();
  } else if constexpr (instance_of<Pattern, tuple> && instance_of<Actual, tuple>) {
    return typename unified_pairs<Bindings, arguments<Pattern>, arguments<Actual>, Evidence,
                                  Depth>::type();
  } else if constexpr (is_ref<Pattern>) {
    return unify_object<Bindings, Pattern, Actual, Evidence, Depth>();
  } else {
    return Bindings();
  }
}

}  // namespace tc::jst::detail
