// The relation "converts to", declared ahead of the headers that define it and recur through it.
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

// `Depth` ends the comparison of types that recur; past it they are taken to agree.
template <class From, class To, rules Rules = rules::declared, int Depth = 0>
inline constexpr bool assignable = check_assignable<From, To, Rules, Depth>();

inline constexpr int deepest_comparison = 6;
inline constexpr int deepest_member_comparison = 2;

}  // namespace tc::jst::detail
