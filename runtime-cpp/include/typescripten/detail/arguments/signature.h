// Function templates: a generated function describes its parameters with `signature`, and `match`
// infers its type arguments and checks the call, as a default template argument that may fail.
#pragma once

#include "call_inference.h"

namespace tc::jst {

/// Appears only in the compiler's explanation of why a call does not fit.
template <class Constraint, class Given>
struct type_argument_does_not_extend {};

namespace detail {

// What `match` gives for a call that fits.
template <class Bindings, class Parameters, class... Argument>
struct matched {
  using type = matched;
  using jst_bindings = Bindings;
  using parameters = Parameters;
  using arguments = list<Argument...>;
};

template <class Wanted, class A>
constexpr bool argument_fits() {
  if constexpr (is_braces<plain<A>>) {
    return !std::is_lvalue_reference_v<A>;
  } else {
    return accepts<Wanted, A>;
  }
}

// The steps of a check are classes, so that calls which agree in a step's arguments share it.

// Why the type arguments break their constraints, or `none`.
template <class Bounds, class Bindings>
struct broken_bound;
template <class... Given, class... Constraint, class... Default, class... Bound>
struct broken_bound<list<bound<Given, Constraint, Default>...>, list<Bound...>>
    : nth_of<first_true({!satisfies<Bound, resolve<Constraint, list<Bound...>>,
                                    resolve<Default, list<Bound...>>>...}),
             list<type_argument_does_not_extend<resolve<Constraint, list<Bound...>>, Bound>...>> {};

// The parameters at these positions: as they are declared, and with the type arguments.
template <class Parts, class Bindings, class Positions>
struct parameters_at;
template <class Parts, class Bindings, int... I>
struct parameters_at<Parts, Bindings, std::integer_sequence<int, I...>> {
  using declared = list<given_at<I, typename Parts::declared>...>;
  using wanted = list<with_bindings<given_at<I, typename Parts::patterns>, Bindings>...>;
};

template <class Declared, class Wanted, class A>
inline constexpr bool is_unfit =
    !argument_fits<Wanted, A>() || is_left_to_later<Declared, Wanted, A>;

template <class Wanted, class A>
struct unfit_argument : is<why_not<Wanted, A>> {};

template <class Bindings, class Declared, class Wanted, class Arguments>
struct checked_arguments;
template <class Bindings, class... Declared, class... Wanted, class... A>
struct checked_arguments<Bindings, list<Declared...>, list<Wanted...>, list<A...>>
    : nth<1 + first_true({is_unfit<Declared, Wanted, A>...}),
          list<is<matched<Bindings, list<Wanted...>, A...>>, unfit_argument<Wanted, A>...>> {};

template <class Parts, class Bindings, class Broken, class... A>
struct checked_call : is<Broken> {};
template <class Parts, class Bindings, class... A>
struct checked_call<Parts, Bindings, none, A...> {
  using at = parameters_at<Parts, Bindings, std::make_integer_sequence<int, sizeof...(A)>>;
  using type = typename checked_arguments<Bindings, typename at::declared, typename at::wanted,
                                          list<A...>>::type;
};

template <class T>
using braces_for = first_found<argument_fields<T>, in<T>>;

}  // namespace detail

/// Whether an argument of the C++ type `A` fits the JavaScript type `T`.
template <class T, class A>
inline constexpr bool fits = detail::accepts<resolve<T>, A>;

// Warns at a call for which `condition` holds.
#define TC_JS_WARN_IF(condition, text) __attribute__((diagnose_if(condition, text, "warning")))

/// The type of the next argument when it is written in braces, from which C++ deduces nothing.
/// These two are classes because a header would pay for expanding an alias at each mention.
template <class Signature, class... Earlier>
struct braces {
  using wanted = typename detail::braced<detail::parts_of<Signature>, Earlier...>::type;
  using type = detail::braces_for<wanted>;
  // Where another overload takes a list.
  using named = detail::first_found<detail::named_fields<wanted>, in<wanted>>;
};

/// Infers the type arguments of a call and checks it. `outcome` has a `type` only if the call fits.
template <class Signature, class... Argument>
struct match {
  using parts = detail::parts_of<Signature>;
  using bindings =
      typename detail::inference<parts,
                                 detail::telling_arguments<parts, list<Argument...>>>::bindings;
  using outcome = typename detail::checked_call<
      parts, bindings, typename detail::broken_bound<typename parts::bounds, bindings>::type,
      Argument...>::type;
};

namespace detail {

// The arguments without the one at `Position`.
template <int Position, class... A, int... I>
auto without_tag(list<A...>, std::integer_sequence<int, I...>)
    -> list<nth<(I < Position ? I : I + 1), list<A...>>...>;

template <class Signature, class Arguments>
struct match_of;
template <class Signature, class... A>
struct match_of<Signature, list<A...>> : match<Signature, A...> {};

template <class Signature, class... A>
constexpr bool has_tag_before_rest() {
  using parameters = typename parts_of<Signature>::declared;
  constexpr int last = parameters::size - 1;
  return instance_of<nth<last, parameters>, rest> &&
         first_true({same<plain<A>, variadic_arg_t>...}) == last;
}

}  // namespace detail

template <class Signature, class... Argument>
  requires detail::any_true<__is_same(Argument, const variadic_arg_t&)...> &&
           (detail::has_tag_before_rest<Signature, Argument...>())
struct match<Signature, Argument...>
    : detail::match_of<
          Signature,
          decltype(detail::without_tag<detail::parts_of<Signature>::declared::size - 1>(
              list<Argument...>(), std::make_integer_sequence<int, sizeof...(Argument) - 1>()))> {};

}  // namespace tc::jst
