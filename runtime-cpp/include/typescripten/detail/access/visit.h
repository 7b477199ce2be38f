// `u.visit(handlers...)`: calls the handler for the member of the union that the value is.
#pragma once

#include "../types/key_text.h"
#include "classifier.h"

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
  for (int position : {first_true({same<T, handler_parameter<F>>...}),
                       first_true({same<T, handled_type<F>>...}), first_true({handles<T, F>()...}),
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
  if constexpr (is_literal<Parameter> || is_number<Parameter> || is_wide_integer<Parameter> ||
                is_struct<Parameter>) {
    return nth_value<position>(handlers...)(take_as<Parameter>(wire::retain(value)));
  } else {
    return nth_value<position>(handlers...)(Parameter(read<value_of_type<Member>>(value)));
  }
}

template <class... Member, class... F>
auto visit_cases(list<Member...>, wire::id value, F&... handlers) {
  using R = std::common_type_t<decltype(handle_as<Member>(value, handlers...))...>;
  static constexpr R (*cases[])(wire::id, F&...) = {
      [](wire::id held, F&... each) -> R { return handle_as<Member>(held, each...); }...};
  const int position = classifier<list<Member...>>::position_of(value);
  if (position < 0) thunk::fits_no_member()(value);
  return cases[position](value, handlers...);
}

template <class D, int... I>
auto literals_of(std::integer_sequence<int, I...>) -> list<key_literal<D, I>...>;

// The strings that handlers take are told from the others.
template <class Member, class... Handled>
struct cases_of : is<list<Member>> {};
template <class D, class... Handled>
  requires any_true<is_literal<Handled>...>
struct cases_of<one_of<D>, Handled...> : is<decltype(literals_of<D>(each_key<D>()))> {};
template <class... Handled>
struct cases_of<string, Handled...>
    : joined<filter<list<Handled...>, is_literal<Handled>...>, list<string>> {};

template <class Handled, class... Member>
constexpr bool is_possible() {
  if constexpr (is_literal<Handled>) return any_true<assignable<Handled, Member>...>;
  return true;
}

template <class... Member, class... F>
auto visit_members(list<Member...>, wire::id value, F&... handlers) {
  static_assert(all_true<is_possible<handled_type<F>, Member...>()...>,
                "visit() has a handler for a string that the union cannot hold");
  return detail::visit_cases(join<typename cases_of<Member, handled_type<F>...>::type...>(), value,
                             handlers...);
}

}  // namespace tc::jst::detail
