// The base that gives a `T` its constructors from braces and from text.
//
// A type gets only the layers that it can use. That keeps a handle type cheap to compile, and its
// errors short, since clang lists every constructor. Where two layers fit equally well, clang
// prefers the outer one.
#pragma once

#include "brace_layers.h"
#include "text_literal.h"

namespace tc::jst::detail {

// How many members of a union can be written in each way. Most types agree in this, and so share
// the work of choosing layers.
struct spellings {
  int objects = 0;
  int arrays = 0;
  int tuples = 0;
  int records = 0;
  int untyped_arrays = 0;
  int template_parts = 0;
  int texts = 0;
  bool is_first_element_untyped = false;
};

constexpr spellings operator+(spellings all, const spellings& member) {
  if (all.arrays == 0) all.is_first_element_untyped = member.is_first_element_untyped;
  all.objects += member.objects;
  all.arrays += member.arrays;
  all.tuples += member.tuples;
  all.records += member.records;
  all.untyped_arrays += member.untyped_arrays;
  all.template_parts += member.template_parts;
  all.texts += member.texts;
  return all;
}

template <class T>
inline constexpr spellings spellings_of = {
    .untyped_arrays = __is_same(T, any) || __is_same(T, object),
    .texts = __is_same(T, any) || __is_same(T, string)};
template <class D>
inline constexpr spellings spellings_of<one_of<D>> = {.texts = 1};
template <fixed_text Text>
inline constexpr spellings spellings_of<literal<Text>> = {.texts = 1};
template <class... T>
inline constexpr spellings spellings_of<tuple<T...>> = {.tuples = 1};
template <class D>
inline constexpr spellings spellings_of<ref<D>> = {
    .objects = !__is_same(typename fields_for<ref<D>>::type, none),
    .arrays = !__is_same(typename array_element<ref<D>>::type, none),
    .records = D::indexes::size > 0,
    .untyped_arrays = takes_any_array<ref<D>>,
    .template_parts = __is_same(ref<D>, template_strings),
    .is_first_element_untyped = takes_any_array<typename array_element<ref<D>>::type>};

template <class Members>
inline constexpr spellings all_spellings;
template <class... Member>
inline constexpr spellings all_spellings<list<Member...>> =
    sum<spellings>({spellings_of<Member>...});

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

template <spellings Has, rules Rules>
struct layers_for {
  static constexpr int objects = Has.objects < most_literals ? Has.objects : most_literals;
  static constexpr int arrays = Has.arrays;
  static constexpr int tested =
      can_test_literals && objects + arrays > 1 ? (objects > arrays ? objects : arrays) : 0;
  static constexpr bool has_tuple = Has.tuples > 0;
  static constexpr bool has_record = arrays == 0 && Has.records > 0;
  static constexpr bool has_parts = arrays == 0 && Has.template_parts > 0;
  // In `js::any x{7}` the braces are C++'s own, so a variable refuses none.
  static constexpr bool refuses_lists =
      Rules == rules::argument && (has_tuple || (arrays == 0 && Has.untyped_arrays > 0));
  static constexpr bool refuses_nested_lists =
      objects == 0 && (Has.is_first_element_untyped || (has_tuple && arrays > 0));

  using refusals = layers<refused_braces, refuses_lists && !has_parts,
                          layers<refused_nested_braces, refuses_nested_lists, no_layers>>;
  using lists = layers<template_braces, has_parts, refusals>;
  using others = layers<record_braces, has_record, layers<tuple_braces, has_tuple, lists>>;
  using later_arrays = layers<list_braces, arrays ? arrays - 1 : 0, others, 1>;
  using literal_layers =
      layers<object_braces, objects, layers<tested_braces, tested, later_arrays>>;
  using braces = layers<empty_elements_braces, can_test_literals && arrays,
                        layers<empty_object_braces, can_test_literals && objects,
                               layers<list_braces, arrays != 0, literal_layers>>>;
  // Other types that take text, such as `Iterable<string>`, take a literal as they take a buffer.
  using type = layers<text_literal, (Has.texts > 0), braces>;
};

// A class and no alias, so that its two users, which name it often, compute it once.
template <class Storage, class T>
struct destination_of {
  using type = typename layers_for<all_spellings<alternatives<T>>,
                                   Storage::jst_rules>::type::template over<Storage, T>;
};

template <class Storage, class T>
using destination = typename destination_of<Storage, T>::type;

}  // namespace tc::jst::detail
