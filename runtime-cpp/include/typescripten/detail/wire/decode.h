// From the wire to C++ values.
#pragma once

#include "../types/lineage.h"
#include "enum.h"
#include "number.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(double, read_number, (int handle), , { return Number(Emval.toValue(handle)); })

TC_JS_FUNCTION(double, take_number, (int handle), , {
  var value = Emval.toValue(handle);
  __emval_decref(handle);
  return Number(value);
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::detail {

template <class T>
struct value_type : is<if_else<is_literal<T>, string, T>> {};
template <>
struct value_type<never> : is<void> {};
template <class Enum, long long Value>
struct value_type<constant<Enum, Value>> : is<Enum> {};

// The C++ type of a result of JavaScript type `T`.
template <class T>
using result_of = typename value_type<T>::type;

// The same where a value is needed, as for a parameter.
template <class T>
using value_of_type = void_as_undefined<result_of<T>>;

// An element is a copy. It is const so that assigning to it, which would do nothing, is an error.
template <class T>
using read_only = if_else<std::is_class_v<T>, const T, T>;

template <class T>
inline constexpr bool is_held_by_handle =
    !std::is_scalar_v<result_of<T>> && !is_nullish<value_of_type<T>>;

// Converts a handle that stays its owner's.
template <class T>
result_of<T> read(wire::id value) {
  using R = result_of<T>;
  if constexpr (is_held_by_handle<T>) {
    return R(wire::adopted{wire::retain(value)});
  } else if constexpr (same<R, double>) {
    return thunk::read_number()(value);
  } else if constexpr (same<R, bool>) {
    return value == wire::true_id;
  } else if constexpr (is_integer_enum<R>) {
    return enum_from_number<R>(thunk::read_number()(value));
  } else if constexpr (is_declared_enum<R>) {
    return enum_from_handle<R>(value);
  } else {
    static_assert(!std::is_scalar_v<R>, "this is no JavaScript type: a number is `double`");
    return R();
  }
}

// Converts a handle and takes it over.
template <class T>
TC_JS_INLINE result_of<T> take(wire::id value) {
  if constexpr (is_held_by_handle<T>) {
    return result_of<T>(wire::adopted{value});
  } else if constexpr (same<T, double>) {
    return thunk::take_number()(value);
  } else {
    const handle owner(wire::adopted{value});
    return read<T>(value);
  }
}

template <class T>
TC_JS_INLINE result_of<T> take(double value) {
  if constexpr (is_enum_type<T>) {
    return enum_from_number<result_of<T>>(value);
  } else if constexpr (std::is_integral_v<T>) {
    return number_as<T>(value);
  } else {
    return value;
  }
}

template <class T>
TC_JS_INLINE bool take(bool value) {
  return value;
}

}  // namespace tc::jst::detail
