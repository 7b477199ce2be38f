// Handles of functions and of class objects.
#pragma once

#include "detail/access/generic_lambdas.h"
#include "detail/access/object_access.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(int, apply, (int callee, int values), value(); receiver(), {
  return Emval.toHandle(Reflect.apply(Emval.toValue(callee), tc_js_receiver(callee), tc_js_value(values)));
})

TC_JS_FUNCTION(int, construct, (int callee, int values), value(), {
  return Emval.toHandle(Reflect.construct(Emval.toValue(callee), tc_js_value(values)));
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {
namespace detail {

template <int I, class Parameters>
using in_at = in<given_at<I, Parameters>>;

template <class Parameters, int Count, class = std::make_integer_sequence<int, Parameters::size>>
inline constexpr bool may_end_after = false;
template <class... P, int Count, int... I>
inline constexpr bool may_end_after<list<P...>, Count, std::integer_sequence<int, I...>> =
    found<typename positional<Count - 1, list<P...>>::type> &&
    all_true<(I < Count || instance_of<P, rest> || assignable<undefined, P>)...>;

template <class Parameters, int Count>
using if_shortened =
    std::enable_if_t<(Count < Parameters::size) && may_end_after<Parameters, Count>>;

template <class Parameters, int Count,
          class Fields = argument_fields<given_at<Count - 1, Parameters>>>
using last_fields = std::enable_if_t<found<Fields> && may_end_after<Parameters, Count>, Fields>;

template <class Parameters, class... A>
inline constexpr bool is_tag_for = false;
template <class Value, class... A>
inline constexpr bool is_tag_for<list<template_strings, rest<Value>>, A...> =
    accepts_all<list<rest<Value>>, A...>;

}  // namespace detail

/// A JavaScript function that takes `P...` and returns `R`. A lambda converts to it.
template <class R, class... P>
struct function<R(P...)> : detail::value<function<R(P...)>>,
                           detail::object_access<function<R(P...)>> {
  using detail::value<function>::value;
  function(const function&) = default;
  function(function&&) = default;
  TC_JS_ASSIGNABLE(function)

  template <class... A>
    requires detail::accepts_all<list<P...>, A...>
  auto operator()(A&&... values) const {
    return jst_apply(detail::encode_all<list<P...>>(static_cast<A&&>(values)...));
  }

  // For literals and braces, from which the template above deduces nothing useful.
  template <
      class L = list<P...>,
      class = std::enable_if_t<(L::size > 0 && !detail::any_true<detail::instance_of<P, rest>...>)>>
  auto operator()(in<P>&&... values) const {
    return jst_apply(detail::slots<sizeof...(P)>(values...));
  }

  /// The same, with optional arguments left out.
  template <class L = list<P...>, class = detail::if_shortened<L, 1>>
  auto operator()(detail::in_at<0, L>&& a) const {
    return jst_apply(detail::slots<1>(a));
  }
  template <class L = list<P...>, class = detail::if_shortened<L, 2>>
  auto operator()(detail::in_at<0, L>&& a, detail::in_at<1, L>&& b) const {
    return jst_apply(detail::slots<2>(a, b));
  }

  /// A template tag, whose values are a rest parameter.
  template <class L = list<P...>, class... A, class = std::enable_if_t<detail::is_tag_for<L, A...>>>
  auto operator()(std::initializer_list<template_part> parts, A&&... values) const {
    return (*this)(detail::nth<0, L>(parts), static_cast<A&&>(values)...);
  }

  /// For an object literal as the last argument.
  template <class L = list<P...>, class Fields = detail::last_fields<L, 1>>
  auto operator()(std::type_identity_t<Fields>&& last) const TC_JS_RANK_1(0) {
    return jst_apply(detail::slots<1>(detail::fields_slot(last)));
  }
  template <class L = list<P...>, class Fields = detail::last_fields<L, 2>>
  auto operator()(detail::in_at<0, L>&& a, std::type_identity_t<Fields>&& last) const
      TC_JS_RANK_1(0) {
    return jst_apply(detail::slots<2>(a, detail::fields_slot(last)));
  }
  template <class L = list<P...>, class Fields = detail::last_fields<L, 3>>
  auto operator()(detail::in_at<0, L>&& a, detail::in_at<1, L>&& b,
                  std::type_identity_t<Fields>&& last) const TC_JS_RANK_1(0) {
    return jst_apply(detail::slots<3>(a, b, detail::fields_slot(last)));
  }

 private:
  auto jst_apply(const wire::slot& values) const {
    return detail::take<R>(thunk::apply()(this->jst_id(), values.passed()));
  }
};

/// A class object, which is called as `maker(jst::create_js_object, args...)`.
template <class Function>
struct constructor : detail::value<constructor<Function>>,
                     detail::object_access<constructor<Function>> {
  using detail::value<constructor>::value;
  constructor(const constructor&) = default;
  constructor(constructor&&) = default;
  TC_JS_ASSIGNABLE(constructor)

  template <class... A, class Parts = detail::signature_parts<Function>>
    requires(!detail::instance_of<Function, abstract> &&
             detail::accepts_all<typename Parts::parameters, A...>)
  auto operator()(create_js_object_t, A&&... values) const {
    return detail::take<typename Parts::result>(thunk::construct()(
        this->jst_id(),
        detail::encode_all<typename Parts::parameters>(static_cast<A&&>(values)...).passed()));
  }
};

}  // namespace tc::jst
