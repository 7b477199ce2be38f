// C++ callables as JavaScript functions.
#pragma once

#include "callable.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(int, new_callback, (double closure), , {
  var callback = function() {
    tc_js_argument.values = arguments;
    tc_js_return_.value = undefined;
    Module["_tc_js_invoke"](closure);
    return tc_js_return_.value;
  };
  return Emval.toHandle(callback);
})

TC_JS_FUNCTION(int, argument, (int position), , { return Emval.toHandle(tc_js_argument.values[position]); })

TC_JS_THUNK(void, return_, (int), "(passed)<::>{tc_js_return_.value=tc_js_value(passed)}", value())
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::detail {

struct closure {
  virtual ~closure() = default;
  virtual void invoke() = 0;
};

extern "C" __attribute__((used, export_name("tc_js_invoke"))) inline void tc_js_invoke(double at) {
  reinterpret_cast<closure*>(static_cast<std::uintptr_t>(at))->invoke();
}

template <class F, class Function>
struct closure_of;
template <class F, class R, class... A>
struct closure_of<F, function<R(A...)>> final : closure {
  using chosen = plan<F, list<A...>>;
  F callable;

  explicit closure_of(F&& from) : callable(std::move(from)) {}

  template <class... P, int... I>
  void call(list<P...>, std::integer_sequence<int, I...>) {
    if constexpr (same<R, void> || same<typename chosen::result, void>) {
      callable(P(take<received<P>>(thunk::argument()(I)))...);
      thunk::return_()(wire::undefined_id);
    } else {
      thunk::return_()(encode<R>(callable(P(take<received<P>>(thunk::argument()(I)))...)).passed());
    }
  }

  void invoke() override {
    call(typename chosen::parameters(), std::make_integer_sequence<int, chosen::parameters::size>());
  }
};

template <is_callable F>
struct contextual<F> {
  template <class Target, class A>
  static constexpr bool accepted() {
    return found<callback_type<Target, std::decay_t<F>>>;
  }

  template <class Target, class A>
  static wire::slot encode(A&& callable) {
    using G = std::decay_t<F>;
    closure* made = new closure_of<G, callback_type<Target, G>>(G(static_cast<A&&>(callable)));
    thunk::argument();
    thunk::return_();
    return wire::owned_slot(thunk::new_callback()(wire::address(made)));
  }
};

}  // namespace tc::jst::detail
