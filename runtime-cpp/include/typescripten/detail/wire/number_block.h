// Numbers that lie side by side in memory, and the typed arrays that have the same layout.
#pragma once

#include "native.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(void, heap_view, (int name, double address, double size), , {
  return new globalThis[Emval.toValue(name)](HEAPU8.buffer, address, size);
})

TC_JS_FUNCTION(int, typed_array, (int name, double address, double size, bool copied), heap_view(), {
  var view = tc_js_heap_view(name, address, size);
  return Emval.toHandle(copied ? view.slice() : view);
})

TC_JS_FUNCTION(int, number_array, (int name, double address, double size), heap_view(), {
  var array = [], at, view;
  if (!name) for (at = address / 8, size += at; at < size; ++at) array.push(HEAPF64[at]);
  else for (view = tc_js_heap_view(name, address, size), at = 0; at < size; ++at) array.push(view[at]);
  return Emval.toHandle(array);
})
// clang-format on

}  // namespace tc::thunk

namespace tc::decl {
struct ArrayBuffer;
struct SharedArrayBuffer;
}  // namespace tc::decl

namespace tc::jst::detail {

template <class Declaration, class Element, fixed_text Name>
struct typed_array_is {
  using array = ref<Declaration>;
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
      : is<typed_array_is<tc::decl::Name, Element, #Name>> {};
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

namespace tc::jst::detail {

template <class... D>
auto first_typed_array(list<ref<D>...>) -> is<first_found<typename typed_array_traits<D>::type...>>;

// The traits of the typed array that `T` is or extends, or `none`.
template <class T>
using typed_array_of = typename decltype(detail::first_typed_array(lineage<T>()))::type;

template <class Own, class Element>
constexpr bool is_laid_out_as() {
  if constexpr (std::is_integral_v<Own> && std::is_integral_v<Element> && !same<Own, bool>) {
    if (sizeof(Own) == sizeof(Element) && std::is_signed_v<Own> == std::is_signed_v<Element>)
      return true;
  }
  return same<Own, Element> ||
         (same<Element, std::uint8_t> && contains<Own, list<char, utf8_unit, std::byte>>);
}

template <class T, class... D>
using first_laid_out =
    first_found<if_else<is_laid_out_as<T, typename typed_array_traits<D>::type::element>(),
                        typename typed_array_traits<D>::type, none>...>;

// The traits of the typed array whose elements are C++'s `T`, or `none`.
template <class T>
using typed_array_for =
    first_laid_out<T, decl::Uint8Array, decl::Int8Array, decl::Int16Array, decl::Uint16Array,
                   decl::Int32Array, decl::Uint32Array, decl::Float32Array, decl::Float64Array,
                   decl::BigInt64Array, decl::BigUint64Array>;

// A new handle of a typed array with the `size` elements at `first`.
template <class Traits>
wire::id typed_array_at(const void* first, std::size_t size, bool copied) {
  return thunk::typed_array()(Traits::name(), wire::address(first), static_cast<double>(size),
                              copied);
}

// The same for an `Array`.
template <class T>
wire::id number_array_at(const T* first, std::size_t size) {
  return thunk::number_array()(same<T, double> ? 0 : typed_array_for<T>::name(),
                               wire::address(first), static_cast<double>(size));
}

}  // namespace tc::jst::detail
