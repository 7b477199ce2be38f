// Arguments of `postMessage` and the like. A structured clone of a typed array takes its whole
// buffer, which for a `jst::view` is all of the program's memory.
#pragma once

#include "../../import.h"

namespace tc::thunk {

// clang-format off
// The [key, value] pairs that a structured clone follows, or nothing for a value that has none.
TC_JS_FUNCTION(void, cloned_parts, (int value), , {
  if (value instanceof Map || value instanceof Set) return Array.from(value.entries());
  if (Array.isArray(value) || Object.prototype.toString.call(value) == "[object Object]") return Object.entries(value);
})

// A clone does not copy shared memory, so a view of that is left as it is.
TC_JS_FUNCTION(void, is_heap_view, (int value), , {
  return ArrayBuffer.isView(value) && value.buffer === HEAPU8.buffer && value.buffer instanceof ArrayBuffer;
})

// It runs no getter, so that a message without views is read only by the clone.
TC_JS_FUNCTION(void, holds_heap_view, (int message), is_heap_view(), {
  var met = new Set([message]), meet = function(part) { if (part && typeof part == "object") met.add(part); };
  for (var value of met) {
    if (ArrayBuffer.isView(value)) {
      if (tc_js_is_heap_view(value)) return true;
    } else if (value instanceof Map || value instanceof Set) {
      value.forEach(function(part, key) { meet(part); meet(key); });
    } else if (Array.isArray(value)) {
      value.forEach(meet);
    } else {
      for (var key of Object.keys(value)) meet(Object.getOwnPropertyDescriptor(value, key).value);
    }
  }
  return false;
})

// `copies` has each object that was met, so that cycles and repeats stay what they are.
TC_JS_FUNCTION(void, with_views_copied, (int value, int copies), cloned_parts(); is_heap_view(), {
  if (!value || typeof value != "object") return value;
  if (copies.has(value)) return copies.get(value);
  var parts = tc_js_cloned_parts(value), copy = value;
  if (tc_js_is_heap_view(value)) {
    copy = new globalThis[value[Symbol.toStringTag]](value.buffer.slice(value.byteOffset, value.byteOffset + value.byteLength));
  } else if (parts) {
    copy = value instanceof Map ? new Map() : value instanceof Set ? new Set() : Array.isArray(value) ? new Array(value.length) : {};
  }
  copies.set(value, copy);
  for (var part of parts || []) {
    var inner = tc_js_with_views_copied(part[1], copies);
    if (copy instanceof Map) copy.set(tc_js_with_views_copied(part[0], copies), inner);
    else if (copy instanceof Set) copy.add(inner);
    else Object.defineProperty(copy, part[0], {"value": inner, "enumerable": true, "writable": true, "configurable": true});
  }
  return copy;
})

// The message itself, unless it holds a view of memory: then a copy, with just that view's bytes.
TC_JS_FUNCTION(void, cloneable, (int message), holds_heap_view(); with_views_copied(), {
  return message && typeof message == "object" && tc_js_holds_heap_view(message) ? tc_js_with_views_copied(message, new Map()) : message;
})
// clang-format on

}  // namespace tc::thunk
