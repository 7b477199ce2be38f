// Overloads whose callbacks take different arguments.
//
// C++ compiles the body of a lambda with `auto` parameters to learn its result, and with the
// arguments of a wrong overload that is a hard error. So the call is first checked with a stand-in
// for each such lambda, which only has to take the right number of arguments.
#pragma once

#include "call.h"

namespace tc::jst {

/// The lambdas are compiled if all other arguments fit. Their results can still reject the
/// overload.
template <class Signature>
struct lambdas_last;

/// The lambdas are compiled only if the overload wins.
template <class Signature>
struct lambdas_if_chosen;

namespace detail {

template <class F>
struct uncompiled final {};

template <class F, class Function>
inline constexpr bool takes_arguments_of = false;
template <class F, class R, class... A>
inline constexpr bool takes_arguments_of<F, function<R(A...)>> =
    fits_function<F, function<void(A...)>>::value;

template <class F, class... Signature>
constexpr bool takes_arguments_of_one(list<Signature...>) {
  return any_true<takes_arguments_of<F, Signature>...>;
}

template <class F>
struct contextual<uncompiled<F>> {
  template <class Target, class A>
  static constexpr bool accepted() {
    return detail::takes_arguments_of_one<F>(
        decltype(detail::wanted_signatures(alternatives<Target>()))());
  }
};

template <class F>
concept is_generic_lambda =
    !is_braces<F> && !found<type_of<F>> && !found<own_signature<F>> && is_callable<F>;

template <class A, class F = typename inferred_from<plain<A>>::type>
using stand_in = if_else<is_generic_lambda<F>, uncompiled<F>, A>;

template <class... A>
concept has_generic_lambda = any_true<!same<stand_in<A>, A>...>;

template <class Signature, class... A>
inline constexpr bool fits_but_for_lambdas =
    instance_of<typename match<Signature, stand_in<A>...>::outcome, matched>;

// Stands for `matched` until the body of the chosen function looks inside.
template <class Signature, class... A>
struct matched_when_used : match<Signature, A...>::outcome {
  static_assert(instance_of<typename match<Signature, A...>::outcome, matched>,
                "the result of the lambda does not fit the overload that its arguments select");
};

template <class Signature, class... A>
struct bindings_in<matched_when_used<Signature, A...>>
    : is<typename matched_when_used<Signature, A...>::jst_bindings> {};

template <class Signature, class... A>
struct match_when_used {
  using outcome = is<matched_when_used<Signature, A...>>;
};

}  // namespace detail

template <class Signature, class... A>
  requires detail::has_generic_lambda<A...>
struct match<lambdas_last<Signature>, A...>
    : detail::if_else<detail::fits_but_for_lambdas<Signature, A...>, match<Signature, A...>,
                      match<Signature, detail::stand_in<A>...>> {};

template <class Signature, class... A>
  requires detail::has_generic_lambda<A...>
struct match<lambdas_if_chosen<Signature>, A...>
    : detail::if_else<detail::fits_but_for_lambdas<Signature, A...>,
                      detail::match_when_used<Signature, A...>,
                      match<Signature, detail::stand_in<A>...>> {};

/// The type of later braces does not wait for the lambdas, and so does not depend on their results.
template <class Signature, class... Earlier>
struct braces<lambdas_if_chosen<Signature>, Earlier...>
    : braces<Signature, detail::stand_in<Earlier>...> {};

}  // namespace tc::jst
