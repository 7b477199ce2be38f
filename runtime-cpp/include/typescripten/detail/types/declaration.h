// What a generated declaration says about its type.
#pragma once

#include "resolve.h"

namespace tc::jst {

/// Default traits; each generated type redefines those that apply.
struct declared {
  // The types whose members it inherits.
  using bases = list<>;
  // Further types that it converts to, such as `Iterable`.
  using conforms = list<>;
  // Its own members: their keys, each ended by `key_end` and all by `keys_end`, and their types.
  static constexpr const char* keys = "\376";
  using types = list<>;
  using indexes = list<>;
  // For each type parameter: '+' covariant, '-' contravariant, '=' invariant, '*' either way.
  static constexpr const char* variance = "";
  // A class takes only its own instances; other types take whatever has their members.
  static constexpr bool is_class = false;
  static constexpr bool is_anonymous = false;
  // Whether a member's type mentions `this`, and so differs in each type that inherits it.
  static constexpr bool jst_uses_this = false;
  // Its call signature and its construct signature, as function types.
  using callable = detail::none;
  using constructs = detail::none;
  // The call signatures before the last.
  using overloads = list<>;
  // JSON. Where its constructor is found; see `path.h`.
  static constexpr const char* path = nullptr;
  // The type of the value at `path`.
  using value = any;
  // JSON. Its own required keys, each with the literals that it may hold: [["kind","a"],["size"]].
  static constexpr const char* shape = nullptr;

  // The aggregate in `tc::fields` by which it is written as an object literal.
  using jst_fields = detail::none;

  template <class Base>
  using jst_members = Base;
  template <class Base>
  using jst_statics = Base;
};

/// The declaration of `A & B`, where the runtime computes it from type arguments.
template <class... Part>
struct intersection : declared {
  using bases = list<Part...>;
  static constexpr const char* variance = "++";
  static constexpr bool is_anonymous = true;
};

/// An index signature.
template <class Key, class Value, class Access = void>
struct index;
/// Marks an index signature as read-only.
struct readonly;

/// In `types`: a method that is compared by its name alone.
struct method;

/// In `constructs`: `abstract new (...)`.
template <class Function>
struct abstract;

namespace detail {

template <class T>
inline constexpr bool is_ref = false;
template <class D>
inline constexpr bool is_ref<ref<D>> = true;

template <class T>
using declaration_of = nth<0, arguments<T>>;

template <class T>
inline constexpr bool is_array_type = instance_of<declaration_of<T>, decl::Array> ||
                                      instance_of<declaration_of<T>, decl::ReadonlyArray>;

}  // namespace detail
}  // namespace tc::jst
