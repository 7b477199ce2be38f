// `fields<T>`: an object literal that names its type.
#pragma once

#include "detail/arguments/call_inference.h"

namespace tc::jst {
namespace detail {

template <class T>
struct literal_of : names_only {};

template <class T, class Fields = fields<T>>
struct typed_fields {
  static_assert(found<Fields>, "this type cannot be written as an object literal");
};
template <class T, template <class, class, class...> class Fields, class Required, class Optional>
struct typed_fields<T, Fields<Required, Optional>> : is<Fields<Required, Optional, literal_of<T>>> {
};

// Braces alone are trusted to be of the wanted type. These may be of any, so they are checked.
template <class T, template <class, class, class...> class Fields, class Required, class Optional>
inline constexpr bool is_untyped<Fields<Required, Optional, literal_of<T>>> = false;

template <class T, template <class, class, class...> class Fields, class Required, class Optional>
struct contextual<Fields<Required, Optional, literal_of<T>>> {
  // A variable would outlive the temporaries that its fields borrow.
  template <class Target, class A>
  static constexpr bool accepted() {
    return !std::is_lvalue_reference_v<A> && assignable<T, Target, rules::argument>;
  }

  template <class Target, class A>
  TC_JS_INLINE static wire::slot encode(A&& values) {
    return fields_slot(values);
  }
};

template <class T, template <class, class, class...> class Fields, class Required, class Optional>
struct natural_type<Fields<Required, Optional, literal_of<T>>> : is<T> {};

}  // namespace detail

/// The aggregate behind an object literal of type `T`, as in
/// `jst::fields<js::RequestInit>{.method = "HEAD"}`. With it, clang names a wrong field and an
/// editor completes the right ones. Use it where it is written: to keep the object, make a `T` of
/// it.
template <class T>
using fields = typename detail::typed_fields<T>::type;

}  // namespace tc::jst
