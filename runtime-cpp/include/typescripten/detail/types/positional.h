// Parameters and tuple elements by position.
#pragma once

#include "alternatives.h"

namespace tc::jst::detail {

// The type at a position among parameters or tuple elements, or `none`.
template <int I, class List>
struct positional;
template <int I, class... T>
struct positional<I, list<T...>> {
  static constexpr int rest_at = first_true({instance_of<T, rest>...});
  using type =
      typename rest_element<nth<(rest_at >= 0 && I > rest_at ? rest_at : I), list<T...>>>::type;
};

// The type at a position; `undefined` past the end.
template <int I, class List>
using given_at = first_found<typename positional<I, List>::type, undefined>;

}  // namespace tc::jst::detail
