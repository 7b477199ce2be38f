// Calling a union of function types: the arguments must fit every one of them.
#pragma once

#include "../arguments/infer.h"

namespace tc::jst::detail {

template <class T>
using parameters_of = typename signature_parts<call_signature<T>>::parameters;

// A function ignores the arguments past its last parameter.
template <class Function, class... A>
inline constexpr bool tolerates = accepts_all<join<parameters_of<Function>, list<rest<any>>>, A...>;

template <class Members, class... A>
struct union_call {};

// One of the functions has a parameter for every argument, and says how they cross.
template <class... Function, class... A>
  requires all_true<found<call_signature<Function>>...> && all_true<tolerates<Function, A...>...> &&
           any_true<accepts_all<parameters_of<Function>, A...>...>
struct union_call<list<Function...>, A...> {
  using parameters = nth<first_true({accepts_all<parameters_of<Function>, A...>...}),
                         list<parameters_of<Function>...>>;
  using result = union_t<typename signature_parts<call_signature<Function>>::result...>;
};

}  // namespace tc::jst::detail
