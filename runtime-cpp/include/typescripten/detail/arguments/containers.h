// C++ ranges as arrays, pairs as tuples and `std::optional` as a value that may be absent.
#pragma once

#include <iterator>
#include <optional>

#include "call_inference.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(int, number_array, (double address, double size), , {
  for (var array = [], at = address / 8, end = at + size; at < end; ++at) array.push(HEAPF64[at]);
  return Emval.toHandle(array);
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::detail {

// Strings and handles can be iterated too, but have JavaScript types of their own.
template <class R>
concept is_cpp_range = !found<type_of<R>> && requires(R& range) {
  std::begin(range) != std::end(range);
} && !is_callable<plain<R>>;

template <class R>
using range_reference = decltype(*std::begin(std::declval<R&>()));

// What stands for an element: `vector<bool>` gives proxies.
template <class R>
concept holds_bools = same<typename plain<R>::value_type, bool>;
template <class R>
using range_element = std::conditional_t<holds_bools<R>, bool, range_reference<R>>;

// The pointer to the elements of a contiguous range.
template <class R>
using range_data = decltype(std::data(std::declval<R&>()));

template <class R>
concept is_block_of_doubles = same<plain<decltype(*range_data<R>())>, double>;

template <class Target>
using wanted_element = std::conditional_t<same<Target, any> || same<Target, object>, any,
                                          typename array_element<Target>::type>;

template <class Element, class A>
constexpr bool holds_element() {
  if constexpr (found<Element>) return accepts<Element, A>;
  return false;
}

template <class A, class... T>
auto element_taking(list<T...>)
    -> is<nth<first_true({holds_element<wanted_element<T>, A>()...}), list<wanted_element<T>...>>>;

template <is_cpp_range R>
struct contextual<R> {
  template <class Target, class A>
  using element =
      typename decltype(detail::element_taking<range_element<A>>(alternatives<Target>()))::type;

  template <class Target, class A>
  static constexpr bool accepted() {
    if constexpr (is_cpp_range<A>) return found<element<Target, A>>;
    return false;
  }

  template <class Target, class A>
  static wire::slot encode(A&& range) {
    if constexpr (is_block_of_doubles<A>) {
      const auto size = static_cast<double>(std::size(range));
      return wire::owned_slot(thunk::number_array()(wire::address(std::data(range)), size));
    } else {
      const wire::id array = thunk::new_array()();
      for (auto&& each : range) {
        thunk::push()(
            array,
            detail::encode<element<Target, A>>(static_cast<range_element<A>&&>(each)).passed());
      }
      return wire::owned_slot(array);
    }
  }
};

template <class A>
using natural_or_any = first_found<typename natural_type<plain<A>>::type, any>;

template <is_cpp_range R>
struct natural_type<R> : is<ref<decl::Array<natural_or_any<range_element<R>>>>> {};

template <class First, class Second>
struct contextual<std::pair<First, Second>> {
  template <class Target>
  using tuple_type = tuple_for<std::conditional_t<same<Target, any>, tuple<any, any>, Target>,
                               const First&, const Second&>;

  template <class Target, class A>
  static constexpr bool accepted() {
    return found<tuple_type<Target>>;
  }

  template <class Target>
  static wire::slot encode(const std::pair<First, Second>& pair) {
    return tuple_slot<tuple_type<Target>>(pair.first, pair.second);
  }
};

template <class First, class Second>
struct natural_type<std::pair<First, Second>>
    : is<tuple<natural_or_any<First>, natural_or_any<Second>>> {};

// Absence is `undefined`, or `null` where only that is allowed.
template <>
struct contextual<std::nullopt_t> {
  template <class Target, class A>
  static constexpr bool accepted() {
    return assignable<undefined, Target> || assignable<null, Target>;
  }

  template <class Target>
  static wire::slot encode(std::nullopt_t) {
    return wire::borrowed_slot(assignable<undefined, Target> ? wire::undefined_id : wire::null_id);
  }
};

template <class T>
struct contextual<std::optional<T>> {
  template <class Target, class A>
  static constexpr bool accepted() {
    return accepts<Target, std::nullopt_t> && accepts<Target, decltype(*std::declval<A>())>;
  }

  template <class Target, class A>
  static wire::slot encode(A&& value) {
    return value ? detail::encode<Target>(*static_cast<A&&>(value))
                 : detail::encode<Target>(std::nullopt);
  }
};

template <class T>
struct natural_type<std::optional<T>> : is<optional<natural_or_any<T>>> {};

}  // namespace tc::jst::detail
