// Object types that no header declares: those inferred from `jst::obj`, and those computed.
#pragma once

#include "key_text.h"
#include "lineage.h"

namespace tc::jst {

/// `Key: Type`, where `Key` is a `literal`.
template <class Key, class Type>
struct required_member {
  using key = Key;
  using type = Type;
  static constexpr bool is_optional = false;
};

/// `Key?: Type`. `Type` includes `undefined`.
template <class Key, class Type>
struct optional_member : required_member<Key, Type> {
  static constexpr bool is_optional = true;
};

namespace detail {

template <std::size_t Capacity>
struct text_builder {
  char chars[Capacity + 1] = {};
  std::size_t size = 0;

  constexpr void add(char byte) { chars[size++] = byte; }
  constexpr void add(const char* more) {
    while (*more) add(*more++);
  }
  constexpr void add_hex(char byte, const char* digits) {
    add(digits[static_cast<unsigned char>(byte) / 16]);
    add(digits[static_cast<unsigned char>(byte) % 16]);
  }
};

template <class Literal>
inline constexpr key_place text_of = {};
template <fixed_text Text>
inline constexpr key_place text_of<literal<Text>> = {Text.chars, Text.size};

template <class... Key>
inline constexpr std::size_t total_size = sum<std::size_t>({0, text_of<Key>.size...});

template <class... Key>
constexpr auto write_keys() {
  text_builder<total_size<Key...> + sizeof...(Key) + 1> keys;
  for (key_place key : std::initializer_list<key_place>{text_of<Key>...}) {
    for (std::size_t i = 0; i < key.size; ++i) keys.add(key.start[i]);
    keys.add(key_end);
  }
  keys.add(keys_end);
  return keys;
}

template <class... Member>
constexpr auto write_shape() {
  text_builder<6 * total_size<typename Member::key...> + 5 * sizeof...(Member) + 2> json;
  const bool is_optional[] = {Member::is_optional..., false};
  int position = 0;
  json.add('[');
  for (key_place key : std::initializer_list<key_place>{text_of<typename Member::key>...}) {
    if (is_optional[position++]) continue;
    json.add(json.size > 1 ? ",[\"" : "[\"");
    for (std::size_t i = 0; i < key.size; ++i) {
      const char byte = key.start[i];
      if (byte == '"' || byte == '\\' || static_cast<unsigned char>(byte) < ' ') {
        json.add("\\u00");
        json.add_hex(byte, "0123456789abcdef");
      } else {
        json.add(byte);
      }
    }
    json.add("\"]");
  }
  json.add(']');
  return json;
}

// What a declaration says of these members; see `declared`.
template <class... Member>
struct declared_members : declared {
  static constexpr auto jst_keys_text = write_keys<typename Member::key...>();
  static constexpr auto jst_shape_text = write_shape<Member...>();

  static constexpr const char* keys = jst_keys_text.chars;
  using types = list<typename Member::type...>;
  static constexpr const char* shape =
      all_true<Member::is_optional...> ? nullptr : jst_shape_text.chars;
  static constexpr bool is_anonymous = true;
};

}  // namespace detail

/// The declaration of `{a: A, b: B}`. Two instances are compared by their members: `Count`, which
/// is no type, keeps them from counting as one generic type with different arguments.
template <int Count, class... Member>
struct inferred_object : detail::declared_members<Member...> {};

template <int Count, class... Member>
inline constexpr unsigned detail::order_key<inferred_object<Count, Member...>> =
    detail::mix_all(3, {detail::order_key<Member>...});

}  // namespace tc::jst
