// `tc::explicit_cast`, for code that was written with think-cell's range library.
#pragma once

// Define this in a program that includes that library, which has its own.
#ifndef TC_JS_NO_EXPLICIT_CAST

namespace tc {

/// A `static_cast`, under the name that think-cell's code uses.
template <class To, class From>
constexpr auto explicit_cast(From&& from) -> decltype(static_cast<To>(static_cast<From&&>(from))) {
  return static_cast<To>(static_cast<From&&>(from));
}

}  // namespace tc

#endif
