// `js::bigint` and 64-bit integers. They cross in halves, which needs no -sWASM_BIGINT.
#pragma once

#include "detail/access/value.h"
#include "detail/wire/standard_values.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(int, bigint_half, (int handle, bool isSigned, int shift), , {
  var value = Emval.toValue(handle);
  if (value !== (isSigned ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value))) {
    throw new RangeError("typescripten: " + value + " does not fit " + (isSigned ? "a signed" : "an unsigned") + " 64-bit integer");
  }
  return Number(BigInt.asIntN(32, value >> BigInt(shift)));
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {

/// A JavaScript `bigint`. It converts from `long long`, and back with `static_cast`.
struct bigint : detail::value<bigint> {
  using value::value;
  bigint(const bigint&) = default;
  bigint(bigint&&) = default;
  TC_JS_ASSIGNABLE(bigint)

  /// Throws a JavaScript `RangeError` if the value does not fit.
  template <detail::is_64_bit_integer T>
  explicit operator T() const {
    const auto half = [this](int shift) -> std::uint64_t {
      return static_cast<std::uint32_t>(thunk::bigint_half()(jst_id(), std::is_signed_v<T>, shift));
    };
    return static_cast<T>(half(32) << 32 | half(0));
  }
};

}  // namespace tc::jst
