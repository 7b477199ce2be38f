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

// The parameters as the header wrote them. The signature may be inside a wrapper.
template <class T>
struct declared_parameters : declared_parameters<nth<0, arguments<T>>> {};
template <class Bounds, class... Parameter>
struct declared_parameters<signature<Bounds, Parameter...>> : is<list<Parameter...>> {};

template <class Inference, class... A, int... I, int... B>
auto check_call(list<A...>, std::integer_sequence<int, I...>, std::integer_sequence<int, B...>) {
  using bindings = typename Inference::bindings;
  using constraints = typename Inference::constraints;
  constexpr int broken =
      first_true({!satisfies<nth<B, bindings>, resolve<nth<B, constraints>, bindings>,
                             resolve<nth<B, typename Inference::defaults>, bindings>>...});
  if constexpr (broken >= 0) {
    return type_argument_does_not_extend<resolve<nth<broken, constraints>, bindings>,
                                         nth<broken, bindings>>();
  } else {
    using parameters = list<typename Inference::template parameter<I>...>;
    constexpr int unfit =
        first_true({(!argument_fits<nth<I, parameters>, A>() ||
                     is_left_to_later<given_at<I, typename declared_parameters<Inference>::type>,
                                      nth<I, parameters>, A>)...});
    if constexpr (unfit >= 0) {
      return why_not<nth<unfit, parameters>, nth<unfit, list<A...>>>();
    } else {
      return matched<bindings, parameters, A...>();
    }
  }
}

template <class Inference, class... A>
using checked_call = decltype(detail::check_call<Inference>(
    list<A...>(), std::make_integer_sequence<int, sizeof...(A)>(),
    std::make_integer_sequence<int, Inference::bindings::size>()));

// Without type parameters there is nothing to infer.
template <class... Parameter, class... A>
struct inference<signature<list<>, Parameter...>, A...> {
  using bindings = list<>;
  using constraints = list<>;
  using defaults = list<>;
  template <int I>
  using parameter = resolve<given_at<I, list<Parameter...>>>;
  template <int I>
  using braced = parameter<I>;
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
  using wanted =
      typename detail::inference<Signature, Earlier...>::template braced<sizeof...(Earlier)>;
  using type = detail::braces_for<wanted>;
  // Where another overload takes a list.
  using named = detail::first_found<detail::named_fields<wanted>, in<wanted>>;
};

/// Infers the type arguments of a call and checks it. `outcome` has a `type` only if the call fits.
template <class Signature, class... Argument>
struct match {
  using outcome = detail::checked_call<detail::inference<Signature, Argument...>, Argument...>;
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
  using parameters = typename declared_parameters<Signature>::type;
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
          decltype(detail::without_tag<detail::declared_parameters<Signature>::type::size - 1>(
              list<Argument...>(), std::make_integer_sequence<int, sizeof...(Argument) - 1>()))> {};

}  // namespace tc::jst
