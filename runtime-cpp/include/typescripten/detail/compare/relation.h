// Declares `assignable`. The headers that define it call each other through this declaration.
#pragma once

#include "../types/lineage.h"

namespace tc::jst::detail {

enum class rules {
  // Between C++ variables: only what is safe and declared.
  declared,
  // Into a call: also an object that has the wanted members, and `X<any>` as any `X<T>`.
  argument,
};

template <class From, class To, rules Rules, int Depth>
constexpr bool check_assignable();

// Whether a `From` converts to a `To`. `Depth` counts the levels of nesting so far, which ends the
// comparison of recursive types.
template <class From, class To, rules Rules = rules::declared, int Depth = 0>
inline constexpr bool assignable = check_assignable<From, To, Rules, Depth>();

// Past this depth, any two types are taken to agree.
inline constexpr int deepest_comparison = 6;
// Past this depth, members are compared by name only.
inline constexpr int deepest_member_comparison = 2;

}  // namespace tc::jst::detail
