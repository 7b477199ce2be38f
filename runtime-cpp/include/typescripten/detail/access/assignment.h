// Assignment to handles.
#pragma once

namespace tc::jst::detail {

struct any_value {
  template <class... A>
  any_value(A&&...) {}
};

}  // namespace tc::jst::detail

// Lets only a variable of `Type` be assigned to. A getter returns a copy, so `x->name() = value`
// would change nothing. Each handle type must say this itself: C++ would otherwise give it
// assignment operators that take temporaries too. The type declares its copy and move constructors
// without a macro, since errors quote those.
#define TC_JS_ASSIGNABLE(Type)                                                \
  Type& operator=(const Type&) & = default;                                   \
  Type& operator=(Type&&) & = default;                                        \
  void operator=(::tc::jst::detail::any_value) && __attribute__((unavailable( \
      "this assigns to a copy: write x->name(value), or name(value) for a variable")));
