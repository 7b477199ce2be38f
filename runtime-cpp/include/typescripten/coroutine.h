// Coroutines that return `js::Promise<T>`.
#pragma once

#if __has_include(<coroutine>)
#include <coroutine>
#else
#include <experimental/coroutine>
// The library of Emscripten 3.1.6 has only this header, and its compiler warns about every use.
#pragma clang diagnostic ignored "-Wdeprecated-experimental-coroutine"
namespace std {
using experimental::coroutine_handle;
using experimental::coroutine_traits;
using experimental::suspend_always;
using experimental::suspend_never;
}  // namespace std
#endif

#include "detail/arguments/in.h"
#include "detail/wire/entry.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(int, new_coroutine, (), , {
  var coroutine = {whenOver: []};
  coroutine.promise = new Promise(function(resolve, reject) {
    coroutine.resolve = resolve;
    coroutine.reject = reject;
  });
  return Emval.toHandle(coroutine);
})

TC_JS_FUNCTION(int, coroutine_promise, (int handle), , { return Emval.toHandle(Emval.toValue(handle).promise); })

TC_JS_FUNCTION(void, settle, (int handle, bool fulfilled, int outcome), value(), {
  var coroutine = Emval.toValue(handle);
  (fulfilled ? coroutine.resolve : coroutine.reject)(tc_js_value(outcome));
})

TC_JS_FUNCTION(void, end_coroutine, (int handle), enter(), {
  var coroutine = Emval.toValue(handle), actions = coroutine.whenOver;
  __emval_decref(handle);
  coroutine.whenOver = null;
  if (tc_js_enter.suspended === coroutine) tc_js_enter.suspended = null;
  actions.forEach(function(action) { action(); });
})

// Runs a coroutine up to its next suspension. An exception rejects its promise.
TC_JS_FUNCTION(void, resume, (int handle, double entry, double context, int outcome, int fulfilled), end_coroutine(); is_fatal(), {
  var coroutine = Emval.toValue(handle);
  try {
    tc_js_enter(entry, context, outcome, fulfilled, 0);
  } catch (error) {
    if (tc_js_is_fatal(error)) throw error;
    coroutine.reject(error);
    if (coroutine.whenOver) tc_js_enter(coroutine.abandon, coroutine.frame, 0, 0, 0);
  }
})

// The callback that is running may be this coroutine; `suspended` lets it find out.
TC_JS_FUNCTION(void, start_coroutine, (int handle, double entry, double abandon, double frame), resume(), {
  var coroutine = Emval.toValue(handle);
  coroutine.abandon = abandon;
  coroutine.frame = frame;
  tc_js_resume(handle, entry, frame, 0, 0);
  if (coroutine.whenOver) tc_js_enter.suspended = coroutine;
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::detail {

// The part of a coroutine's promise object that is the same for every result type.
class coroutine_state {
 public:
  coroutine_state() : state_(thunk::new_coroutine()()) {}
  coroutine_state(const coroutine_state&) = delete;
  ~coroutine_state() { thunk::end_coroutine()(state_); }

  wire::id id() const { return state_; }
  void resolve(const wire::slot& value) { thunk::settle()(state_, true, value.passed()); }
  void reject(const wire::slot& error) { thunk::settle()(state_, false, error.passed()); }

  // Not `suspend_never`: without a final suspension, clang forgets that an exception has destroyed
  // the locals, and `destroy` does it again.
  struct finish : std::suspend_always {
    // Inlined, it would become a tail call, which clang 14 cannot compile for WebAssembly.
    __attribute__((noinline)) void await_suspend(std::coroutine_handle<> coroutine) const noexcept {
      coroutine.destroy();
    }
  };

  finish final_suspend() noexcept { return {}; }

 private:
  wire::id state_;
};

template <class T>
struct coroutine_result : coroutine_state {
  void return_value(in<T>&& value) { resolve(value); }

  // A promise for the result.
  template <is_handle A>
    requires(!accepts<T, A> &&
             assignable<jst::resolve<awaited<typename A::jst_type>>, T, rules::argument>)
  void return_value(const A& promise) {
    resolve(encode<any>(promise));
  }
};

template <>
struct coroutine_result<void> : coroutine_state {
  void return_void() { resolve(wire::borrowed_slot(wire::undefined_id)); }
};

template <class T>
struct coroutine_promise : coroutine_result<T> {
  using frame = std::coroutine_handle<coroutine_promise>;

  // The body starts at once, as an async function's does, but below a JavaScript `try`.
  struct start : std::suspend_always {
    void await_suspend(frame coroutine) const {
      thunk::start_coroutine()(coroutine.promise().id(), wire::entry_address<&run>(),
                               wire::entry_address<&abandon>(), wire::address(coroutine.address()));
    }
  };

  ref<decl::Promise<T>> get_return_object() {
    return ref<decl::Promise<T>>(wire::adopted{thunk::coroutine_promise()(this->id())});
  }

  start initial_suspend() { return {}; }

  void unhandled_exception() {
#ifdef __cpp_exceptions
    this->reject(wire::current_error());
#endif
  }

 private:
  static double run(void* address, double, double, double) {
    frame::from_address(address).resume();
    return 0;
  }

  // After a JavaScript exception left the body. If that ran the destructors of the locals, the
  // coroutine is done. If not, nothing tells which locals are alive, and others may still point to
  // them, so the frame has to stay.
  static double abandon(void* address, double, double, double) {
    frame coroutine = frame::from_address(address);
    if (coroutine.done()) {
      coroutine.destroy();
    } else {
      thunk::end_coroutine()(coroutine.promise().id());
    }
    return 0;
  }
};

}  // namespace tc::jst::detail

template <class T, class... Parameter>
struct std::coroutine_traits<tc::jst::ref<tc::decl::Promise<T>>, Parameter...> {
  using promise_type = tc::jst::detail::coroutine_promise<T>;
};
