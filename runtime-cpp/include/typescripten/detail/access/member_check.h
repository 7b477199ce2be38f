// The assertion behind a union's `get<T>()`.
#pragma once

#include "../compare/overlap.h"
#include "type_test.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(void, wrong_member, (int handle), , {
  abort("typescripten: get<T>() on a union that holds another of its types: " + Object.prototype.toString.call(Emval.toValue(handle)) + ". Test with jst::is<T> first, or use jst::dyn_cast<T>");
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::detail {

// Each test of an object type costs compile time, so a wider union has only its primitives tested.
inline constexpr int most_checked_members = 16;

template <class T, class Member, bool TestsObjects>
bool is_other_member([[maybe_unused]] wire::id value) {
  if constexpr (!TestsObjects && is_ref<Member> && is_ref<T>) {
    return false;
  } else if constexpr (overlap<Member, T>) {
    return false;
  } else if constexpr (!TestsObjects && is_ref<Member>) {
    return has_type<object, 0>(value);
  } else {
    return has_type<Member, 0>(value);
  }
}

// A value that merely fails `T`'s test passes, since JavaScript often hands out partial objects and
// stand-ins for classes. It has to be some other member too.
template <class T, class... Member>
void check_member(wire::id value, list<Member...>) {
  constexpr bool tests_objects = sizeof...(Member) <= most_checked_members;
  if (has_type<T, 0>(value)) return;
  for (bool (*test)(wire::id) : {&is_other_member<T, Member, tests_objects>...}) {
    if (test(value)) thunk::wrong_member()(value);
  }
}

}  // namespace tc::jst::detail
