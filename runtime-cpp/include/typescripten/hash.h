// Handles as keys of `std::map`, `std::set` and their unordered kin.
#pragma once

#include <string>

#include "detail/access/value.h"
#include "detail/types/handle_names.h"

namespace tc::thunk {

// clang-format off
// A number for an object or a symbol, given out in the order of asking.
TC_JS_FUNCTION(void, serial_of, (int value), , {
  var all = tc_js_serial_of.all = tc_js_serial_of.all || {objects: new WeakMap(), symbols: new Map(), count: 0};
  var known = typeof value == "symbol" ? all.symbols : all.objects;
  if (!known.has(value)) known.set(value, ++all.count);
  return known.get(value);
})

// What stands for a value in comparisons: a primitive that is equal exactly where `===` holds.
TC_JS_FUNCTION(void, sort_key, (int value), serial_of(), {
  return value === null || value === undefined ? 0 : Object(value) === value || typeof value == "symbol" ? tc_js_serial_of(value) : value;
})

TC_JS_FUNCTION(int, hash_of, (int handle), sort_key(), {
  for (var text = String(tc_js_sort_key(Emval.toValue(handle))), hash = 0, i = 0; i < text.length; ++i) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 16777619);
  }
  return hash;
})

// By `typeof` first. NaN comes before all other numbers, so that the order is total.
TC_JS_FUNCTION(bool, sorts_before, (int first, int second), sort_key(), {
  var a = Emval.toValue(first), b = Emval.toValue(second);
  if (typeof a != typeof b) return typeof a < typeof b;
  return a !== a ? b === b : tc_js_sort_key(a) < tc_js_sort_key(b);
})
// clang-format on

}  // namespace tc::thunk

/// Equal for handles that are `==`: by content for primitives, and by identity for objects.
template <tc::jst::detail::names_handle T>
struct std::hash<T> {
  std::size_t operator()(const T& value) const {
    return static_cast<unsigned>(tc::thunk::hash_of()(value.jst_id()));
  }
};

/// Objects have no `<`, so this orders them by identity, as it does pointers.
template <tc::jst::detail::names_handle T>
struct std::less<T> {
  bool operator()(const T& a, const T& b) const {
    if constexpr (requires { a < b; }) {
      return a < b;
    } else {
      return tc::thunk::sorts_before()(a.jst_id(), b.jst_id());
    }
  }
};
