// A JavaScript number as a C++ arithmetic type.
#pragma once

#include <limits>
#include <type_traits>

#include "../../import.h"

namespace tc::jst::detail {

// The one rule for a number that does not fit: an integer drops the fraction, stops at the ends of
// its range, and is 0 for NaN. A plain cast would be undefined there, and differ with -O2.
template <class T>
TC_JS_INLINE constexpr T number_as(double number) {
  if constexpr (std::is_integral_v<T>) {
    using limits = std::numeric_limits<T>;
    if (number >= static_cast<double>(limits::max())) return limits::max();
    if (number > static_cast<double>(limits::min())) return static_cast<T>(number);
    return number == number ? limits::min() : T();
  } else {
    return static_cast<T>(number);
  }
}

}  // namespace tc::jst::detail
