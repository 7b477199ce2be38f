// The bases of `in`: where it puts a value, and the braces for the later members of a union.
#pragma once

#include "../compare/overlap.h"
#include "../types/rank.h"
#include "literal_choice.h"

namespace tc::jst::detail {

// Where the value goes: a slot, for one call.
struct passing : wire::slot {
  template <class S>
    requires same<S, wire::slot>
  TC_JS_INLINE constexpr explicit passing(const S& value) : slot(value) {}
  static constexpr rules jst_rules = rules::argument;
};

// Or a handle, to keep.
struct keeping : handle {
  template <class S>
    requires same<S, wire::slot>
  TC_JS_INLINE explicit keeping(const S& value) : handle(wire::keep(value)) {}
  template <class W>
    requires same<W, wire::adopted>
  TC_JS_INLINE explicit keeping(W value) : handle(value) {}
  static constexpr rules jst_rules = rules::declared;
};

struct variable_mode;

// `in` takes the object literals of so many members of a union itself, and inherits the rest.
inline constexpr int ranked_literals = 4;

template <class Base, class T, int I>
struct further_literal : Base {
  using Base::Base;

  // Without the second parameter, the constructors of a derived class would hide it.
  template <class U = T, class F = ranked_literal<U, I>, class = if_fields<F>>
  TC_JS_INLINE further_literal(F&& values, overload<I>* = nullptr)
      TC_JS_ERROR_IF_EMPTY(Base, detail::is_copied(values))
      : Base(fields_slot(values)) {}
};

template <class Element, class... Other, int... I>
auto unless_overlapping(list<Other...>, std::integer_sequence<int, I...>)
    -> std::conditional_t<any_true<overlap<Element, nth<I, list<Other...>>>...>, none, Element>;

// `none` where one list could fit this array and an earlier one, which would be ambiguous.
template <class T, int I>
using further_element = decltype(detail::unless_overlapping<nth<I, elements_for<T>>>(
    elements_for<T>(), std::make_integer_sequence<int, I>()));

template <class Base, class T, int I>
struct further_array : Base {
  using Base::Base;

  template <class U = T, class E = further_element<U, I>>
    requires found<E>
  further_array(std::initializer_list<std::type_identity_t<in<E, parameter_mode>>> elements,
                overload<I>* = nullptr)
      : Base(wire::array_slot(elements.begin(), elements.size())) {}
  template <class U = T, class F = fields<further_element<U, I>>, class = void>
    requires(found<F> && !is_array_tested<T, F>())
  further_array(std::initializer_list<std::type_identity_t<F>> elements, overload<I>* = nullptr)
      TC_JS_ERROR_IF_EMPTY(Base, elements.size())
      : Base(array_of_fields(elements)) {}
};

// What `in` and the layers above leave out; see `literal_choice.h`.
template <class Base, class T, int I>
struct tested_braces : Base {
  using Base::Base;

  template <class U = T, class F = tested_literal<U, I>, std::enable_if_t<is_fields<F>, int> = I>
  TC_JS_INLINE tested_braces(F&& values, overload<I>* = nullptr)
      TC_JS_UNLESS_EMPTY(detail::is_copied(values))
      : Base(fields_slot(values)) {}

  template <class U = T, class F = fields<further_element<U, I>>,
            std::enable_if_t<is_array_tested<U, F>(), int> = I>
  tested_braces(std::initializer_list<std::type_identity_t<F>> elements, overload<I>* = nullptr)
      TC_JS_UNLESS_EMPTY(elements.size())
      : Base(array_of_fields(elements)) {}
};

// `Base` under one `Layer` for each position from `First` up to `End`. The first is outermost, so
// that its constructors are preferred.
template <template <class, class, int> class Layer, class Base, class T, int First, int End>
struct layers : is<Base> {};
template <template <class, class, int> class Layer, class Base, class T, int First, int End>
using layered = typename layers<Layer, Base, T, First, End>::type;
template <template <class, class, int> class Layer, class Base, class T, int First, int End>
  requires(First < End)
struct layers<Layer, Base, T, First, End>
    : is<Layer<layered<Layer, Base, T, First + 1, End>, T, First>> {};

// Each layer inherits the constructors of all below it, so their cost grows with the square.
inline constexpr int most_literals = 32;

template <class... Member>
inline constexpr int object_count = positions_of_true<is_ref<Member>...>().size;

template <class Base, class T, class Members = alternatives<T>>
struct destination_of : is<Base> {};
template <class Base, class T, class... Member>
  requires(object_count<Member...> > 1)
struct destination_of<Base, T, list<Member...>> {
  static constexpr int count =
      object_count<Member...> < most_literals ? object_count<Member...> : most_literals;
  using arrays = layered<further_array, Base, T, 1, elements_for<T>::size>;
  using tested = layered<tested_braces, arrays, T, 0, can_test_literals ? count : 0>;
  using type = layered<further_literal, tested, T, ranked_literals, count>;
};

template <class T, class Mode>
using destination =
    typename destination_of<std::conditional_t<same<Mode, variable_mode>, keeping, passing>,
                            resolve<T>>::type;

}  // namespace tc::jst::detail
