// The base that gives a `T` its constructors from braces and from text.
//
// A type gets only the layers that it can use. That keeps a handle type cheap to compile, and its
// errors short, since clang lists every constructor. Where two layers fit equally well, clang
// prefers the outer one.
#pragma once

#include "brace_layers.h"
#include "text_literal.h"

namespace tc::jst::detail {

// The ways in which a type that is no union can be written. They are no enum, since each operator
// on one costs an overload resolution.
using spelling = unsigned;
inline constexpr spelling as_text = 1;
inline constexpr spelling as_object = 2;
inline constexpr spelling as_record = 4;
inline constexpr spelling as_tuple = 8;
inline constexpr spelling as_array = 16;
// Beside `as_array`: an element may itself be any array.
inline constexpr spelling with_untyped_elements = 32;
inline constexpr spelling as_untyped_array = 64;
inline constexpr spelling as_template_parts = 128;

template <class T>
inline constexpr spelling spellings_of = 0;
template <>
inline constexpr spelling spellings_of<any> = as_text | as_untyped_array;
template <>
inline constexpr spelling spellings_of<object> = as_untyped_array;
template <>
inline constexpr spelling spellings_of<string> = as_text;
template <class D>
inline constexpr spelling spellings_of<one_of<D>> = as_text;
template <fixed_text Text>
inline constexpr spelling spellings_of<literal<Text>> = as_text;
template <class... T>
inline constexpr spelling spellings_of<tuple<T...>> = as_tuple;
template <class D>
inline constexpr spelling spellings_of<ref<D>> =
    as_object * found<typename fields_for<ref<D>>::type> | as_record * (D::indexes::size > 0) |
    as_array * found<typename array_element<ref<D>>::type> |
    with_untyped_elements * takes_any_array<typename array_element<ref<D>>::type> |
    as_untyped_array * takes_any_array<ref<D>> |
    as_template_parts * __is_same(ref<D>, template_strings);

// What the members of a union have between them. Most types agree in this, and so share all that
// is worked out from it.
template <spelling Ways, int Objects, int Arrays>
struct spellings {
  static constexpr spelling ways = Ways;
  static constexpr int objects = Objects;
  static constexpr int arrays = Arrays;
  static constexpr bool has_record = Arrays == 0 && Ways & as_record;
  static constexpr bool has_tuple = Ways & as_tuple;
};

// Of several arrays, only the first says whether there are untyped elements.
constexpr spelling all_ways(std::initializer_list<spelling> members) {
  spelling ways = 0;
  for (spelling member : members)
    ways |= ways & as_array ? member & ~with_untyped_elements : member;
  return ways;
}

constexpr int count_of(spelling way, std::initializer_list<spelling> members) {
  int count = 0;
  for (spelling member : members) count += (member & way) != 0;
  return count;
}

template <class Members>
struct spellings_in;
template <class... Member>
struct spellings_in<list<Member...>> {
  using type =
      spellings<all_ways({spellings_of<Member>...}), count_of(as_object, {spellings_of<Member>...}),
                count_of(as_array, {spellings_of<Member>...})>;
};

template <class T>
using all_spellings = typename spellings_in<alternatives<T>>::type;

struct no_layers {
  template <class Base, class T>
  using over = Base;
};

// `Count` of `Layer` over the layers `Inner`, the one numbered `First` outermost.
template <template <class, class, int> class Layer, int Count, class Inner, int First = 0>
struct layers {
  template <class Base, class T>
  using over =
      Layer<typename layers<Layer, Count - 1, Inner, First + 1>::template over<Base, T>, T, First>;
};
template <template <class, class, int> class Layer, class Inner, int First>
struct layers<Layer, 0, Inner, First> : Inner {};

// Each layer inherits the constructors of all below it, so their cost grows with the square.
inline constexpr int most_literals = 32;

template <class Has, rules Rules>
struct layers_for {
  static constexpr int objects = Has::objects < most_literals ? Has::objects : most_literals;
  static constexpr int arrays = Has::arrays;
  static constexpr int tested =
      can_test_literals && objects + arrays > 1 ? (objects > arrays ? objects : arrays) : 0;
  static constexpr bool has_tuple = Has::has_tuple;

  static constexpr bool has_parts = arrays == 0 && Has::ways & as_template_parts;
  // In `js::any x{7}` the braces are C++'s own, so a variable refuses none.
  static constexpr bool refuses_lists =
      Rules == rules::argument && (has_tuple || (arrays == 0 && Has::ways & as_untyped_array));
  static constexpr bool refuses_nested_lists =
      objects == 0 && arrays > 0 && (has_tuple || Has::ways & with_untyped_elements);

  using refusals = layers<refused_braces, refuses_lists && !has_parts,
                          layers<refused_nested_braces, refuses_nested_lists, no_layers>>;
  using lists = layers<template_braces, has_parts, refusals>;
  using others = layers<record_braces, Has::has_record, layers<tuple_braces, has_tuple, lists>>;
  using later_arrays = layers<list_braces, arrays ? arrays - 1 : 0, others, 1>;
  using literal_layers =
      layers<object_braces, objects, layers<tested_braces, tested, later_arrays>>;
  using braces = layers<empty_elements_braces, can_test_literals && arrays,
                        layers<empty_object_braces, can_test_literals && objects,
                               layers<list_braces, arrays != 0, literal_layers>>>;
  // Other types that take text, such as `Iterable<string>`, take a literal as they take a buffer.
  using type = layers<text_literal, (Has::ways & as_text) != 0, braces>;
};

template <class Storage, class T>
using destination =
    typename layers_for<all_spellings<T>, Storage::jst_rules>::type::template over<Storage, T>;

}  // namespace tc::jst::detail
