// The keys of a declaration as literal types, and which of them are required.
#pragma once

#include "keys.h"

namespace tc::jst::detail {

struct key_place {
  const char* start;
  std::size_t size;
};

constexpr key_place find_key(const char* keys, int position) {
  for (const char* end = keys;; ++end) {
    if (*end != key_end) continue;
    if (position-- == 0) return {keys, static_cast<std::size_t>(end - keys)};
    keys = end + 1;
  }
}

template <class D, int I>
constexpr auto copy_key() {
  constexpr key_place place = find_key(D::keys, I);
  char chars[place.size + 1] = {};
  for (std::size_t i = 0; i < place.size; ++i) chars[i] = place.start[i];
  return fixed_text<place.size + 1>(chars);
}

// The key at a position among the keys of a declaration.
template <class D, int I>
using key_literal = literal<copy_key<D, I>()>;

template <class Literal>
inline constexpr key_hash hash_of = 0;
template <fixed_text Text>
inline constexpr key_hash hash_of<literal<Text>> = hash_key(Text.chars, Text.size);

// The `hash_key` of the JSON string that opens at `at`. Leaves `at` on the closing quote.
constexpr key_hash hash_json_string(const char*& at) {
  key_hash hash = hash_key("", 0);
  while (*++at != '"') {
    char byte = *at;
    if (byte == '\\') {
      const char escapes[] = "b\bf\fn\nr\rt\t";
      byte = *++at;
      if (byte == 'u') {
        byte = static_cast<char>((at[3] - '0') * 16 + at[4] - (at[4] > '9' ? 'a' - 10 : '0'));
        at += 4;
      } else {
        for (int i = 0; escapes[i]; i += 2) byte = *at == escapes[i] ? escapes[i + 1] : byte;
      }
    }
    hash = (hash ^ static_cast<unsigned char>(byte)) * hash_prime;
  }
  return hash;
}

template <class D>
constexpr auto find_required_keys() {
  positions<keys_of<D>.size> required;
  for (const char* at = D::shape; at && *at; ++at) {
    if (*at != '"') continue;
    const bool is_key = at[-1] == '[';
    const int position = keys_of<D>.find(hash_json_string(at));
    if (is_key && position >= 0) required.at[required.size++] = position;
  }
  return required;
}

// The positions of the keys that the `shape` of a declaration lists.
template <class D>
inline constexpr auto required_keys = find_required_keys<D>();

template <class D>
constexpr bool is_required_key(key_hash key) {
  for (int i = 0; i < required_keys<D>.size; ++i) {
    if (keys_of<D>.hashes[required_keys<D>.at[i]] == key) return true;
  }
  return false;
}

template <class D, int... I>
auto key_literals(std::integer_sequence<int, I...>) -> is<list<key_literal<D, I>...>>;

template <class T>
struct split_texts : is<list<T>> {};
template <class D>
struct split_texts<one_of<D>> : decltype(key_literals<D>(each_key<D>())) {};
template <class... T>
struct split_texts<union_of<T...>> : joined<typename split_texts<T>::type...> {};
template <>
struct split_texts<never> : is<list<>> {};

// The members of a union, with each string as a member of its own.
template <class T>
using single_members = typename split_texts<T>::type;

}  // namespace tc::jst::detail
