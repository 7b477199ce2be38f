// `u.visit(handlers...)`: calls the handler for the member of the union that the value is.
#pragma once

#include "../../narrow.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(void, fits_no_member, (int handle), , {
  throw new TypeError("typescripten: visit() met a value that is none of the union's types: " + Object.prototype.toString.call(Emval.toValue(handle)));
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::detail {

// The type of a handler's parameter, or `none` if that is `auto`.
template <class F>
using handler_parameter = nth<1, own_signature<std::decay_t<F>>>;

template <class F>
using handled_type = received<first_found<handler_parameter<F>, list<>>>;

template <class T, class F>
constexpr bool handles() {
  if constexpr (found<handled_type<F>>) return assignable<T, handled_type<F>>;
  return false;
}

// C++'s own overloading is not used, since it would give a number to a handler of `bool`.
template <class T, class... F>
constexpr int handler_for() {
  for (int position : {first_true({same<T, handled_type<F>>...}), first_true({handles<T, F>()...}),
                       first_true({!found<own_signature<std::decay_t<F>>>...})}) {
    if (position >= 0) return position;
  }
  return -1;
}

template <int I, class First, class... Others>
auto& nth_value(First& first, Others&... others) {
  if constexpr (I == 0) {
    return first;
  } else {
    return nth_value<I - 1>(others...);
  }
}

template <class Member, class... F>
auto handle_as(wire::id value, F&... handlers) {
  constexpr int position = handler_for<Member, F...>();
  static_assert(position >= 0, "visit() has no handler for this member of the union");
  using Parameter =
      first_found<handler_parameter<nth<position, list<F...>>>, value_of_type<Member>>;
  return nth_value<position>(handlers...)(Parameter(read<value_of_type<Member>>(value)));
}

template <class... Member, class... F>
auto visit_members(list<Member...>, wire::id value, F&... handlers) {
  using R = std::common_type_t<decltype(handle_as<Member>(value, handlers...))...>;
  static constexpr R (*cases[])(wire::id, F&...) = {
      [](wire::id held, F&... each) -> R { return handle_as<Member>(held, each...); }...};
  const int position = classifier<list<Member...>>::position_of(value);
  if (position < 0) thunk::fits_no_member()(value);
  return cases[position](value, handlers...);
}

}  // namespace tc::jst::detail
