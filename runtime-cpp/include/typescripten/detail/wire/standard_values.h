// `nullptr`, 64-bit integers, plain enums and `std::chrono` on their way to JavaScript.
#pragma once

#include "../types/cpp_types.h"
#include "encode.h"
#include "number.h"

namespace tc::decl {
struct Date;
}

namespace tc::thunk {

// clang-format off
// 64-bit integers cross in halves, which needs no -sWASM_BIGINT.
TC_JS_FUNCTION(int, new_bigint, (double high, double low), , {
  return Emval.toHandle((BigInt(high) << BigInt(32)) + BigInt(low));
})

TC_JS_FUNCTION(void, inexact_number, (double high, double low), , {
  throw new RangeError("typescripten: a number cannot hold " + ((BigInt(high) << BigInt(32)) + BigInt(low)) + " exactly");
})

TC_JS_FUNCTION(int, new_date, (double milliseconds), , { return Emval.toHandle(new Date(milliseconds)); })
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::detail {

template <>
struct native<std::nullptr_t> {
  using type = null;
  static wire::slot encode(std::nullptr_t) { return wire::borrowed_slot(wire::null_id); }
};

// Throws a `RangeError` if no `double` is equal to the integer.
template <class T>
TC_JS_INLINE wire::slot exact_number_slot(T value) {
  const auto number = static_cast<double>(value);
  if constexpr (sizeof(T) == 8) {
    // The largest value rounds up to one that is out of range.
    if (number_as<T>(number) != value || value == std::numeric_limits<T>::max()) {
      thunk::inexact_number()(static_cast<double>(value >> 32), static_cast<std::uint32_t>(value));
    }
  }
  return wire::number_slot(number);
}

// With -sMEMORY64, `size_t` is wide too, but always a number.
template <class T>
concept is_wide_integer = is_64_bit_integer<T> && !is_number<T>;

template <is_wide_integer T>
struct native<T> {
  using type = bigint;
  static wire::slot encode(T value) {
    return wire::owned_slot(
        thunk::new_bigint()(static_cast<double>(value >> 32), static_cast<std::uint32_t>(value)));
  }
};

template <is_wide_integer T>
struct adapter<T> {
  template <class Target, rules Rules>
  static constexpr bool fits() {
    return assignable<double, Target, Rules>;
  }

  template <class Target>
  TC_JS_INLINE static wire::slot encode(T value) {
    return exact_number_slot(value);
  }
};

template <class Enum>
TC_JS_INLINE wire::slot cpp_enum_slot(Enum value) {
  return exact_number_slot(static_cast<std::underlying_type_t<Enum>>(value));
}

// As in C++, an `enum class` needs a cast to be a number.
template <is_plain_enum Enum>
struct native<Enum> {
  using type = double;
  TC_JS_INLINE static wire::slot encode(Enum value) { return detail::cpp_enum_slot(value); }
};

template <class Duration>
double milliseconds_of(Duration span) {
  using period = typename Duration::period;
  const auto count = static_cast<double>(span.count());
  // One division, so that a whole number of milliseconds comes out whole.
  if constexpr (period::den % 1000 == 0) return count * period::num / (period::den / 1000);
  return count * period::num * 1000 / period::den;
}

template <is_duration T>
struct native<T> {
  using type = double;
  static wire::slot encode(T span) { return wire::number_slot(detail::milliseconds_of(span)); }
};

template <is_calendar_time T>
struct native<T> {
  using type = ref<decl::Date>;
  static wire::slot encode(T time) {
    return wire::owned_slot(
        thunk::new_date()(__builtin_floor(detail::milliseconds_of(time.time_since_epoch()))));
  }
};

}  // namespace tc::jst::detail
