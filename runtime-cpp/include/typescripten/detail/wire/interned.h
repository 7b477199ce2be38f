// Constant text is decoded once per thread, and then found by its address.
#pragma once

#include "wire.h"

namespace tc::thunk {

// clang-format off
// A negative address asks for the text to be parsed as JSON. Having been a key makes a string as
// quick to compare and to look up as a literal of JavaScript's.
TC_JS_FUNCTION(int, intern, (double address, double size), text(), {
  var known = tc_js_intern.known = tc_js_intern.known || new Map();
  if (!known.has(address)) {
    var text = tc_js_text(Math.abs(address), size);
    known.set(address, Emval.toHandle(address < 0 ? JSON.parse(text) : Object.keys({[text]: 0})[0]));
  }
  return known.get(address);
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::wire {

// Only for text that never changes. The handle is borrowed, and lives as long as the thread.
template <bool IsJson>
inline id interned(const char* text, std::size_t size) {
  struct entry {
    const char* text;
    id handle;
  };
  static TC_JS_PER_THREAD entry recent[256];
  entry& known = recent[reinterpret_cast<std::uintptr_t>(text) % 256];
  if (known.text != text) {
    known = {text, thunk::intern()(IsJson ? -address(text) : address(text), size)};
  }
  return known.handle;
}

TC_JS_INLINE id literal_id(const char* text, std::size_t size) {
  return interned<false>(text, size);
}

TC_JS_INLINE id json_id(const char* text) { return interned<true>(text, __builtin_strlen(text)); }

}  // namespace tc::jst::wire
