// Handles of functions and of class objects.
#pragma once

#include "indexing.h"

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

template <class R, class... P>
struct function<R(P...)> : detail::object_value<function<R(P...)>> {
  using detail::object_value<function>::object_value;

  template <class... A>
    requires detail::accepts_all<list<P...>, A...>
  auto operator()(A&&... values) const {
    return jst_apply(detail::encode_all<list<P...>>(static_cast<A&&>(values)...));
  }

  // For literals and braces, from which the template above deduces nothing useful.
  template <class Delay = void>
    requires(sizeof...(P) > 0 && !detail::any_true<detail::instance_of<P, rest>...>)
  auto operator()(in<P>&&... values) const {
    return jst_apply(detail::slots<sizeof...(P)>(values...));
  }

  // For one object literal.
  template <class Parameters = list<P...>,
            class Fields = detail::fields<detail::given_at<0, Parameters>>>
    requires detail::found<Fields> &&
             detail::accepts_all<Parameters, detail::value_of_type<detail::given_at<0, Parameters>>>
  auto operator()(std::type_identity_t<Fields>&& values) const TC_JS_RANK_1 {
    return jst_apply(detail::slots<1>(detail::fields_slot(values)));
  }

 private:
  auto jst_apply(const wire::slot& values) const {
    return detail::take<R>(thunk::apply()(this->jst_id(), values.passed()));
  }
};

template <class Function>
struct constructor : detail::object_value<constructor<Function>> {
  using detail::object_value<constructor>::object_value;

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
