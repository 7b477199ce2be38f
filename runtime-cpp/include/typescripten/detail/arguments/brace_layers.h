// The constructors by which braces become a `T`. Each kind is a layer; see `destination.h`.
#pragma once

#include "../compare/overlap.h"
#include "../types/rank.h"
#include "../wire/template_parts.h"
#include "literal_choice.h"

namespace tc::jst::detail {

// For an unnamed parameter that only keeps one constructor from hiding another. It is a reference,
// so that it takes no `0`, `nullptr` or `{}` that ends a list.
template <class Mark>
inline Mark* no_argument = nullptr;

// An object literal, for one member of a union.
template <class Base, class T, int I>
struct object_braces : Base {
  using Base::Base;

  template <class U = T, class F = ranked_literal<U, I>, class = if_fields<F>>
  TC_JS_INLINE object_braces(F&& values, overload<I>*& = no_argument<overload<I>>)
      TC_JS_ERROR_IF_EMPTY(Base, detail::is_copied(values))
      : Base(encoded, fields_slot(values)) {}
};

template <class Element, class... Other, int... I>
auto unless_overlapping(list<Other...>, std::integer_sequence<int, I...>)
    -> if_else<any_true<overlap<Element, nth<I, list<Other...>>>...>, none, Element>;

// The element of the union's array at `I`; `none` where a list could fit an earlier array too.
template <class T, int I>
using distinct_element = decltype(detail::unless_overlapping<nth<I, elements_for<T>>>(
    elements_for<T>(), std::make_integer_sequence<int, I>()));

// An array of values.
template <class Base, class T, int I>
struct array_braces : Base {
  using Base::Base;

  template <class U = T, class E = distinct_element<U, I>, class = std::enable_if_t<found<E>>>
  TC_JS_INLINE array_braces(std::initializer_list<std::type_identity_t<in<E, parameter_mode>>> list,
                            overload<I>*& = no_argument<overload<I>>)
      : Base(encoded, wire::array_slot(list.begin(), list.size())) {}
};

// An array of object literals.
template <class Base, class T, int I>
struct object_array_braces : Base {
  using Base::Base;

  template <class U = T, class F = fields<distinct_element<U, I>>,
            std::enable_if_t<found<F> && !is_array_tested<U, distinct_element<U, I>>(), int> = 0>
  object_array_braces(std::initializer_list<std::type_identity_t<F>> list,
                      overload<I>*& = no_argument<overload<I>>)
      TC_JS_ERROR_IF_EMPTY(Base, list.size())
      : Base(encoded, array_of_fields(list)) {}
};

template <class Base, class T, int I>
using list_braces = array_braces<object_array_braces<Base, T, I>, T, I>;

// The literals of a union that no order can tell apart; see `literal_choice.h`.
template <class Base, class T, int I>
struct tested_braces : Base {
  using Base::Base;

  template <class U = T, class F = tested_literal<U, I>, std::enable_if_t<is_fields<F>, int> = I>
  TC_JS_INLINE tested_braces(F&& values, overload<I>*& = no_argument<overload<I>>)
      TC_JS_UNLESS_EMPTY(detail::is_copied(values))
      : Base(encoded, fields_slot(values)) {}

  template <class U = T, class F = fields<distinct_element<U, I>>,
            std::enable_if_t<is_array_tested<U, distinct_element<U, I>>(), long> = I>
  tested_braces(std::initializer_list<std::type_identity_t<F>> list,
                overload<I>*& = no_argument<overload<I>>) TC_JS_UNLESS_EMPTY(list.size())
      : Base(encoded, array_of_fields(list)) {}
};

// A `{}` that is meant as an object, which the tests of `literal_choice.h` would refuse.
template <class Base, class T, int>
struct empty_object_braces : Base {
  using Base::Base;

  template <class U = T, class = std::enable_if_t<(lenient_literals<U>::size > 0)>>
  empty_object_braces(no_fields&& values) : Base(encoded, fields_slot(values)) {}
};

// The same for every element of an array.
template <class Base, class T, int>
struct empty_elements_braces : Base {
  using Base::Base;

  template <class U = T, class = std::enable_if_t<may_be_empty<element_for<U>>>>
  empty_elements_braces(std::initializer_list<no_fields> list)
      : Base(encoded, array_of_fields(list)) {}
};

// An object with an index signature, as pairs of keys and values.
template <class Base, class T, int>
struct record_braces : Base {
  using Base::Base;

  template <class U = T, class V = record_for<U>, class = std::enable_if_t<found<V>>>
  record_braces(std::initializer_list<std::type_identity_t<record_entry<V>>> entries)
      : Base(encoded, pairs_slot(entries.begin(), entries.size())) {}
};

template <class Base, class T, int>
struct tuple_braces : Base {
  using Base::Base;

  template <class First, class Second, class... Others,
            class Tuple = tuple_for<T, First, Second, Others...>>
    requires found<Tuple>
  tuple_braces(First&& first, Second&& second, Others&&... others)
      : Base(encoded, tuple_slot<Tuple>(static_cast<First&&>(first), static_cast<Second&&>(second),
                                        static_cast<Others&&>(others)...)) {}
};

// The parts of a tagged template.
template <class Base, class T, int>
struct template_braces : Base {
  using Base::Base;

  template <class Part = template_part>
  template_braces(std::initializer_list<std::type_identity_t<Part>> parts)
      : Base(encoded, detail::template_strings_slot(parts)) {}
};

// Whether `T` takes an array with any elements, though it has no element type to give braces.
template <class T>
inline constexpr bool takes_any_array = same<T, any> || same<T, object>;
template <class D>
inline constexpr bool takes_any_array<ref<D>> =
    same<D, decl::Object> || (D::is_anonymous && D::types::size + D::bases::size == 0);

template <class A, class... Element>
constexpr bool is_an_element(list<Element...>) {
  return any_true<accepts<Element, A>...>;
}

template <class T, class A, class... Member>
constexpr bool is_list_mistaken_for_element(list<Member...>) {
  if constexpr (!accepts<T, A>) {
    return false;
  } else if constexpr (detail::is_an_element<A>(elements_for<T>())) {
    return false;
  } else {
    return !found<tuple_for<T, A, A>> &&
           (any_true<takes_any_array<Member>...> || found<tuple_for<T, A>>);
  }
}

// C++ reads `{7}` as `7`, which would pass unnoticed where `[7]` fits too. Clang quotes the line
// that has the constructor's name, so the advice must stay on it.
template <class Base, class T, int>
struct refused_braces : Base {
  using Base::Base;

  template <class A,
            class = std::enable_if_t<detail::is_list_mistaken_for_element<T, A>(alternatives<T>())>>
  refused_braces(std::initializer_list<A>) = delete;  // Braces make no list here: use jst::arr(x).
};

// Braces around no value or several, which an element of type `any` cannot be.
struct untyped_list {
  untyped_list();
  template <class A, class B, class... Others,
            class = std::enable_if_t<accepts_all<list<rest<any>>, A, B, Others...>>>
  untyped_list(A&&, B&&, Others&&...);
};

template <class... Element>
constexpr bool any_takes_braces(list<Element...>) {
  return any_true<(found<element_for<Element>> || found<record_for<Element>> ||
                   literals<Element>::size > 0 ||
                   detail::lists_a_tuple(alternatives<Element>()))...>;
}

// Whether `{{...}}` could mean a list of one list or object, which no constructor makes.
template <class T>
constexpr bool is_nested_list_lost() {
  if constexpr (takes_any_array<element_for<T>>) {
    return true;
  } else {
    return found<tuple_for<T, never>> && !detail::any_takes_braces(elements_for<T>());
  }
}

// C++ would drop the outer braces of `{{1, "a"}}`, and send `[1, "a"]` for `[[1, "a"]]`.
template <class Base, class T, int>
struct refused_nested_braces : Base {
  using Base::Base;

  template <class Inner = untyped_list, class U = T,
            class = std::enable_if_t<is_nested_list_lost<U>()>>
  refused_nested_braces(  // The inner braces have no type: write jst::arr(...) or jst::obj(...).
      std::initializer_list<std::type_identity_t<Inner>>) = delete;
};

}  // namespace tc::jst::detail
