// How values cross into JavaScript: as a `double`, or as an `int` that is a handle or leads to a
// slot.
#pragma once

#include <emscripten/val.h>

#include <cstdint>

#include "../../import.h"
#include "side_module.h"
#include "thread.h"

namespace tc::thunk {

// clang-format off
// UTF-8 as a string. The loops do what TextDecoder does: sooner for a short text, and in an
// AudioWorklet, which has no TextDecoder.
TC_JS_FUNCTION(void, text, (double at, double size), , {
  var heap = HEAPU8;
  if (size > 40 && globalThis.TextDecoder) {
    tc_js_text.decoder = tc_js_text.decoder || new TextDecoder("utf-8", {"ignoreBOM": true});
    heap = heap.subarray(at, at + size);
    return tc_js_text.decoder.decode(heap.buffer instanceof ArrayBuffer && !heap.buffer["resizable"] ? heap : heap.slice());
  }
  for (var units = new Array(size), bits = 0, i = 0; i < size; ++i) bits |= units[i] = heap[at + i];
  if (bits > 127) {
    var bytes = units;
    for (units = [], i = 0; i < size;) {
      var code = bytes[i++], following = code < 128 ? 0 : code < 194 || code > 244 ? -1 : code < 224 ? 1 : code < 240 ? 2 : 3;
      var least = code == 224 ? 160 : code == 240 ? 144 : 128, most = code == 237 ? 159 : code == 244 ? 143 : 191;
      if (following > 0) code &= 63 >> following;
      for (; following > 0 && bytes[i] >= least && bytes[i] <= most; --following, least = 128, most = 191) code = code << 6 | bytes[i++] & 63;
      if (following) code = 65533;
      else if (code > 65535) units.push(55232 + (code >> 10)), code = 56320 | code & 1023;
      units.push(code);
    }
  }
  return size < 4096 ? String.fromCharCode.apply(null, units) : units.map(function(unit) { return String.fromCharCode(unit); }).join("");
})

// The cases are those of `wire::tag`. `word` is the slot's address divided by eight. As an integer,
// it is a quicker index.
TC_JS_FUNCTION(void, slot, (double word), text(), {
  var tag = HEAP32[word * 2], size = HEAP32[word * 2 + 1], payload = HEAPF64[word + 1], value, i = 0;
  if (tag > 0) return Emval.toValue(tag);
  if (tag == -1) return payload;
  if (tag == -3) return tc_js_text(payload, size);
  word = payload / 8 >>> 0;
  if (tag == -2) {
    value = Emval.toValue(payload);
    __emval_decref(payload);
  } else if (tag == -4) {
    for (value = []; i < size; ++i) value.push(tc_js_slot(word + i * 2));
  } else if (tag == -6) {
    value = Emval.toValue(size)(tc_js_slot, word);
  } else if (tag == -5) {
    var keys = Emval.toValue(size);
    for (value = {}; i < keys.length; ++i, word += 2) {
      if (!(tag = HEAP32[word * 2])) continue;
      var field = tag == -1 ? HEAPF64[word + 1] : tc_js_slot(word);
      if (keys[i] === "__proto__") Object.defineProperty(value, keys[i], {"value": field, "enumerable": true, "writable": true, "configurable": true});
      else value[keys[i]] = field;
    }
  }
  return value;
})

TC_JS_FUNCTION(void, value, (int passed), slot(), {
  return passed > 0 ? Emval.toValue(passed) : passed ? tc_js_slot(-passed) : undefined;
})

TC_JS_FUNCTION(int, keep, (int passed), value(), { return Emval.toHandle(tc_js_value(passed)); })
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::wire {

// The number of an `emscripten::val` handle.
using id = int;

inline constexpr id undefined_id = emscripten::internal::_EMVAL_UNDEFINED;
inline constexpr id null_id = emscripten::internal::_EMVAL_NULL;
inline constexpr id true_id = emscripten::internal::_EMVAL_TRUE;
inline constexpr id false_id = emscripten::internal::_EMVAL_FALSE;
// Handles up to this one are constants, and are not counted.
inline constexpr id last_constant_id = false_id;

TC_JS_INLINE double address(const void* pointer) {
  return static_cast<double>(reinterpret_cast<std::uintptr_t>(pointer));
}

// A slot's tag is one of these, or a borrowed handle.
enum tag : int {
  absent = 0,
  number = -1,
  owned = -2,
  utf8 = -3,
  array = -4,
  record = -5,
  built = -6
};

// One value on its way to JavaScript. It borrows what it points to, so it lives no longer than the
// expression that makes it, and needs no destructor: JavaScript releases an `owned` handle as it
// reads it. Hence a slot is read exactly once.
struct slot {
  int tag;
  int size;
  double payload;

  TC_JS_INLINE int passed() const {
    return tag >= 0 ? tag : -static_cast<int>(reinterpret_cast<std::uintptr_t>(this) / 8);
  }
};

TC_JS_INLINE constexpr slot borrowed_slot(id handle) { return {handle, 0, 0}; }
TC_JS_INLINE slot owned_slot(id handle) { return {owned, 0, static_cast<double>(handle)}; }
TC_JS_INLINE slot number_slot(double value) { return {number, 0, value}; }
TC_JS_INLINE slot bool_slot(bool value) { return borrowed_slot(value ? true_id : false_id); }
TC_JS_INLINE slot text_slot(const char* text, std::size_t size) {
  return {utf8, static_cast<int>(size), address(text)};
}
// `elements` points to `size` slots.
TC_JS_INLINE slot array_slot(const void* elements, std::size_t size) {
  return {array, static_cast<int>(size), address(elements)};
}
// `values` points to one slot for each string in the array `keys`.
TC_JS_INLINE slot record_slot(const void* values, id keys) {
  return {record, keys, address(values)};
}
// `values` points to the slots that the function `builder` reads; see `object_builder.h`.
TC_JS_INLINE slot built_slot(const void* values, id builder) {
  return {built, builder, address(values)};
}

}  // namespace tc::jst::wire
