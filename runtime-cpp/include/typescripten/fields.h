// `fields<T>`: an object literal that names its type.
#pragma once

#include "detail/arguments/call_inference.h"

namespace tc::jst {
namespace detail {

template <class T>
struct typed_fields : with_base<fields<T>, literal_of<T>> {
  static_assert(found<fields<T>>, "this type cannot be written as an object literal");
  // Clangd completes the fields only of a type that is instantiated.
  static_assert(sizeof(typename typed_fields::type) > 0);
};

template <class Fields>
concept is_typed_fields = found<typename written_type<Fields>::type>;

// Braces alone are trusted to be of the wanted type. These may be of any, so they are checked.
template <is_typed_fields Fields>
struct contextual<Fields> {
  // A variable would outlive the temporaries that its fields borrow.
  template <class Target, class A>
  static constexpr bool accepted() {
    return !std::is_lvalue_reference_v<A> &&
           assignable<typename written_type<Fields>::type, Target, rules::argument>;
  }

  template <class Target>
  TC_JS_INLINE static wire::slot encode(const Fields& values) {
    return fields_slot(values);
  }
};

template <is_typed_fields Fields>
struct natural_type<Fields> : written_type<Fields> {};

}  // namespace detail

/// The aggregate behind an object literal of type `T`, as in
/// `jst::fields<js::RequestInit>{.method = "HEAD"}`. With it, clang names a wrong field and an
/// editor completes the right ones. Use it where it is written: to keep the object, make a `T` of
/// it.
template <class T>
using fields = typename detail::typed_fields<T>::type;

}  // namespace tc::jst
