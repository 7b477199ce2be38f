// Whether a method of a JavaScript class takes certain parameters, and what it returns then.
#pragma once

#include "call.h"

namespace tc::jst::detail {

// The signatures of a class's methods are not among its traits, which would cost every header. So
// the generated function is tried with arguments that fit where a C++ `P` receives the parameter's
// type. With `void` they fit anywhere.
template <class P>
struct parameter_probe {};

template <class P>
struct contextual<parameter_probe<P>> {
  template <class Target, class A>
  static constexpr bool accepted() {
    if constexpr (same<P, void>) {
      return true;
    } else {
      return parameter_fits<Target, received<P>, rules::argument, 0>();
    }
  }

  template <class Target>
  static wire::slot encode(parameter_probe<P>) {
    return {};
  }
};

// The JavaScript type that a generated function with this C++ result was declared with.
template <class R>
struct declared_result
    : is<if_else<std::is_arithmetic_v<R> && !same<R, bool>, double, first_found<type_of<R>, any>>> {
};
template <>
struct declared_result<void> : is<void> {};
template <class Narrowed>
struct declared_result<std::optional<Narrowed>> : is<bool> {};

inline constexpr int most_probed_arguments = 16;

template <class Probe, class Subject, class Parameters, int... I>
auto probe_with(std::integer_sequence<int, I...>) {
  if constexpr (std::is_invocable_v<Probe, const Subject&,
                                    parameter_probe<first_found<nth<I, Parameters>, void>>...>) {
    // The probe returns a pointer to a function with that result, and so needs no value of it.
    using Returner =
        std::invoke_result_t<Probe, const Subject&,
                             parameter_probe<first_found<nth<I, Parameters>, void>>...>;
    return declared_result<plain<std::invoke_result_t<Returner>>>();
  } else {
    return is<none>();
  }
}

// The result type of the base's method, if some signature of it fits `Parameters`; else `none`.
// An override may take fewer arguments, or more if those can be `undefined`.
template <class Probe, class Subject, class Parameters, int Count = Parameters::size, int Step = 1>
auto probe_method() {
  using result = typename decltype(probe_with<Probe, Subject, Parameters>(
      std::make_integer_sequence<int, Count>()))::type;
  constexpr int next = Count == most_probed_arguments ? Parameters::size - 1 : Count + Step;
  if constexpr (found<result> || next < 0) {
    return is<result>();
  } else if constexpr (next > Count) {
    return probe_method<Probe, Subject, Parameters, next, 1>();
  } else if constexpr (assignable<undefined, received<nth<next, Parameters>>>) {
    return probe_method<Probe, Subject, Parameters, next, -1>();
  } else {
    return is<none>();
  }
}

template <class Probe, class Subject, class Parameters>
using probed_result = typename decltype(probe_method<Probe, Subject, Parameters>())::type;

}  // namespace tc::jst::detail
