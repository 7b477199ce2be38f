// A field of type `true` or `false`, which tells one overload or member of a union from another.
#pragma once

#include "braces.h"

namespace tc::jst {

template <bool Value, class Mode>
struct flag : wire::slot {
  template <class M = Mode>
    requires detail::same<M, detail::optional_mode>
  flag() : slot(wire::borrowed_slot(wire::absent)) {}

  template <class B>
    requires detail::same<B, bool>
  flag(B value) __attribute__((enable_if(value == Value, "the field has the other value")))
      : slot(wire::bool_slot(value)) {}
};

}  // namespace tc::jst
