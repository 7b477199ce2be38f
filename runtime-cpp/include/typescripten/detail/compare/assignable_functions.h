// Comparing types by their call and construct signatures.
#pragma once

#include "../types/positional.h"
#include "relation.h"

namespace tc::jst::detail {

// Whether a function whose parameter is `Wanted` can be called with a `Given`.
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

template <class To, rules Rules, int Depth, class... Signature>
constexpr bool some_signature_fits(list<Signature...>) {
  return any_true<function_assignable<Signature, To, Rules, Depth>...>;
}

// Whether `From` can be called as the function type `To`. One overload that fits is enough.
template <class From, class To, rules Rules, int Depth>
constexpr bool callable_as() {
  if constexpr (function_assignable<call_signature<From>, To, Rules, Depth>) {
    return true;
  } else if constexpr (is_ref<From> && found<To>) {
    return detail::some_signature_fits<To, Rules, Depth>(earlier_signatures<From>());
  } else {
    return false;
  }
}

template <class From, class To, rules Rules, int Depth>
constexpr bool signatures_fit() {
  if constexpr (!found<call_signature<To>> && !found<construct_signature<To>>) {
    return true;
  } else {
    return (!found<call_signature<To>> || callable_as<From, call_signature<To>, Rules, Depth>()) &&
           (!found<construct_signature<To>> ||
            function_assignable<construct_signature<From>, construct_signature<To>, Rules, Depth>);
  }
}

}  // namespace tc::jst::detail
