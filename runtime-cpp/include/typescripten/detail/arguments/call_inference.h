// The type arguments of a call, inferred from its C++ arguments.
#pragma once

#include "conditional.h"
#include "in.h"

namespace tc::jst {

/// A type parameter: the explicit argument or its `var`, the constraint, and the default.
template <class Argument, class Constraint = any, class Default = Constraint>
struct bound;

/// `Bounds` is a list of `bound`; `Parameter` are the types of the parameters that are deduced.
template <class Bounds, class... Parameter>
struct signature;

/// The default of the type parameter at `Index`, of `Count`, that a `this` parameter mentions.
template <int Index, int Count, class Pattern, class Receiver, class Otherwise>
struct from_receiver;

namespace detail {

template <int Index, int Count, class Pattern, class Receiver, class Otherwise, class Bindings>
struct resolved<from_receiver<Index, Count, Pattern, Receiver, Otherwise>, Bindings>
    : is<first_found<
          nth<Index, typename unified<no_bindings<Count>, resolve<Pattern>, Receiver>::type>,
          resolve<Otherwise, Bindings>>> {};

template <class T>
concept is_braces = is_fields<T> || instance_of<T, in>;

// The C++ value that stands for an argument in inference. A wrapper of a lambda names the lambda.
template <class A>
struct inferred_from : is<A> {};

// The JavaScript type that a value without one of its own has in inference, or `none`.
template <class A>
struct natural_type : is<type_of<A>> {};

// `"a"_s` stays a literal only for a type parameter that asks for strings.
template <class Candidate, class Constraint>
using widened = if_else<same<Constraint, any> && is_literal<Candidate>, string, Candidate>;

template <class Bindings, class Bounds, int I = 0>
struct completed : is<Bindings> {};
template <class Bindings, class A, class Constraint, class Default, class... Others, int I>
struct completed<Bindings, list<bound<A, Constraint, Default>, Others...>, I> {
  static auto complete() {
    using candidate = nth<I, Bindings>;
    using known = typename unknown_as_any<Bindings>::type;
    if constexpr (!found<candidate>) {
      return is<resolve<Default, known>>();
    } else if constexpr (!is_var<A> || same<Constraint, any>) {
      return is<widened<candidate, Constraint>>();
    } else {
      // As in TypeScript, the constraint replaces a candidate that breaks it.
      using limit = resolve<Constraint, known>;
      return is<if_else<satisfies<candidate, limit>, candidate, limit>>();
    }
  }
  using type = typename completed<with_binding<I, typename decltype(complete())::type, Bindings>,
                                  list<Others...>, I + 1>::type;
};

template <class... P>
auto first_signature(list<P...>) -> is<first_found<call_signature<P>...>>;

template <class Plan>
struct plan_as_function : is<none> {};
template <class R, class Leading, class... P>
struct plan_as_function<call_plan<R, Leading, P...>>
    : is<function_of<if_else<same<R, void>, void, typename natural_type<R>::type>,
                     received<P>...>> {};

// A lambda with declared parameters, where its own type is all that there is to go by.
template <class F>
  requires(!found<type_of<F>> && found<own_signature<F>>)
struct natural_type<F> {
  template <class R, class Leading, class... P>
  static auto as_function(call_plan<R, Leading, P...>)
      -> is<function<if_else<same<R, void>, void, first_found<typename natural_type<R>::type, any>>(
          first_found<received<P>, any>...)>>;
  using type = typename decltype(as_function(plan<F, list<>>()))::type;
};

template <class Bindings, class Bounds, class Pattern, class F>
auto infer_from_lambda() {
  using wanted = typename decltype(detail::first_signature(alternatives<Pattern>()))::type;
  if constexpr (!found<wanted>) {
    return typename unified<
        Bindings, Pattern,
        first_found<typename natural_type<F>::type, function<any(rest<any>)>>>::type();
  } else if constexpr (!found<own_signature<F>> &&
                       !is_open<typename signature_parts<wanted>::result>) {
    return Bindings();
  } else {
    using known = typename completed<Bindings, Bounds>::type;
    using parameters = resolve<typename signature_parts<wanted>::parameters, known>;
    using actual = typename plan_as_function<plan<F, parameters>>::type;
    if constexpr (found<own_signature<F>>) {
      return unify_signatures<Bindings, wanted, actual, 0>();
    } else {
      return typename unified<Bindings, typename signature_parts<wanted>::result,
                              typename signature_parts<actual>::result>::type();
    }
  }
}

// A concept, so that a handle is not instantiated to look for its `operator()`.
template <class A>
concept is_cpp_callable = !found<type_of<A>> && is_callable<A>;

// Defined in `literal_inference.h`.
template <bool Lambdas, class Bindings, class Bounds, class Pattern, class Literal>
struct inferred_from_literal;

// Values come first, so that a lambda with `auto` parameters meets the types that they decide.
template <bool Lambdas, class Bindings, class Bounds, class Pattern, class A>
auto infer_from() {
  if constexpr (!is_open<Pattern>) {
    return Bindings();
  } else if constexpr (is_braces<A>) {
    return Bindings();
  } else if constexpr (is_deduced_literal<A>) {
    return typename inferred_from_literal<Lambdas, Bindings, Bounds, Pattern, A>::type();
  } else if constexpr (!is_cpp_callable<A>) {
    using actual = if_else<Lambdas, none, typename natural_type<A>::type>;
    return typename unified<Bindings, Pattern, actual>::type();
  } else if constexpr (Lambdas) {
    return infer_from_lambda<Bindings, Bounds, Pattern, std::decay_t<A>>();
  } else {
    return Bindings();
  }
}

template <bool Lambdas, class Bindings, class Bounds, class Patterns, class Arguments, int I = 0>
struct inferred : is<Bindings> {};
template <bool Lambdas, class Bindings, class Bounds, class Patterns, class A, class... As, int I>
struct inferred<Lambdas, Bindings, Bounds, Patterns, list<A, As...>, I>
    : inferred<Lambdas,
               decltype(infer_from<Lambdas, Bindings, Bounds, given_at<I, Patterns>,
                                   typename inferred_from<plain<A>>::type>()),
               Bounds, Patterns, list<As...>, I + 1> {};

template <class Pattern>
inline constexpr bool is_closed_rest = false;
template <class T>
inline constexpr bool is_closed_rest<rest<T>> = !is_open<T>;

// What does not depend on a call. The signature may be inside a wrapper.
template <class Wrapper>
struct parts_of : parts_of<nth<0, arguments<Wrapper>>> {};
template <class... Given, class... Constraint, class... Default, class... Parameter>
struct parts_of<signature<list<bound<Given, Constraint, Default>...>, Parameter...>> {
  using bounds = list<bound<Given, Constraint, Default>...>;
  using given = list<if_else<is_var<Given>, none, Given>...>;
  // The parameters as the header wrote them, and with all that needs no `var` worked out.
  using declared = list<Parameter...>;
  using patterns = list<resolve<Parameter>...>;
  static constexpr bool has_closed_rest =
      is_closed_rest<nth<int(sizeof...(Parameter)) - 1, patterns>>;
};

template <class Arguments, class Positions>
struct picked_arguments;
template <class... A, int... I>
struct picked_arguments<list<A...>, std::integer_sequence<int, I...>>
    : is<list<__type_pack_element<I, A...>...>> {};

// The arguments without those of a rest parameter that mentions no type parameter. Calls that
// differ only in these share their inference.
template <class Parts, class Arguments, int Count = Parts::patterns::size>
using telling_arguments = typename picked_arguments<
    Arguments, std::make_integer_sequence<int, Parts::has_closed_rest && Arguments::size >= Count
                                                   ? Count - 1
                                                   : Arguments::size>>::type;

template <class A, class T = typename inferred_from<plain<A>>::type>
inline constexpr bool may_hold_lambda = !is_braces<T> && !found<type_of<T>>;

// `candidates` has what the arguments say about each type parameter, and `bindings` its type.
template <class Parts, class Arguments, class Bounds = typename Parts::bounds>
struct inference;
template <class Parts, class... A, class Bounds>
struct inference<Parts, list<A...>, Bounds> {
  using patterns = typename Parts::patterns;
  using from_values =
      typename inferred<false, typename Parts::given, Bounds, patterns, list<A...>>::type;
  using for_lambdas = if_else<any_true<may_hold_lambda<A>...>, list<A...>, list<>>;
  using candidates = typename inferred<true, from_values, Bounds, patterns, for_lambdas>::type;
  using bindings = typename completed<candidates, Bounds>::type;
};
template <class Parts, class... A>
struct inference<Parts, list<A...>, list<>> {
  using candidates = list<>;
  using bindings = list<>;
};

// A pattern without a `var` is resolved already.
template <class Pattern, class Bindings>
using with_bindings =
    typename if_else<is_open<Pattern>, resolved<Pattern, Bindings>, is<Pattern>>::type;

// Braces for a bare type parameter that nothing else decides spell its constraint.
template <class Bounds, class Candidates, class Bindings>
struct as_constraints;
template <class... Given, class... Constraint, class... Default, class... Candidate, class... Bound>
struct as_constraints<list<bound<Given, Constraint, Default>...>, list<Candidate...>,
                      list<Bound...>>
    : is<list<if_else<found<Candidate> || same<Constraint, any>, Bound,
                      resolve<Constraint, list<Bound...>>>...>> {};

// The type that braces spell after the arguments `Earlier`.
template <class Parts, class... Earlier>
struct braced {
  using known = inference<Parts, list<Earlier...>>;
  using pattern = given_at<sizeof...(Earlier), typename Parts::patterns>;
  using bindings = typename if_else<
      is_var<nth<0, alternatives<pattern>>>,
      as_constraints<typename Parts::bounds, typename known::candidates, typename known::bindings>,
      is<typename known::bindings>>::type;
  using type = with_bindings<pattern, bindings>;
};

}  // namespace detail
}  // namespace tc::jst
