// C++ values whose JavaScript type is the same wherever they are passed.
#pragma once

#include <string>
#include <string_view>

#include "../types/field.h"
#include "decode.h"

namespace tc::jst {

/// One string as a type, as `"click"_s` makes it.
template <fixed_text Text>
struct literal {
  static constexpr std::string_view view() { return {Text.chars, Text.size}; }

  constexpr literal() = default;
  constexpr literal(const literal&) = default;
  // Only for variables, so that `"a"_s = "a"_s` makes a field.
  constexpr literal& operator=(const literal&) & = default;
  constexpr literal& operator=(literal&&) & = default;

  // `"key"_s = value` is a field of `jst::obj`.
  template <class A>
  [[nodiscard]] constexpr literal_field<literal, detail::owned<A>> operator=(A&& value) const& {
    return {static_cast<A&&>(value)};
  }

  // A string literal, and no other array: only a literal's address is a constant to clang.
  template <std::size_t N>
  [[nodiscard]] constexpr literal_field<literal, static_text> operator=(const char (&value)[N])
      const& __attribute__((enable_if(__builtin_constant_p(&value[0]), ""))) {
    return {{value, N - 1}};
  }

  template <class B, std::enable_if_t<detail::same<B, bool>, int> = 0>
  [[nodiscard]] constexpr literal_field<literal, known_bool<true>> operator=(
      B value) const& __attribute__((enable_if(value, ""))) {
    return {};
  }
  template <class B, std::enable_if_t<detail::same<B, bool>, long> = 0>
  [[nodiscard]] constexpr literal_field<literal, known_bool<false>> operator=(
      B value) const& __attribute__((enable_if(!value, ""))) {
    return {};
  }

  // `"key"_s = {1, 2, 3}`, for elements of one C++ type.
  template <class T, int N>
  [[nodiscard]] constexpr auto operator=(T (&&elements)[N]) const& {
    return *this = detail::elements_of_list(elements, std::make_integer_sequence<int, N>());
  }
};

namespace detail {

// `type` is the JavaScript type of a C++ `T`, and `encode` puts a `T` on the wire.
template <class T>
struct native {
  using type = none;
};

template <class T>
concept is_handle = std::is_base_of_v<handle, T>;

template <class T>
  requires std::is_class_v<T> && is_handle<T>
struct native<T> {
  using type = typename T::jst_type;
  TC_JS_INLINE static wire::slot encode(const handle& value) {
    return wire::borrowed_slot(value.jst_id());
  }
};

// The type of a `u8` character, which is `char` with -fno-char8_t.
using utf8_unit = decltype(u8'a');

template <class T>
inline constexpr bool is_character =
    contains<T, list<char, wchar_t, utf8_unit, char16_t, char32_t>>;

template <class T>
concept is_number = same<T, double> || same<T, float> || same<T, std::size_t> ||
                    (std::is_integral_v<T> && sizeof(T) <= 4 && !same<T, bool> && !is_character<T>);

template <is_number T>
struct native<T> {
  using type = double;
  TC_JS_INLINE static wire::slot encode(T value) {
    return wire::number_slot(static_cast<double>(value));
  }
};

template <>
struct native<bool> {
  using type = bool;
  TC_JS_INLINE static wire::slot encode(bool value) { return wire::bool_slot(value); }
};

template <>
struct native<undefined> {
  using type = undefined;
  static wire::slot encode(undefined) { return wire::borrowed_slot(wire::undefined_id); }
};

template <>
struct native<null> {
  using type = null;
  static wire::slot encode(null) { return wire::borrowed_slot(wire::null_id); }
};

template <is_declared_enum Enum>
struct native<Enum> {
  using type = Enum;
  static wire::slot encode(Enum value) { return enum_slot(value); }
};

template <class Enum>
struct native<masked<Enum>> : native<Enum> {};

template <>
struct native<emscripten::val> {
  using type = any;
  static wire::slot encode(const emscripten::val& value) {
    return wire::owned_slot(wire::keep(value).handle);
  }
};

template <fixed_text Text>
struct native<literal<Text>> {
  using type = literal<Text>;
  TC_JS_INLINE static wire::slot encode(literal<Text>) {
    return wire::borrowed_slot(wire::literal_id(Text.chars, Text.size));
  }
};

template <>
struct native<std::string_view> {
  using type = string;
  static wire::slot encode(std::string_view text) {
    return wire::text_slot(text.data(), text.size());
  }
};

template <>
struct native<std::string> : native<std::string_view> {};
template <>
struct native<const char*> : native<std::string_view> {};
template <>
struct native<char*> : native<std::string_view> {};

// A buffer, which may change and ends at its first NUL. `in` recognises true literals.
template <std::size_t N>
struct native<char[N]> {
  using type = string;
  static wire::slot encode(const char (&text)[N]) {
    const char* end = std::char_traits<char>::find(text, N, '\0');
    return wire::text_slot(text, end ? end - text : N);
  }
};

template <>
struct native<static_text> {
  using type = string;
  TC_JS_INLINE static wire::slot encode(static_text value) {
    return wire::borrowed_slot(wire::literal_id(value.chars, value.size));
  }
};

template <bool Value>
struct native<known_bool<Value>> {
  using type = bool;
  TC_JS_INLINE static wire::slot encode(known_bool<Value>) { return wire::bool_slot(Value); }
};

template <class T, std::size_t N>
  requires is_character<T>
struct native<array_copy<T, N>> {
  using type = typename native<T[N]>::type;
  static wire::slot encode(const array_copy<T, N>& copy) {
    return native<T[N]>::encode(copy.items);
  }
};

// The JavaScript type of a C++ value, or `none`.
template <class T>
using type_of = typename native<plain<T>>::type;

}  // namespace detail
}  // namespace tc::jst

// At global scope, so that it needs no `using`.
template <tc::jst::fixed_text Text>
constexpr tc::jst::literal<Text> operator""_s() {
  return {};
}
