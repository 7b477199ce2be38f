// Why a `jst::obj` or `jst::arr` does not fit a type. These names appear in the compiler's notes.
#pragma once

#include "../types/meta.h"

namespace tc::jst {

/// The wanted type has no such key.
template <class Key>
struct unknown_key {};
/// The wanted type requires this key.
template <class Key>
struct missing_key {};
/// `Key` is a `literal`, or the `array_index` of an element.
template <class Key, class Wanted, class Given>
struct wrong_value {};
/// Only `"text"_s` has a type that says which string it is.
template <class Key, class Wanted>
struct write_the_text_with_suffix_s {};
/// The value at `Key` is a literal too, and does not fit for that reason.
template <class Key, class Reason>
struct inside_value {};
/// The tuple has more or fewer elements than were given.
template <class Tuple, int Given>
struct wrong_number_of_elements {};
/// The wanted type cannot be written with `jst::obj`.
template <class Wanted>
struct takes_no_object_literal {};
/// The wanted type cannot be written with `jst::arr`.
template <class Wanted>
struct takes_no_array_literal {};

namespace detail {

template <class Target, class A, class Literal = plain<A>>
struct misfit_of : is<none> {};

// One of the types above, or `none` if `A` fits `Target` or is no such literal.
template <class Target, class A>
using misfit = typename misfit_of<Target, A>::type;

}  // namespace detail
}  // namespace tc::jst
