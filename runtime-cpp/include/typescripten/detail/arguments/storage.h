// Where a converted value is put: in a slot for one call, in a handle, or in a table.
#pragma once

#include "wide_fields.h"

namespace tc::jst {

/// The mode of a parameter where another overload is better for a string known only at run time.
struct exact;

/// The mode of a field of a type that has many; see `wide_fields.h`.
template <class Mode>
struct sparse;

namespace detail {

// The other modes of `in`.
struct parameter_mode;
struct required_mode;
struct optional_mode;

// Hundreds of such fields are left out of a literal. Their default constructors are trivial where
// they can be, so that `{}` only writes a zero, and no function is compiled for each type.
using wide_optional_mode = sparse<optional_mode>;

template <class Mode, class Wanted>
inline constexpr bool is_mode = same<Mode, Wanted> || same<Mode, sparse<Wanted>>;

// With this tag a constructor takes two arguments, so that no error lists it as a conversion.
inline constexpr struct encoded_t {
  explicit encoded_t() = default;
} encoded;

struct in_slot : wire::slot {
  static constexpr rules jst_rules = rules::argument;
  TC_JS_INLINE constexpr in_slot(encoded_t, const wire::slot& value) : slot(value) {}
};

template <class Mode>
struct in_table {
  static constexpr rules jst_rules = rules::argument;
  bool jst_is_given;
  in_table()
    requires same<Mode, wide_optional_mode>
  = default;

  constexpr in_table(encoded_t, const wire::slot& value) : jst_is_given(value.tag != wire::absent) {
    if (jst_is_given) given_fields::add(this, value);
  }
};

struct in_handle : handle {
  static constexpr rules jst_rules = rules::declared;
  TC_JS_INLINE in_handle(encoded_t, const wire::slot& value) : handle(wire::keep(value)) {}
  TC_JS_INLINE in_handle(encoded_t, wire::adopted value) : handle(value) {}
};

template <class Mode>
using storage = if_else<instance_of<Mode, sparse>, in_table<Mode>, in_slot>;

}  // namespace detail
}  // namespace tc::jst
