// Bulk data: `copy`, `view` and `to_vector`.
#pragma once

#include <vector>

#include "detail/arguments/containers.h"
#include "range.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(void, heap_view, (int name, double address, double size), , {
  return new globalThis[Emval.toValue(name)](HEAPU8.buffer, address, size);
})

TC_JS_FUNCTION(int, typed_array, (int name, double address, double size, bool copied), heap_view(), {
  var view = tc_js_heap_view(name, address, size);
  return Emval.toHandle(copied ? view.slice() : view);
})

TC_JS_FUNCTION(void, copy_out, (int array, int name, double address, double size), heap_view(), {
  tc_js_heap_view(name, address, size).set(Emval.toValue(array));
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::detail {

template <class Element, fixed_text Name>
struct typed_array_is {
  using element = Element;
  static wire::id name() { return wire::literal_id(Name.chars, Name.size); }
};

template <class Declaration>
struct typed_array_traits : is<none> {};

}  // namespace tc::jst::detail

#define TC_JS_TYPED_ARRAY(Name, Element)                     \
  namespace tc::decl {                                       \
  struct Name;                                               \
  }                                                          \
  template <>                                                \
  struct tc::jst::detail::typed_array_traits<tc::decl::Name> \
      : is<typed_array_is<Element, #Name>> {};
TC_JS_TYPED_ARRAY(Int8Array, std::int8_t)
TC_JS_TYPED_ARRAY(Uint8Array, std::uint8_t)
TC_JS_TYPED_ARRAY(Uint8ClampedArray, std::uint8_t)
TC_JS_TYPED_ARRAY(Int16Array, std::int16_t)
TC_JS_TYPED_ARRAY(Uint16Array, std::uint16_t)
TC_JS_TYPED_ARRAY(Int32Array, std::int32_t)
TC_JS_TYPED_ARRAY(Uint32Array, std::uint32_t)
TC_JS_TYPED_ARRAY(Float32Array, float)
TC_JS_TYPED_ARRAY(Float64Array, double)
TC_JS_TYPED_ARRAY(BigInt64Array, std::int64_t)
TC_JS_TYPED_ARRAY(BigUint64Array, std::uint64_t)
#undef TC_JS_TYPED_ARRAY

namespace tc::jst {
namespace detail {

template <class... D>
auto first_typed_array(list<ref<D>...>) -> is<first_found<typename typed_array_traits<D>::type...>>;

// The traits of the typed array that `T` is or extends, or `none`.
template <class T>
using typed_array_of = typename decltype(detail::first_typed_array(lineage<T>()))::type;

template <class Own, class Element>
inline constexpr bool is_laid_out_as =
    same<Own, Element> ||
    (same<Element, std::uint8_t> && contains<Own, list<char, utf8_unit, std::byte>>) ||
    (std::is_integral_v<Own> && std::is_integral_v<Element> && !same<Own, bool> &&
     sizeof(Own) == sizeof(Element) && std::is_signed_v<Own> == std::is_signed_v<Element>);

template <class R, class Array>
concept has_elements_of =
    is_laid_out_as<plain<decltype(*range_data<R>())>,
                   typename typed_array_traits<declaration_of<Array>>::type::element>;

// A span's elements are not its own, so they are no more const when it is.
template <class R>
concept outlives_the_call =
    std::is_lvalue_reference_v<R> || same<range_data<plain<R>>, range_data<const plain<R>>>;

template <class Array, class R>
Array typed_array_over(R& elements, bool copied) {
  return Array(wire::adopted{
      thunk::typed_array()(typed_array_of<Array>::name(), wire::address(std::data(elements)),
                           static_cast<double>(std::size(elements)), copied)});
}

}  // namespace detail

// A new typed array with the elements of a contiguous range.
template <class Array, detail::has_elements_of<Array> R>
Array copy(R&& elements) {
  return detail::typed_array_over<Array>(elements, true);
}

// A typed array over the range's own memory. Valid until the range is freed or memory grows.
template <class Array, detail::has_elements_of<Array> R>
  requires detail::outlives_the_call<R>
Array view(R&& elements) {
  return detail::typed_array_over<Array>(elements, false);
}

// The elements of any iterable. Typed arrays and arrays of numbers take one bulk copy.
template <detail::is_handle A, class Range = detail::range_of<typename A::jst_type>,
          class Iterator = typename Range::iterator>
auto to_vector(const A& array) {
  using bulk = detail::first_found<
      detail::typed_array_of<typename A::jst_type>,
      std::conditional_t<detail::same<Iterator, index_iterator<double>>,
                         detail::typed_array_traits<decl::Float64Array>::type, detail::none>>;
  if constexpr (detail::found<bulk>) {
    const double size = thunk::length()(array.jst_id());
    std::vector<typename bulk::element> elements(static_cast<std::size_t>(size));
    if (size > 0) {
      thunk::copy_out()(array.jst_id(), bulk::name(), wire::address(elements.data()), size);
    }
    return elements;
  } else {
    return std::vector<typename Iterator::value_type>(Range::begin(array.jst_id()),
                                                      Range::end(array.jst_id()));
  }
}

}  // namespace tc::jst
