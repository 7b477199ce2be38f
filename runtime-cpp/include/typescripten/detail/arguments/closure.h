// A C++ callable behind a JavaScript function: its storage, its arguments and its result.
#pragma once

#include "../wire/callback_script.h"
#include "callable.h"

namespace tc::jst::detail {

// A callable without state needs no memory, and a function's address is its own context.
template <class F>
inline constexpr bool is_stateless = std::is_empty_v<F> && std::is_trivial_v<F>;

template <class F>
struct stored {
  template <class A>
  static void* make(A&& callable) {
    if constexpr (std::is_pointer_v<F>) {
      return reinterpret_cast<void*>(F(callable));
    } else if constexpr (is_stateless<F>) {
      return &shared;
    } else {
      return new F(static_cast<A&&>(callable));
    }
  }

  TC_JS_INLINE static decltype(auto) at(void* context) {
    if constexpr (std::is_pointer_v<F>) {
      return reinterpret_cast<F>(context);
    } else {
      return *static_cast<F*>(context);
    }
  }

  static double destroy_entry() {
    if constexpr (std::is_pointer_v<F> || is_stateless<F>) {
      return 0;
    } else {
      return wire::entry_address<&destroy>();
    }
  }

 private:
  static inline F shared;

  static double destroy(void* context, double, double, double) {
    delete static_cast<F*>(context);
    return 0;
  }
};

// The first arguments come with the call, numbers as themselves. Others are fetched.
inline constexpr int direct_arguments = 3;

template <class P, int Position>
TC_JS_INLINE P receive([[maybe_unused]] double direct) {
  if constexpr (Position < 0 || Position >= direct_arguments) {
    return take_as<P>(thunk::argument()(Position));
  } else if constexpr (is_number<P>) {
    return number_as<P>(direct);
  } else {
    return take_as<P>(static_cast<wire::id>(direct));
  }
}

template <class Leading, int I>
TC_JS_INLINE auto receive_leading() {
  if constexpr (I % 2 == 0) {
    return nth<I, Leading>();
  } else {
    return receive<nth<I, Leading>, same<nth<I - 1, Leading>, pass_this_t> ? -1 : -2>(0);
  }
}

// Whether JavaScript gets this result of a callback as a promise.
template <class Returned>
inline constexpr bool is_promise_result = false;
template <class T>
inline constexpr bool is_promise_result<ref<decl::Promise<T>>> = true;

// Calls an `F` by `Plan`, and gives JavaScript its result as a `Result`, which may be `void`.
template <class F, class Plan, class Result,
          class = std::make_integer_sequence<int, Plan::leading::size>,
          class = std::make_integer_sequence<int, Plan::parameters::size>>
struct closure;
template <class F, class Returned, class Leading, class... P, class Result, int... L, int... I>
struct closure<F, call_plan<Returned, Leading, P...>, Result, std::integer_sequence<int, L...>,
               std::integer_sequence<int, I...>> {
  static constexpr bool returns_number = is_number<Returned>;

  // Two bits for each direct argument (1: a number, 2: a handle) and two for the result (the same,
  // or 3: a promise); whether anything is fetched; the function's `length`.
  static constexpr int layout =
      (0 | ... |
       (I < direct_arguments ? (is_number<P> ? 1 : 2) << 2 * (I % direct_arguments) : 0)) |
      (same<Result, void>            ? 0
       : returns_number              ? 64
       : is_promise_result<Returned> ? 192
                                     : 128) |
      (sizeof...(L) > 0 || sizeof...(P) > direct_arguments ? 256 : 0) | sizeof...(P) << 9;

  static double entry() { return wire::entry_address<&call>(); }

 private:
  static double call(void* context, double a, double b, double c) {
    [[maybe_unused]] const double direct[] = {a, b, c};
    const auto run = [&]() -> decltype(auto) {
      return stored<F>::at(context)(receive_leading<Leading, L>()...,
                                    receive<P, I>(direct[I % direct_arguments])...);
    };
    if constexpr (same<Result, void> && ((I == 0 && is_handle<P>) || ...)) {
      // With no result to give, this returns the first argument for JavaScript to release. That
      // saves a crossing, since a copy that is not the last one is released without any.
      handle first(wire::adopted{wire::retain(static_cast<wire::id>(a))});
      static_cast<void>(run());
      return wire::release_unless_last(first.jst_release());
    } else if constexpr (same<Result, void>) {
      static_cast<void>(run());
      return 0;
    } else if constexpr (returns_number) {
      return static_cast<double>(run());
    } else if constexpr (is_handle<Returned> && same<Result, any>) {
      return wire::hand_over(Returned(run()).jst_release());
    } else {
      return wire::hand_over(wire::keep(encode<Result>(run())));
    }
  }
};

// A result with a type of its own always crosses. So a callable has the same closure, and keeps its
// identity, whatever function type it is passed as, unless that type needs the result converted.
template <class Declared, class Returned>
auto crossing_result() {
  if constexpr (found<type_of<Returned>>) {
    return is<if_else<!same<Declared, void> && is_adapted<Declared, Returned>(), Declared, any>>();
  } else if constexpr (same<Declared, void> || same<Returned, void>) {
    return is<void>();
  } else {
    return is<if_else<accepts<Declared, Returned>, Declared, void>>();
  }
}

template <class F, class R, class... A, class Plan = plan<F, list<A...>>>
auto closure_as(is<function<R(A...)>>)
    -> is<closure<F, Plan, typename decltype(crossing_result<R, typename Plan::result>())::type>>;

// The closure of an `F` that is passed where a `Target` is wanted.
template <class Target, class F>
using closure_for = typename decltype(detail::closure_as<F>(is<callback_type<Target, F>>()))::type;

}  // namespace tc::jst::detail
