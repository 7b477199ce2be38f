// A JavaScript function for each list of keys, so that the engine sees a real object literal.
//
// A template cannot name an import. It can put text in the section of `EM_ASM`, which the linker
// turns into code, so nothing is evaluated at run time.
#pragma once

#include "../types/inferred_object.h"
#include "wire.h"

namespace tc::jst::detail {

// No tool between here and the engine changes such a character in a quoted key.
constexpr bool is_plain_in_key(char byte) {
  for (const char* other = "_-.:/@ "; *other; ++other) {
    if (byte == *other) return true;
  }
  return (byte >= '0' && byte <= '9') || ((byte | 32) >= 'a' && (byte | 32) <= 'z');
}

// A key whose slot always holds a number, which the builder then reads without a call.
template <class Key>
struct number_key;
template <class Key>
inline constexpr key_place text_of<number_key<Key>> = text_of<Key>;

template <class... Key>
constexpr auto write_builder() {
  text_builder<3 * total_size<Key...> + 56 * sizeof...(Key) + 64> code;
  code.add("{return Emval.toHandle(function(r,w){return{");
  const bool is_number[] = {instance_of<Key, number_key>..., false};
  int position = 0;
  for (key_place key : std::initializer_list<key_place>{text_of<Key>...}) {
    // A computed key makes an own property of `__proto__` too, as braces do.
    bool is_computed = hash_key(key.start, key.size) == hash_key("__proto__", 9);
    for (std::size_t i = 0; i < key.size; ++i) is_computed |= !is_plain_in_key(key.start[i]);
    code.add(is_computed ? "[decodeURIComponent('" : "'");
    for (std::size_t i = 0; i < key.size; ++i) {
      if (is_plain_in_key(key.start[i])) {
        code.add(key.start[i]);
      } else {
        code.add('%');
        code.add_hex(key.start[i], "0123456789ABCDEF");
      }
    }
    code.add(is_computed ? "')]" : "'");
    code.add(is_number[position] ? ":HEAPF64[1+(" : ":r(");
    code.add(position > 0 ? "w+=2)" : "w)");
    code.add(is_number[position++] ? "]," : ",");
  }
  code.add("}})}");
  return code;
}

template <std::size_t Size>
struct script {
  char chars[Size + 1] = {};
  constexpr explicit script(const char* from) {
    for (std::size_t i = 0; i < Size; ++i) chars[i] = from[i];
  }
};

// The handle of a function that makes the object from a reader of slots and the first slot.
template <class... Key>
TC_JS_INLINE wire::id object_builder() {
  constexpr auto draft = write_builder<Key...>();
  __attribute__((section("em_asm"), aligned(1))) static constexpr script<draft.size> code(
      draft.chars);
  static TC_JS_PER_THREAD wire::id known;
  if (!known) known = emscripten_asm_const_int(code.chars, "");
  return known;
}

}  // namespace tc::jst::detail
