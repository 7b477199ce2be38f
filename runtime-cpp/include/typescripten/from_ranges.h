// JavaScript arrays and strings made from C++ ranges, under the names of think-cell's runtime.
#pragma once

#include "ref.h"
#include "string.h"

namespace tc::jst {
namespace detail {

template <class Given, class Range>
using element_or_natural = if_else<same<Given, void>, natural_or_any<range_element<Range>>, Given>;

}  // namespace detail

/// A new array with the range's elements. `T` defaults to their own JavaScript type.
template <class T = void, class Range, class Element = detail::element_or_natural<T, Range>>
ref<decl::Array<Element>> make_Array(Range&& range) {
  using array = ref<decl::Array<Element>>;
  const wire::id made = thunk::new_array()();
  for (auto&& each : range) {
    using given = detail::range_element<Range>;
    if constexpr (detail::accepts<Element, given>) {
      thunk::push()(made, detail::encode<Element>(static_cast<given&&>(each)).passed());
    } else {
      static_assert(std::is_constructible_v<Element, given>,
                    "an element of the range does not fit the array");
      thunk::push()(made, detail::encode<Element>(Element(static_cast<given&&>(each))).passed());
    }
  }
  return array(wire::adopted{made});
}

/// As `make_Array`, for a `ReadonlyArray`.
template <class T = void, class Range, class Element = detail::element_or_natural<T, Range>>
ref<decl::ReadonlyArray<Element>> make_ReadonlyArray(Range&& range) {
  return jst::make_Array<Element>(static_cast<Range&&>(range));
}

/// The texts or ranges of `char`, which hold UTF-8, joined into one string.
template <class... Range>
auto make_string(Range&&... ranges) {
  std::string text;
  (detail::append_chars(text, ranges), ...);
  return std::conditional_t<true, string, list<Range...>>(text);
}

}  // namespace tc::jst
