// Assertions for test programs. Each one reports on standard error, where the runner counts them.
#pragma once
#pragma clang system_header  // So that CHECK_EQ(size, 3) gives no warning about signs.

#include <cstdio>
#include <string_view>
#include <type_traits>

#define CHECK(...) ::check::that(static_cast<bool>(__VA_ARGS__), #__VA_ARGS__, __LINE__)
#define CHECK_EQ(...) ::check::equal(__VA_ARGS__, #__VA_ARGS__, __LINE__)
#define CHECK_TYPE(expression, ...) \
  static_assert(std::is_same_v<std::remove_cv_t<decltype(expression)>, __VA_ARGS__>)

// Guards a snippet that must not compile. The runner turns it on.
#define WRONG(name, text_in_first_error) WRONG_##name

namespace check {

// A run is over when main has returned and each begin_async() has had its end_async().
inline void begin_async() { std::fputs("[check] begin\n", stderr); }
inline void end_async() { std::fputs("[check] end\n", stderr); }

inline void that(bool holds, const char* text, int line) {
  if (holds) {
    std::fputs("[check] passed\n", stderr);
  } else {
    std::fprintf(stderr, "[check] failed at line %d: %s\n", line, text);
  }
}

template <class T>
void print(const T& value) {
  if constexpr (std::is_arithmetic_v<T> || std::is_enum_v<T>) {
    std::fprintf(stderr, "%.17g", static_cast<double>(value));
  } else if constexpr (std::is_convertible_v<const T&, std::string_view>) {
    const std::string_view text = value;
    std::fprintf(stderr, "\"%.*s\"", static_cast<int>(text.size()), text.data());
  } else if constexpr (requires { value.str(); }) {
    print(value.str());
  } else {
    std::fputs("(not printable)", stderr);
  }
}

template <class Actual, class Expected>
void equal(const Actual& actual, const Expected& expected, const char* text, int line) {
  if (actual == expected) return that(true, text, line);
  std::fprintf(stderr, "[check] failed at line %d: %s: got ", line, text);
  print(actual);
  std::fputs(", expected ", stderr);
  print(expected);
  std::fputs("\n", stderr);
}

}  // namespace check
