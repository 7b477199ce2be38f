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

template <class... T>
auto lenient_fields(list<T...>) -> filtered<list<typename fields_for<T>::type...>,
                                            (found<typename fields_for<T>::type> &&
                                             detail::requires_no_member(lineage<T>()))...>;

// The aggregates of `T` that need no field. This must not instantiate them: clang asks while it
// declares the copy constructor of one of their own fields.
template <class T>
using lenient_literals = typename decltype(detail::lenient_fields(alternatives<T>()))::type;

// Whether `{}` can be the first object literal of `T`.
template <class T>
inline constexpr bool may_be_empty = contains<fields<T>, lenient_literals<T>>;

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

template <class T, class Literals = literals<T>>
struct literal_choice {
  // The first of these that fits is taken.
  using ranked = Literals;
  // These refuse an empty result, so only the one that the literal is bound to remains.
  using tested = list<>;
};
template <class T, class... Fields>
  requires(sizeof...(Fields) > 1)
struct literal_choice<T, list<Fields...>> {
  using all = list<Fields...>;
  using lenient = lenient_literals<T>;
  // A test binds the literal even for an overload that loses, so an order is better if it will do.
  static constexpr bool needs_test = __clang_major__ > 14 && lenient::size > 1;
  using strict = filter<all, !contains<Fields, lenient>...>;

  // Clang 15 and 16 need the test and cannot make it, so they refuse the lenient structs.
  using ranked =
      if_else<!needs_test, join<strict, lenient>, if_else<can_test_literals, list<>, strict>>;
  using tested = if_else<needs_test && can_test_literals, all, list<>>;
};

template <class T, int I>
using ranked_literal = nth<I, typename literal_choice<T>::ranked>;

template <class T, int I>
using tested_literal = nth<I, typename literal_choice<T>::tested>;

template <class Fields, class... Object, class... Element>
constexpr bool has_rival(list<Object...>, list<Element...>) {
  return any_true<!same<Object, Fields>...,
                  (found<fields<Element>> && !same<fields<Element>, Fields>)...>;
}

// Whether `{{.a = 1}}`, bound to another struct of `T`, would seem to be an array of `Element`.
template <class T, class Element>
constexpr bool is_array_tested() {
  if constexpr (can_test_literals && found<fields<Element>>) {
    return may_be_empty<Element> &&
           detail::has_rival<fields<Element>>(literals<T>(), elements_for<T>());
  }
  return false;
}

}  // namespace tc::jst::detail
