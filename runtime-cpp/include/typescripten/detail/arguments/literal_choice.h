// Which member of a union an object literal becomes.
//
// Clang converts an argument twice where the function has a rank, and the first time binds
// `{.a = 1}` to one struct. The second time, the literal also seems to fit each struct that needs
// no field, and would leave it empty. Such a struct must therefore lose to the right one.
#pragma once

#include "braces.h"

// Whether a constructor can refuse a literal that came out empty. Earlier versions crash on it.
#define TC_JS_TESTS_LITERALS (__clang_major__ >= 17)

namespace tc::jst::detail {

inline constexpr bool can_test_literals = TC_JS_TESTS_LITERALS;

template <class Fields, class = void>
inline constexpr bool may_be_empty = false;
template <class Fields>
inline constexpr bool may_be_empty<Fields, std::void_t<decltype(Fields{})>> = found<Fields>;

// A call is a constant only if the literal is empty: no field that is given is a constant.
template <class Fields>
constexpr bool is_copied(Fields) {
  return true;
}

#define TC_JS_UNLESS_EMPTY(part) \
  __attribute__((enable_if(!__builtin_constant_p(part), "the literal has no field of this type")))

// For an argument that the test of a losing overload has bound. This converts nothing itself.
#if TC_JS_TESTS_LITERALS
#define TC_JS_ERROR_IF_EMPTY(destination, part)                                                    \
  __attribute__((                                                                                  \
      diagnose_if(destination::jst_rules == detail::rules::argument && __builtin_constant_p(part), \
                  "the literal would come out empty: write its type, as T({.a = 1})", "error")))
#else
#define TC_JS_ERROR_IF_EMPTY(destination, part)
#endif

// Takes a `{}` that is meant, and no designator, since it is no aggregate.
struct no_fields {
  no_fields() {}
};

inline wire::slot fields_slot(no_fields) { return pairs_slot(nullptr, 0); }

template <class Literals>
struct literal_choice {
  // The first of these that fits is taken.
  using ranked = Literals;
  // These refuse an empty result, so only the one that the literal is bound to remains.
  using tested = list<>;
};
template <class... Fields>
  requires(sizeof...(Fields) > 1)
struct literal_choice<list<Fields...>> {
  using all = list<Fields...>;
  using lenient = filter<all, may_be_empty<Fields>...>;
  // A test binds the literal even for an overload that loses, so an order is better if it will do.
  static constexpr bool needs_test = __clang_major__ > 14 && lenient::size > 1;
  using strict = filter<all, !may_be_empty<Fields>...>;

  // Clang 15 and 16 need the test and cannot make it, so they refuse the lenient structs.
  using ranked = std::conditional_t<!needs_test, join<strict, lenient>,
                                    std::conditional_t<can_test_literals, list<>, strict>>;
  using tested = std::conditional_t<needs_test && can_test_literals, all, list<>>;
};

// These complete the structs, whose fields may be `T`s again: use them only for a call.
template <class T, int I>
using ranked_literal = nth<I, typename literal_choice<literals<T>>::ranked>;

template <class T, int I>
using tested_literal = nth<I, typename literal_choice<literals<T>>::tested>;

template <class Fields, class... Object, class... Element>
constexpr bool has_rival(list<Object...>, list<Element...>) {
  return any_true<!same<Object, Fields>...,
                  (found<fields<Element>> && !same<fields<Element>, Fields>)...>;
}

// Whether `{{.a = 1}}`, bound to another struct of `T`, would seem to be an array of `Fields`.
template <class T, class Fields>
constexpr bool is_array_tested() {
  if constexpr (can_test_literals && found<Fields>) {
    if constexpr (detail::has_rival<Fields>(literals<T>(), elements_for<T>()))
      return may_be_empty<Fields>;
  }
  return false;
}

template <class... Fields>
constexpr bool any_may_be_empty(list<Fields...>) {
  return any_true<may_be_empty<Fields>...>;
}

}  // namespace tc::jst::detail
