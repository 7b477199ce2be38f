// `js::string` with `+`, ordering, streams and `std::format`.
#pragma once

#include <compare>
#include <iosfwd>

#include "detail/types/handle_names.h"
#include "string.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(int, concatenate, (int a, int b), value(), { return Emval.toHandle(tc_js_value(a) + tc_js_value(b)); })

TC_JS_FUNCTION(int, compare_texts, (int first, int second), value(), {
  var a = tc_js_value(first), b = tc_js_value(second);
  return a < b ? -1 : a > b ? 1 : 0;
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {
namespace detail {

template <class T>
concept is_text = found<type_of<T>> && assignable<type_of<T>, string>;

template <class T>
concept may_be_appended = is_text<T> || is_number<T> || is_wide_integer<T> || same<T, char>;

template <class T>
TC_JS_INLINE wire::slot appended_slot(const T& part) {
  if constexpr (same<T, char>) {
    return wire::text_slot(&part, 1);
  } else {
    return detail::encode<any>(part);
  }
}

}  // namespace detail

/// JavaScript's `+` of a string and a text, a number or a `char`, in either order.
template <class A, class B>
  requires(detail::names_text<A> && detail::may_be_appended<B>) ||
          (detail::names_text<B> && detail::may_be_appended<A>)
/// Joins two texts, of which at least one is a JavaScript string.
string operator+(const A& a, const B& b) {
  return string(wire::adopted{
      thunk::concatenate()(detail::appended_slot(a).passed(), detail::appended_slot(b).passed())});
}

/// Makes the variable hold a longer string. Other handles of the old string keep it.
template <class S, class B>
  requires detail::same<S, string&> && detail::may_be_appended<B>
S operator+=(S&& text, const B& more) {
  return text = text + more;
}

/// By UTF-16 code units, as JavaScript's `<`.
template <detail::names_text A, detail::is_text B>
std::strong_ordering operator<=>(const A& a, const B& b) {
  return thunk::compare_texts()(a.jst_id(), detail::encode<string>(b).passed()) <=> 0;
}

/// Writes the UTF-8.
template <class Traits, detail::names_text Text>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& out,
                                             const Text& text) {
  return out << text.str();
}

}  // namespace tc::jst

// Declared here, so that only those who format pay for <format>.
_LIBCPP_BEGIN_NAMESPACE_STD
template <class, class>
struct formatter;
_LIBCPP_END_NAMESPACE_STD

namespace tc::jst::detail {

template <class Character,
          class Base = std::formatter<std::basic_string_view<Character>, Character>>
struct text_formatter : Base {
  template <class Text, class Context>
  auto format(const Text& text, Context& context) const {
    return Base::format(text.str(), context);
  }
};

}  // namespace tc::jst::detail

template <class Character>
  requires tc::jst::detail::same<Character, char>
struct std::formatter<tc::jst::string, Character> : tc::jst::detail::text_formatter<Character> {};

template <class Declaration, class Character>
  requires tc::jst::detail::same<Character, char>
struct std::formatter<tc::jst::one_of<Declaration>, Character>
    : tc::jst::detail::text_formatter<Character> {};
