// Text of `char16_t` and `char8_t`. UTF-16 crosses unchanged, lone surrogates too.
#pragma once

#include "native.h"

namespace tc::thunk {

// clang-format off
// In pieces, since a call takes only so many arguments.
TC_JS_FUNCTION(int, from_utf16, (double address, double size), , {
  for (var text = "", at = address / 2, end = at + size; at < end; at += 4096) {
    text += String.fromCharCode.apply(null, HEAPU16.subarray(at, Math.min(end, at + 4096)));
  }
  return Emval.toHandle(text);
})

TC_JS_FUNCTION(void, write_utf16, (int handle, double address), , {
  for (var text = Emval.toValue(handle), i = 0; i < text.length; ++i) HEAPU16[address / 2 + i] = text.charCodeAt(i);
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::detail {

template <class T, class Character>
concept is_text_of =
    contains<std::decay_t<T>, list<Character*, const Character*, std::basic_string<Character>,
                                   std::basic_string_view<Character>>>;

// An array is a buffer, and ends at its first NUL or with the array.
template <class Character, class T>
std::basic_string_view<Character> view_of(const T& text) {
  if constexpr (std::is_array_v<T>) {
    const std::basic_string_view<Character> whole(text, std::extent_v<T>);
    return whole.substr(0, whole.find(Character()));
  } else {
    return text;
  }
}

template <is_text_of<char16_t> T>
struct native<T> {
  using type = string;
  static wire::slot encode(const T& text) {
    const auto units = view_of<char16_t>(text);
    return wire::owned_slot(
        thunk::from_utf16()(wire::address(units.data()), static_cast<double>(units.size())));
  }
};

#ifdef __cpp_char8_t
template <is_text_of<char8_t> T>
struct native<T> {
  using type = string;
  static wire::slot encode(const T& text) {
    const auto bytes = view_of<char8_t>(text);
    return wire::text_slot(reinterpret_cast<const char*>(bytes.data()), bytes.size());
  }
};
#endif

}  // namespace tc::jst::detail
