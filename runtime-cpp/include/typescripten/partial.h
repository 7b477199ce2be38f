// `partial<T>`: an object literal with any of the fields of a `T`.
#pragma once

#include "ref.h"

namespace tc::jst {
namespace detail {

template <class T>
struct all_optional : declared {
  static constexpr const char* variance = "=";
  static constexpr bool is_anonymous = true;
};

template <class T>
struct fields_for<ref<all_optional<T>>> : with_base<fields<T>, none_required> {};

}  // namespace detail

/// `Partial<T>` as a literal: `jst::partial<Chart>({.width = 1})` needs none of the other fields.
template <class T>
using partial = ref<detail::all_optional<T>>;

/// Its placeholder; see `resolve.h`.
template <class T>
struct partial_of;

template <class T>
  requires(!detail::is_open<T>)
struct detail::evaluated<partial_of<T>> : is<partial<T>> {};

}  // namespace tc::jst
