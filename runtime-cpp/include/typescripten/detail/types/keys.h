// Sets of strings at compile time: the keys of a declaration and the values of a literal union.
#pragma once

#include "forward.h"

namespace tc::jst::detail {

using key_hash = unsigned long long;

inline constexpr key_hash hash_prime = 1099511628211ull;

constexpr key_hash hash_key(const char* text, std::size_t size) {
  key_hash hash = 14695981039346656037ull;
  for (std::size_t i = 0; i < size; ++i) {
    hash = (hash ^ static_cast<unsigned char>(text[i])) * hash_prime;
  }
  return hash;
}

// Ends each key in `declared::keys`. UTF-8 never has this byte, so a key may hold any text, NUL
// too.
inline constexpr char key_end = '\377';
// Follows the last key. The keys are one string and no array, since clang spends 72 bytes of memory
// on each element of a constant array.
inline constexpr char keys_end = '\376';

// A hash table, since comparing two types looks up each key of one in the other.
template <int Size>
struct key_set {
  static constexpr int size = Size;
  key_hash hashes[Size + 1] = {};
  // Each bucket is a linked list of positions. They count from one, so that zero ends a list.
  int first[Size + 1] = {};
  int next[Size + 1] = {};

  constexpr void put(int position, key_hash hash) {
    hashes[position] = hash;
    next[position] = first[hash % (Size + 1)];
    first[hash % (Size + 1)] = position + 1;
  }

  // The key's position, or -1.
  constexpr int find(key_hash hash) const {
    int position = first[hash % (Size + 1)] - 1;
    while (position >= 0 && hashes[position] != hash) position = next[position] - 1;
    return position;
  }
};

constexpr key_set<1> one_key(key_hash hash) {
  key_set<1> set;
  set.put(0, hash);
  return set;
}

// These two run in clang's interpreter for every key of a type, so each looks at a byte only once.
constexpr int count_keys(const char* keys) {
  int count = 0;
  for (; *keys != keys_end; ++count) keys = __builtin_char_memchr(keys, key_end, 1 << 30) + 1;
  return count;
}

template <int Size>
constexpr key_set<Size> hash_keys(const char* keys) {
  key_set<Size> set;
  for (int position = 0; position < Size; ++position) {
    key_hash hash = hash_key("", 0);
    for (char byte; (byte = *keys++) != key_end;) hash = (hash ^ (byte & 0xff)) * hash_prime;
    set.put(position, hash);
  }
  return set;
}

template <class Declaration>
inline constexpr auto keys_of = hash_keys<count_keys(Declaration::keys)>(Declaration::keys);

template <class Declaration>
inline constexpr bool has_own_keys = *Declaration::keys != keys_end;

template <class Declaration>
using each_key = std::make_integer_sequence<int, keys_of<Declaration>.size>;

// The strings that a literal type stands for; empty for any other type.
template <class T>
inline constexpr key_set<0> texts_of;
template <class Declaration>
inline constexpr auto texts_of<one_of<Declaration>> = keys_of<Declaration>;
template <fixed_text Text>
inline constexpr key_set<1> texts_of<literal<Text>> = one_key(hash_key(Text.chars, Text.size));

template <class T>
inline constexpr bool is_literal = false;
template <fixed_text Text>
inline constexpr bool is_literal<literal<Text>> = true;

template <class T>
inline constexpr bool is_literal_type = is_literal<T> || instance_of<T, one_of>;

}  // namespace tc::jst::detail
