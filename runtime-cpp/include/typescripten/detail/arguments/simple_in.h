// `simple_in<T>`: a field that costs next to nothing to compile while it is left out.
#pragma once

#include "in.h"

namespace tc::jst {

/// An optional field of a wide literal, whose type no braces can spell. It takes what `in` takes,
/// but each constructor looks at `Declared` only once it is offered a value.
template <class Declared, class Mode>
struct simple_in : detail::in_table<Mode> {
  simple_in() = default;

  template <class A, class = std::enable_if_t<!__is_same(detail::plain<A>, simple_in)>,
            class T = Declared, class = typename detail::argument_for<resolve<T>, A>::outcome::type>
  TC_JS_INLINE simple_in(A&& value)
      : simple_in::in_table(detail::encoded, detail::encode<resolve<T>>(static_cast<A&&>(value))) {}

  template <std::size_t N, class T = Declared>
  TC_JS_INLINE simple_in(const char (&text)[N])
      __attribute__((enable_if(__builtin_constant_p(&text[0]) &&
                                   detail::allows_text<resolve<T>>(text, N - 1),
                               "the text is not one of the allowed literals")))
      : simple_in::in_table(detail::encoded, wire::borrowed_slot(wire::literal_id(text, N - 1))) {}

  template <class A, class = std::enable_if_t<__is_same(A, string)>, class T = Declared,
            class = std::enable_if_t<detail::takes_only_literals<resolve<T>>>>
  [[deprecated("only certain strings are allowed here: pass a literal, or convert explicitly")]]  //
  simple_in(const A& text)
      : simple_in::in_table(detail::encoded, detail::encode<string>(text)) {}
};

}  // namespace tc::jst
