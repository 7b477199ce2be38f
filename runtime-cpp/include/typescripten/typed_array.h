// Bulk data: `copy`, `view` and `to_vector`.
#pragma once

#include <vector>

#include "detail/arguments/containers.h"
#include "range.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(void, copy_out, (int array, int name, double address, double size), heap_view(), {
  tc_js_heap_view(name, address, size).set(Emval.toValue(array));
})

TC_JS_FUNCTION(void, copy_in, (int array, int name, double address, double size, double offset), heap_view(), {
  Emval.toValue(array).set(tc_js_heap_view(name, address, size), offset);
})

TC_JS_FUNCTION(int, bytes_of, (int handle), , {
  var source = Emval.toValue(handle);
  return Emval.toHandle(ArrayBuffer.isView(source) ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength) : new Uint8Array(source));
})
// clang-format on

}  // namespace tc::thunk

namespace tc::decl {
struct DataView;
}

namespace tc::jst {
namespace detail {

template <class Array>
using array_traits = typename typed_array_traits<declaration_of<Array>>::type;

template <class T, class Array>
concept is_element_of = is_laid_out_as<T, typename array_traits<Array>::element>();

template <class T, class Array>
concept is_viewed_as =
    is_element_of<T, Array> || (same<typename array_traits<Array>::element, std::uint8_t> &&
                                (std::is_trivially_copyable_v<T> || same<T, void>));

// A copy of wider numbers as bytes would look like a conversion of each.
template <class T, class Array>
concept is_copied_as =
    is_element_of<T, Array> || (is_viewed_as<T, Array> && !std::is_arithmetic_v<T>);

template <class R>
concept outlives_the_call = std::is_lvalue_reference_v<R> || is_borrowing<R>;

template <class Array, class T>
Array typed_array_over(const T* first, std::size_t count, bool copied) {
  using unit = if_else<same<T, void>, std::byte, T>;
  const std::size_t size = count * (sizeof(unit) / sizeof(typename array_traits<Array>::element));
  return Array(wire::adopted{typed_array_at<array_traits<Array>>(first, size, copied)});
}

// Elements that are both numbers or both 64-bit integers, which `set` converts.
template <class R, class Element>
concept is_set_in_bulk = is_cpp_range<R> && is_block<R> &&
                         is_64_bit_integer<block_element<R>> == is_64_bit_integer<Element>;

template <class Base, class Element>
struct typed_array_members : Base {
  using Base::set;

  /// Copies a contiguous range straight from C++'s memory, which is safe since `set` keeps nothing.
  template <is_set_in_bulk<Element> R, class Offset = double>
    requires accepts<double, Offset>
  void set(R&& elements, Offset offset = 0) const {
    thunk::copy_in()(receiver_access::id(*this), typed_array_for<block_element<R>>::name(),
                     wire::address(std::data(elements)), static_cast<double>(std::size(elements)),
                     detail::encode<double>(offset).payload);
  }
};

// `--only` may have left a typed array without members.
template <class D>
  requires found<typename typed_array_traits<D>::type> &&
           (!same<typename layer_at<ref<D>, 0>::type, inherited<ref<D>, 1>>)
struct top_layer<ref<D>> : is<typed_array_members<typename layer_at<ref<D>, 0>::type,
                                                  typename typed_array_traits<D>::type::element>> {
};

template <class... T>
constexpr bool holds_only_bytes(list<T...>) {
  return all_true<contains<declaration_of<T>,
                           list<decl::ArrayBuffer, decl::SharedArrayBuffer, decl::DataView>>...>;
}

template <class Traits>
auto vector_of_block(wire::id array) {
  const double size = thunk::length()(array);
  std::vector<typename Traits::element> elements(static_cast<std::size_t>(size));
  if (size > 0) thunk::copy_out()(array, Traits::name(), wire::address(elements.data()), size);
  return elements;
}

}  // namespace detail

/// A new typed array with the elements of a contiguous range. A `Uint8Array` also takes the bytes
/// of trivially copyable structs.
template <class Array, class R>
  requires detail::is_copied_as<detail::block_element<R>, Array>
Array copy(R&& elements) {
  return detail::typed_array_over<Array>(std::data(elements), std::size(elements), true);
}

/// The same for `count` elements from `first` on.
template <class Array, class T>
  requires detail::is_copied_as<T, Array>
Array copy(const T* first, std::size_t count) {
  return detail::typed_array_over<Array>(first, count, true);
}

/// A typed array over the range's own memory. Valid until the range is freed or memory grows. A
/// `Uint8Array` shows the bytes of any trivially copyable elements.
template <class Array, class R>
  requires detail::is_viewed_as<detail::block_element<R>, Array> && detail::outlives_the_call<R>
Array view(R&& elements) {
  return detail::typed_array_over<Array>(std::data(elements), std::size(elements), false);
}

/// The same for `count` elements from `first` on.
template <class Array, class T>
  requires detail::is_viewed_as<T, Array>
Array view(const T* first, std::size_t count) {
  return detail::typed_array_over<Array>(first, count, false);
}

/// The bytes of an `ArrayBuffer`, a `SharedArrayBuffer` or a `DataView`.
template <detail::is_handle A>
  requires(detail::holds_only_bytes(detail::alternatives<typename A::jst_type>()))
auto to_vector(const A& buffer) {
  const handle bytes(wire::adopted{thunk::bytes_of()(buffer.jst_id())});
  return detail::vector_of_block<
      detail::typed_array_for<std::conditional_t<true, std::uint8_t, A>>>(bytes.jst_id());
}

/// The elements of any iterable. Typed arrays and arrays of numbers take one bulk copy.
template <detail::is_handle A, class Range = detail::range_of<typename A::jst_type>,
          class Iterator = typename Range::iterator>
auto to_vector(const A& array) {
  using bulk = detail::first_found<
      detail::typed_array_of<typename A::jst_type>,
      detail::if_else<detail::same<Iterator, index_iterator<double>>,
                      detail::typed_array_traits<decl::Float64Array>::type, detail::none>>;
  if constexpr (detail::found<bulk>) {
    return detail::vector_of_block<bulk>(array.jst_id());
  } else {
    return std::vector<typename Iterator::value_type>(Range::begin(array.jst_id()),
                                                      Range::end(array.jst_id()));
  }
}

}  // namespace tc::jst
