// `co_await` on a promise, and `settled`.
#pragma once

#include "coroutine.h"
#include "detail/wire/keepalive.h"
#include "result.h"

namespace tc::thunk {

// clang-format off
// `state` is no handle if the coroutine is of a type that is not ours. An exception is caught here,
// which is quicker than a guard in C++, unless the program can sleep and so may throw it later.
TC_JS_FUNCTION(void, await_promise, (int promise, double entry, double context, int state, double abandon, double owner, double frame), enter(); is_fatal(); lease_thread(); end_lease(); is_thread_over(), {
  var lease = tc_js_lease_thread(), coroutine = state && !tc_js_sleeper() && Emval.toValue(state);
  var wake = function(fulfilled, outcome) {
    if (tc_js_is_thread_over(lease)) return;
    tc_js_end_lease(lease, true);
    try {
      return tc_js_run_entry(entry, context, Emval.toHandle(outcome), fulfilled, state && !coroutine ? 1 : 0, true);
    } catch (error) {
      if (!coroutine || tc_js_is_fatal(error)) throw error;
      coroutine.reject(error);
      if (coroutine.whenOver) tc_js_enter(abandon, owner, frame, 0, 0);
    }
  };
  Promise.resolve(Emval.toValue(promise)).then(wake.bind(null, 1), wake.bind(null, 0));
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {
namespace detail {

// What awaiting an `A` gives: `type`, and `from`, which takes over the fulfilled value's handle.
template <class A>
struct fulfilment;
template <class A>
  requires requires { typename A::jst_type; }
struct fulfilment<A> {
  using awaited_type = resolve<awaited<typename A::jst_type>>;
  using type = result_of<awaited_type>;
  static value_of_type<awaited_type> from(wire::id value) {
    return take<value_of_type<awaited_type>>(value);
  }
};

template <is_promised_cpp_value T>
struct fulfilment<ref<decl::Promise<T>>> {
  using type = T;
  static T from(wire::id value) { return take_as<T>(value); }
};

template <class A>
concept is_awaitable = requires { typename fulfilment<A>::type; };

template <class A, bool Settled>
class [[nodiscard]] awaiter {
  using T = typename fulfilment<A>::type;

 public:
  explicit awaiter(handle promise) : promise_(static_cast<handle&&>(promise)) {}

  bool await_ready() const { return false; }

  template <class Promise>
  void await_suspend(std::coroutine_handle<Promise> coroutine) {
    if constexpr (std::is_base_of_v<coroutine_state, Promise>) {
      state_ = &coroutine.promise();
    } else {
      static_assert(Settled,
                    "only a js::Promise or a jst::task can pass a rejection on: "
                    "write co_await jst::settled(promise)");
    }
    coroutine_ = coroutine;
    thunk::await_promise()(promise_.jst_id(), wire::entry_address<&wake>(), wire::address(this),
                           state_ ? state_->id() : 0, wire::entry_address<&abandon>(),
                           wire::address(state_), wire::address(coroutine.address()));
  }

  auto await_resume() {
    if constexpr (Settled) {
      return fulfilled_ ? result<T>::jst_success(fulfilment<A>::from(outcome_))
                        : result<T>::jst_failure({outcome_});
    } else {
      return static_cast<T>(fulfilment<A>::from(outcome_));
    }
  }

 private:
  static double wake(void* context, double outcome, double fulfilled, double needs_guard) {
    auto& self = *static_cast<awaiter*>(context);
    self.outcome_ = static_cast<wire::id>(outcome);
    self.fulfilled_ = fulfilled != 0;
    if (needs_guard == 0) return go_on(context, 0, 0, 0);
    self.state_->template advance<&go_on>(self.coroutine_, context);
    return 0;
  }

  static double abandon(void* state, double frame, double, double) {
    static_cast<coroutine_state*>(state)->abandon(
        std::coroutine_handle<>::from_address(wire::pointer_at<void*>(frame)));
    return 0;
  }

  static double go_on(void* context, double, double, double) {
    auto& self = *static_cast<awaiter*>(context);
    auto coroutine = self.coroutine_;
    if (Settled || self.fulfilled_) {
      coroutine.resume();
    } else {
      self.state_->reject(wire::owned_slot(self.outcome_));
      coroutine.destroy();
    }
    return 0;
  }

  handle promise_;
  std::coroutine_handle<> coroutine_;
  // Null if the coroutine is of a type that is not ours.
  coroutine_state* state_ = nullptr;
  wire::id outcome_ = wire::undefined_id;
  bool fulfilled_ = false;
};

}  // namespace detail

/// As JavaScript's `await`. A rejection destroys the coroutine and rejects its promise.
template <detail::is_awaitable A>
detail::awaiter<A, false> operator co_await(A promise) {
  return detail::awaiter<A, false>(static_cast<A&&>(promise));
}

/// Awaiting this gives a `result`, so that the coroutine goes on after a rejection.
template <detail::is_awaitable A>
detail::awaiter<A, true> settled(A promise) {
  return detail::awaiter<A, true>(static_cast<A&&>(promise));
}

}  // namespace tc::jst
