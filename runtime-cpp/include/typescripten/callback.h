// Callbacks that JavaScript owns: plain callables, and `once`.
#pragma once

#include "detail/arguments/call_inference.h"
#include "detail/arguments/closure.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(int, new_callback, (double entry, int layout, double context, double destroy, bool once), new_function(); disown(); expect_call(), {
  var owner = {context: context, destroy: destroy, holds: 0, released: false, once: !!once, wasCalled: false};
  var callback = tc_js_new_function(owner, entry, layout);
  tc_js_expect_call(owner, callback);
  if (destroy) {
    tc_js_new_callback.registry = tc_js_new_callback.registry || new FinalizationRegistry(tc_js_disown);
    tc_js_new_callback.registry.register(callback, owner);
  }
  return Emval.toHandle(callback);
})

// A C++ function is one JavaScript function, however often it is passed.
TC_JS_FUNCTION(int, function_callback, (double entry, int layout, double context), new_function(); expect_call(), {
  var known = tc_js_function_callback.known = tc_js_function_callback.known || new Map(), key = entry + " " + context;
  var owner = known.get(key);
  if (!owner) {
    known.set(key, owner = {context: context, destroy: 0, holds: 0, released: false, once: false, wasCalled: false, isFunction: true});
    owner.callback = tc_js_new_function(owner, entry, layout);
  }
  tc_js_expect_call(owner, null);
  return Emval.toHandle(owner.callback);
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {

/// What `once` returns.
template <class F>
struct once_callback {
  F jst_callable;
};

/// A callback that is destroyed after its first call, or else when it is collected.
template <class F>
  requires detail::is_callable<std::decay_t<F>>
[[nodiscard]] once_callback<std::decay_t<F>> once(F&& callable) {
  return {static_cast<F&&>(callable)};
}

namespace detail {

template <class Target, class F, bool Once, class A>
wire::slot give_callback(A&& callable) {
  using chosen = closure_for<Target, F>;
  const double context = wire::address(stored<F>::make(static_cast<A&&>(callable)));
  if constexpr (std::is_pointer_v<F> && !Once) {
    return wire::owned_slot(thunk::function_callback()(chosen::entry(), chosen::layout, context));
  } else {
    return wire::owned_slot(thunk::new_callback()(chosen::entry(), chosen::layout, context,
                                                  stored<F>::destroy_entry(), Once));
  }
}

template <is_callable F>
struct contextual<F> {
  template <class Target, class A>
  static constexpr bool accepted() {
    return found<callback_type<Target, std::decay_t<F>>> &&
           std::is_constructible_v<std::decay_t<F>, A>;
  }

  template <class Target, class A>
  static wire::slot encode(A&& callable) {
    return give_callback<Target, std::decay_t<F>, false>(static_cast<A&&>(callable));
  }
};

template <class F>
struct contextual<once_callback<F>> {
  template <class Target, class A>
  static constexpr bool accepted() {
    return found<callback_type<Target, F>> && !std::is_lvalue_reference_v<A>;
  }

  template <class Target>
  static wire::slot encode(once_callback<F>&& callback) {
    return give_callback<Target, F, true>(static_cast<F&&>(callback.jst_callable));
  }
};

template <class F>
struct inferred_from<once_callback<F>> : is<F> {};

}  // namespace detail
}  // namespace tc::jst
