// Enums crossing the wire, and flags.
#pragma once

#include "../types/enum_traits.h"
#include "handle.h"
#include "path.h"

namespace tc::thunk {

// clang-format off
// A table is [[enumerator, value]...]. A member whose value only JavaScript knows is
// [enumerator, null, key], and is read from the enum's object on first use.
TC_JS_FUNCTION(void, enum_table, (int table, int path), follow(), {
  var members = Emval.toValue(table);
  var owner = path && Emval.toValue(path);
  var known = members.known = members.known || new Map();
  if (!known.has(owner)) {
    var values = members.map(function(m) { return [m[0], m.length > 2 ? tc_js_follow(owner)[m[2]] : m[1]]; });
    known.set(owner, [new Map(values), new Map(values.reverse().map(function(m) { return [m[1], m[0]]; }))]);
  }
  return known.get(owner);
})

TC_JS_FUNCTION(int, enum_value, (int table, int path, double enumerator), enum_table(), {
  var values = tc_js_enum_table(table, path)[0];
  if (!values.has(enumerator)) throw new TypeError("typescripten: the enum has no enumerator " + enumerator);
  return Emval.toHandle(values.get(enumerator));
})

TC_JS_FUNCTION(double, enumerator, (int table, int path, int handle), enum_table(), {
  var enumerator = tc_js_enum_table(table, path)[1].get(Emval.toValue(handle));
  if (enumerator === undefined) throw new TypeError("typescripten: the enum has no member with the value " + String(Emval.toValue(handle)));
  return enumerator;
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {
namespace detail {

template <class Enum>
wire::id enum_path() {
  if constexpr (enum_traits<Enum>::path != nullptr) return wire::json_id(enum_traits<Enum>::path);
  return 0;
}

template <class Enum>
wire::slot enum_slot(Enum value) {
  const auto number = static_cast<double>(static_cast<long long>(value));
  if constexpr (is_integer_enum<Enum>) {
    return wire::number_slot(number);
  } else {
    const wire::id table = wire::json_id(enum_traits<Enum>::table);
    return wire::owned_slot(thunk::enum_value()(table, enum_path<Enum>(), number));
  }
}

template <class Enum>
Enum enum_from_number(double number) {
  return static_cast<Enum>(static_cast<long long>(number));
}

// For an enum that has a table. `value` is borrowed.
template <class Enum>
Enum enum_from_handle(wire::id value) {
  const wire::id table = wire::json_id(enum_traits<Enum>::table);
  return enum_from_number<Enum>(thunk::enumerator()(table, enum_path<Enum>(), value));
}

}  // namespace detail

/// The result of `a & b`: the enum, and in a condition whether any bit is set.
template <class Enum>
struct masked {
  Enum bits;
  constexpr operator Enum() const { return bits; }
  constexpr explicit operator bool() const { return bits != Enum(); }
};

}  // namespace tc::jst

namespace tc::decl {

/// The flags that are in either.
template <jst::detail::is_integer_enum Enum>
constexpr Enum operator|(Enum a, Enum b) {
  return static_cast<Enum>(static_cast<long long>(a) | static_cast<long long>(b));
}

/// The flags that are in both.
template <jst::detail::is_integer_enum Enum>
constexpr jst::masked<Enum> operator&(Enum a, Enum b) {
  return {static_cast<Enum>(static_cast<long long>(a) & static_cast<long long>(b))};
}

/// All the other flags.
template <jst::detail::is_integer_enum Enum>
constexpr Enum operator~(Enum a) {
  return static_cast<Enum>(~static_cast<long long>(a));
}

}  // namespace tc::decl
