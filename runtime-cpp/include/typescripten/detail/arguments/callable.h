// How a C++ callable fits a JavaScript function type.
#pragma once

#include "../wire/standard_values.h"

namespace tc::jst {

/// As a leading parameter of a callback: the next parameter receives `this`.
struct pass_this_t {};
/// As a leading parameter of a callback: the next parameter receives an array of all arguments.
struct pass_all_arguments_t {};

namespace detail {

template <class Call>
struct signature_of_call : is<none> {};
template <class R, class... P, bool Noexcept>
struct signature_of_call<R(P...) noexcept(Noexcept)> : is<list<plain<R>, plain<P>...>> {};
template <class R, class... P, bool Noexcept>
struct signature_of_call<R(P...) const noexcept(Noexcept)> : signature_of_call<R(P...)> {};
template <class Call, class Class>
struct signature_of_call<Call Class::*> : signature_of_call<Call> {};

template <class F, class = void>
struct own_signature_of : signature_of_call<std::remove_pointer_t<F>> {};
template <class F>
struct own_signature_of<F, std::void_t<decltype(&F::operator())>>
    : signature_of_call<decltype(&F::operator())> {};

// `list<Result, Parameter...>`, or `none` for a lambda with `auto` parameters.
template <class F>
using own_signature = typename own_signature_of<F>::type;

struct call_operator {
  void operator()();
};
template <class F>
struct second_call_operator : F, call_operator {};

// The second test finds any `operator()`, a template too, by making its name ambiguous.
template <class F>
concept is_callable =
    found<own_signature<F>> || (std::is_class_v<F> && !std::is_final_v<F> &&
                                !requires { &second_call_operator<F>::operator(); });

// The call that a callback makes: what it returns, and a C++ type for each argument that it takes.
template <class Result, class Leading, class... Parameter>
struct call_plan {
  using result = Result;
  // The `pass_..._t` tags, each followed by the type that receives.
  using leading = Leading;
  using parameters = list<Parameter...>;
};

template <class Signature, class Leading = list<>>
struct typed_plan;
template <class R, class... P, class Leading>
struct typed_plan<list<R, P...>, Leading> : is<call_plan<R, Leading, P...>> {};
template <class R, class Tag, class Receiver, class... P, class... Leading>
  requires same<Tag, pass_this_t> || same<Tag, pass_all_arguments_t>
struct typed_plan<list<R, Tag, Receiver, P...>, list<Leading...>>
    : typed_plan<list<R, P...>, list<Leading..., Tag, Receiver>> {};

// A lambda with `auto` parameters gets as many of the declared arguments as it takes.
template <class F, class Declared, int... I>
auto generic_plan(std::integer_sequence<int, I...>) {
  if constexpr (std::is_invocable_v<F&, value_of_type<given_at<I, Declared>>...>) {
    using R = std::invoke_result_t<F&, value_of_type<given_at<I, Declared>>...>;
    return is<call_plan<plain<R>, list<>, value_of_type<given_at<I, Declared>>...>>();
  } else if constexpr (sizeof...(I) == 0) {
    return is<none>();
  } else {
    return generic_plan<F, Declared>(std::make_integer_sequence<int, sizeof...(I) - 1>());
  }
}

template <class F, class Declared>
auto make_plan() {
  if constexpr (found<own_signature<F>>) {
    return typed_plan<own_signature<F>>();
  } else {
    return generic_plan<F, Declared>(std::make_integer_sequence<int, Declared::size>());
  }
}

// How `F` is called with arguments of the types in the list `Declared`, or `none`.
template <class F, class Declared>
using plan = typename decltype(make_plan<F, Declared>())::type;

template <class P>
struct received_by : is<if_else<same<P, std::string> || same<P, emscripten::val> || is_number<P> ||
                                    same<type_of<P>, P> || is_handle<P>,
                                type_of<P>, none>> {};
template <is_wide_integer P>
struct received_by<P> : unite<double, bigint> {};
template <is_struct P>
struct received_by<P> : is<object> {};

// The JavaScript type that a callback's parameter of C++ type `P` receives, or `none`.
template <class P>
using received = typename received_by<P>::type;

// Defined in `read_data.h`.
template <class T>
T cast_data(int passed);

// The value as a C++ `P` that receives its type. The handle is taken over.
template <class P>
TC_JS_INLINE P take_as(wire::id value) {
  if constexpr (same<P, emscripten::val>) {
    return P::take_ownership(wire::to_emval(wire::hand_over({value})));
  } else if constexpr (is_handle<P>) {
    return P(wire::adopted{value});
  } else if constexpr (is_number<P>) {
    return number_as<P>(take<double>(wire::hand_over({value})));
  } else if constexpr (is_wide_integer<P> || is_struct<P>) {
    return cast_data<P>(wire::owned_slot(wire::hand_over({value})).passed());
  } else if constexpr (is_literal<P>) {
    return wire::release(value), P();
  } else {
    return P(take<received<P>>(value));
  }
}

// Writing a type on a parameter that is declared `any` counts as a cast, as in TypeScript.
template <class Declared, class... P, int... I>
constexpr bool receives(list<P...>, std::integer_sequence<int, I...>) {
  return all_true<(found<received<P>> &&
                   parameter_fits<given_at<I, Declared>, received<P>, rules::argument, 0>())...>;
}

template <class Declared, class Actual>
constexpr bool returns() {
  if constexpr (same<Declared, void> || same<Declared, any>) {
    return true;
  } else if constexpr (same<Actual, void>) {
    return same<Declared, never> || assignable<undefined, Declared>;
  } else {
    return accepts<Declared, Actual>;
  }
}

// Beside a `const` call operator, this one makes a call ambiguous exactly if the other one fits.
template <class F>
struct rival_call_operator : F {
  using F::operator();
  struct anything {
    template <class T>
    anything(const T&) {}
  };
  struct unfit {};
  unfit operator()(anything, anything = 0, anything = 0, anything = 0, anything = 0, anything = 0);
};

// Whether a lambda with `auto` parameters takes such arguments, found without compiling its body:
// with the types of an overload that is not chosen, that could be a hard error.
template <class F, class... A>
concept takes_arguments = !requires(rival_call_operator<F>& f, A&&... values) {
  requires same<decltype(f(static_cast<A&&>(values)...)), typename rival_call_operator<F>::unfit>;
};

template <class F, class Declared, int... I>
constexpr bool takes_leading_arguments(std::integer_sequence<int, I...>) {
  if constexpr (sizeof...(I) == 0 || sizeof...(I) > 6) {
    return found<plan<F, Declared>>;
  } else if constexpr (takes_arguments<F, value_of_type<given_at<I, Declared>>...>) {
    return true;
  } else {
    return takes_leading_arguments<F, Declared>(
        std::make_integer_sequence<int, sizeof...(I) - 1>());
  }
}

template <class F, class R>
concept has_unneeded_result = !found<own_signature<F>> && (same<R, void> || same<R, any>);

template <class F, class Declared, class R>
concept has_needed_plan = !has_unneeded_result<F, R> && found<plan<F, Declared>>;

template <class F, class Function>
struct fits_function : std::false_type {};
template <class F, class R, class... A>
  requires has_unneeded_result<F, R>
struct fits_function<F, function<R(A...)>>
    : std::bool_constant<takes_leading_arguments<F, list<A...>>(
          std::make_integer_sequence<int, sizeof...(A)>())> {};
template <class F, class R, class... A>
  requires has_needed_plan<F, list<A...>, R>
struct fits_function<F, function<R(A...)>> {
  using chosen = plan<F, list<A...>>;
  static constexpr bool value =
      detail::receives<list<A...>>(typename chosen::parameters(),
                                   std::make_integer_sequence<int, chosen::parameters::size>()) &&
      returns<R, typename chosen::result>();
};

template <class... D>
constexpr bool needs_only_a_call(list<ref<D>...>) {
  return all_true<members_fit<ref<decl::Function>, ref<D>, D, 0>()...>;
}

// The function type that a lambda must have to be a `T`, or `none`.
template <class T>
auto wanted_signature() {
  if constexpr (same<T, any> || same<T, object> || same<T, ref<decl::Function>>) {
    return is<function<any(rest<any>)>>();
  } else if constexpr (!found<call_signature<T>>) {
    return is<none>();
  } else if constexpr (is_ref<T>) {
    return is<if_else<detail::needs_only_a_call(lineage<T>()), call_signature<T>, none>>();
  } else {
    return is<call_signature<T>>();
  }
}

// Stops at the first that fits: trying a generic lambda with wrong types could be a hard error.
template <class F, class First = none, class... Others>
auto first_fitting() {
  if constexpr (fits_function<F, First>::value) {
    return is<First>();
  } else if constexpr (sizeof...(Others) == 0) {
    return is<none>();
  } else {
    return first_fitting<F, Others...>();
  }
}

template <class... Signature>
auto only_found(list<Signature...>) -> filter<list<Signature...>, found<Signature>...>;

template <class F, class... Signature>
auto fitting_signature(list<Signature...>) -> decltype(first_fitting<F, Signature...>());

template <class... T>
auto wanted_signatures(list<T...>)
    -> decltype(detail::only_found(list<typename decltype(wanted_signature<T>())::type...>()));

// The function type as which `F` is passed where a `Target` is wanted, or `none`.
template <class Target, class F>
using callback_type = typename decltype(detail::fitting_signature<F>(
    detail::wanted_signatures(alternatives<Target>())))::type;

}  // namespace detail
}  // namespace tc::jst
