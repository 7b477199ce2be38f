// The names of all JavaScript types. A generated header only names them; none is instantiated until
// a program uses it.
#pragma once

#include "meta.h"

namespace emscripten {
class val;
}

// The declarations of the ES library that the runtime knows by name.
namespace tc::decl {
struct Function;
struct Object;
struct String;
template <class>
struct Array;
template <class>
struct ReadonlyArray;
template <class>
struct ArrayLike;
template <class>
struct Promise;
template <class>
struct PromiseLike;
template <class, class>
struct Record;
template <class, class, class>
struct Iterable;
template <class, class, class>
struct AsyncIterable;
}  // namespace tc::decl

namespace tc::jst {

/// The type of `undefined`. Making one from a `val` is an unchecked cast.
struct undefined {
  undefined() = default;
  template <class Value, class = std::enable_if_t<detail::same<Value, emscripten::val>>>
  explicit undefined(const Value&) {}
};

/// The type of `null`. Making one from a `val` is an unchecked cast.
struct null {
  null() = default;
  template <class Value, class = std::enable_if_t<detail::same<Value, emscripten::val>>>
  explicit null(const Value&) {}
};

// Each of the types below is documented where it is defined.
struct never;
struct any;
struct object;
struct string;
struct bigint;
struct symbol;

template <class Declaration = decl::Object>
struct ref;
// A union in canonical order. Write `union_t`, which sorts.
template <class... Member>
struct union_of;
template <class... Element>
struct tuple;
template <class Signature>
struct function;
// A class object of which only the way to construct is known.
template <class Function>
struct constructor;
// A union of string literals.
template <class Declaration>
struct one_of;
// An alias that mentions itself.
template <class Declaration>
struct recursive;
// `...T[]` in a tuple or among a function's parameters.
template <class T>
struct rest;
// One member of an enum, as a type argument.
template <class Enum, long long Value>
struct constant;

/// A string literal as a template argument.
template <std::size_t N>
struct fixed_text {
  char chars[N] = {};
  constexpr fixed_text(const char (&from)[N]) {
    for (std::size_t i = 0; i < N; ++i) chars[i] = from[i];
  }
  static constexpr unsigned size = N - 1;
};

// Without this, clang adds notes about a missing guide to unrelated errors.
template <std::size_t N>
fixed_text(const char (&)[N]) -> fixed_text<N>;

/// The type of `"click"_s`.
template <fixed_text Text>
struct literal;

/// The first argument of a constructor that stands for JavaScript's `new`.
inline constexpr struct create_js_object_t {
  explicit create_js_object_t() = default;
} create_js_object;

/// May stand before the arguments of a rest parameter, as think-cell's runtime demands.
inline constexpr struct variadic_arg_t {
  explicit variadic_arg_t() = default;
} variadic_arg;

/// Gives a function as a value instead of calling it: `js::parseFloat(jst::as_value)`.
inline constexpr struct as_value_t {
  explicit as_value_t() = default;
} as_value;

}  // namespace tc::jst

namespace tc::js {
using jst::any;
using jst::bigint;
using jst::never;
using jst::null;
using jst::object;
using jst::string;
using jst::symbol;
using jst::undefined;
}  // namespace tc::js
