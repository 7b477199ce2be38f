// The constructors by which text becomes a `T` that takes only some strings.
#pragma once

#include "storage.h"

namespace tc::jst::detail {

// A string literal, and no other array: only a literal's address is a constant to clang.
template <class Base, class T, int>
struct text_literal : Base {
  using Base::Base;

  text_literal()
    requires same<Base, in_table<wide_optional_mode>>
  = default;

  template <std::size_t N>
  TC_JS_INLINE text_literal(const char (&text)[N])
      __attribute__((enable_if(__builtin_constant_p(&text[0]) && allows_text<T>(text, N - 1),
                               "the text is not one of the allowed literals")))
      : Base(encoded, wire::borrowed_slot(wire::literal_id(text, N - 1))) {}
};

}  // namespace tc::jst::detail
