// A JavaScript function for each list of keys, so that the engine sees a real object literal.
//
// A template cannot name an import. It can put text in the section of `EM_ASM`, which the linker
// turns into code, so nothing is evaluated at run time.
#pragma once

#include "../types/inferred_object.h"
#include "wire.h"

namespace tc::jst::detail {

// A key whose slot always holds a number, which the builder then reads without a call.
template <class Key>
struct number_key;
template <class Key>
inline constexpr key_place text_of<number_key<Key>> = text_of<Key>;

// No tool between here and the engine changes such a character in a quoted key.
constexpr bool is_plain_in_key(char byte) {
  return ((byte | 32) >= 'a' && (byte | 32) <= 'z') || (byte >= '-' && byte <= ':') ||
         byte == '_' || byte == '@' || byte == ' ';
}

constexpr bool is_plain_key(key_place key) {
  for (const char* at = key.start; at != key.start + key.size; ++at) {
    if (!is_plain_in_key(*at)) return false;
  }
  // Only as a computed key is this an own property, as it is in braces.
  return key.size != 9 || __builtin_memcmp(key.start, "__proto__", 9) != 0;
}

// Text of exactly its size, since the linker takes each further NUL for the end of another script.
template <std::size_t Size>
struct script {
  char chars[Size + 1] = {};
  constexpr explicit script(const char* from) { __builtin_memcpy(chars, from, Size); }
};

// Part of a script, without a NUL.
template <std::size_t Size>
struct piece {
  char chars[Size];
};

template <std::size_t N>
constexpr piece<N - 1> piece_of(const char (&text)[N]) {
  piece<N - 1> part = {};
  __builtin_memcpy(part.chars, text, N - 1);
  return part;
}

inline constexpr auto builder_start = piece_of("{return Emval.toHandle(function(r,w){w-=2;return{");
inline constexpr auto read_slot = piece_of("':r(w+=2),");
inline constexpr auto read_number_slot = piece_of("':HEAPF64[1+(w+=2)],");
inline constexpr auto decode_start = piece_of("[decodeURIComponent('");
inline constexpr auto decode_end = piece_of("')]:r(w+=2),");

template <class Key>
inline constexpr const auto& reader_of = read_slot;
template <class Key>
inline constexpr const auto& reader_of<number_key<Key>> = read_number_slot;

// One property of the literal. The compiler copies a whole piece far faster than its characters.
template <class Key, bool IsPlain = is_plain_key(text_of<Key>)>
struct property_code {
  char key[text_of<Key>.size + 1] = {'\''};
  plain<decltype(reader_of<Key>)> value = reader_of<Key>;

  constexpr property_code() { __builtin_memcpy(key + 1, text_of<Key>.start, text_of<Key>.size); }
};

template <class Key>
struct property_code<Key, false> {
  decltype(decode_start) start = decode_start;
  char key[3 * text_of<Key>.size] = {};
  decltype(decode_end) end = decode_end;

  constexpr property_code() {
    for (std::size_t i = 0; i < text_of<Key>.size; ++i) {
      const auto byte = static_cast<unsigned char>(text_of<Key>.start[i]);
      key[3 * i] = '%';
      key[3 * i + 1] = "0123456789ABCDEF"[byte / 16];
      key[3 * i + 2] = "0123456789ABCDEF"[byte % 16];
    }
  }
};

// All of these hold only characters, so they lie in memory as one text.
template <class... Key>
struct builder_code : plain<decltype(builder_start)>, property_code<Key>... {
  char end[5];
};

template <class... Key>
__attribute__((section("em_asm"), aligned(1))) inline constexpr builder_code<Key...> code_of = {
    builder_start, property_code<Key>()..., "}})}"};

template <class... Key>
inline TC_JS_PER_THREAD wire::id known_builder;

inline wire::id find_builder(wire::id& known, const void* code) {
  if (!known) known = emscripten_asm_const_int(static_cast<const char*>(code), "");
  return known;
}

// The handle of a function that makes the object from a reader of slots and the first slot.
template <class... Key>
wire::id object_builder() {
  return find_builder(known_builder<Key...>, &code_of<Key...>);
}

}  // namespace tc::jst::detail
