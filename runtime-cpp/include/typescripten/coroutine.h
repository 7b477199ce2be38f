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

#include "detail/access/value.h"
#include "detail/types/handle_names.h"
#include "detail/wire/guard.h"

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

// Takes over the handle `object`.
TC_JS_FUNCTION(void, keep_in_coroutine, (int handle, int object), , {
  Emval.toValue(handle).kept = Emval.toValue(object);
  __emval_decref(object);
})

TC_JS_FUNCTION(void, settle, (int handle, bool fulfilled, int outcome), value(), {
  var coroutine = Emval.toValue(handle);
  (fulfilled ? coroutine.resolve : coroutine.reject)(tc_js_value(outcome));
})

TC_JS_FUNCTION(void, end_coroutine, (int handle), enter(), {
  var coroutine = Emval.toValue(handle), actions = coroutine.whenOver;
  coroutine.whenOver = null;
  if (tc_js_enter.suspended === coroutine) tc_js_enter.suspended = null;
  actions.forEach(function(action) { action(); });
})

// Takes over the handle `error`. Returns whether the coroutine's frame is still there.
TC_JS_FUNCTION(bool, fail_coroutine, (int handle, int error), , {
  var coroutine = Emval.toValue(handle);
  coroutine.reject(Emval.toValue(error));
  __emval_decref(error);
  return !!coroutine.whenOver;
})

// The callback that is running may be this coroutine; `suspended` lets it find out.
TC_JS_FUNCTION(void, note_started, (int handle), enter(), {
  var coroutine = Emval.toValue(handle);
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
  ~coroutine_state() { end(); }

  wire::id id() const { return state_; }
  void resolve(const wire::slot& value) { thunk::settle()(state_, true, value.passed()); }
  void reject(const wire::slot& error) { thunk::settle()(state_, false, error.passed()); }

  // Calls `Step`, which takes the coroutine to its next suspension or its end, and so may destroy
  // this object. A JavaScript exception rejects the promise.
  template <wire::entry Step>
  void advance(std::coroutine_handle<> frame, void* context) {
    const wire::id state = wire::retain(state_);
    const wire::id error = wire::guarded<Step>(context);
    if (error && thunk::fail_coroutine()(state, error)) abandon(frame);
    wire::release(state);
  }

  // After a JavaScript exception left the body. If that ran the destructors of the locals, the
  // coroutine is done. If not, nothing tells which locals are alive, and others may still point to
  // them, so the frame has to stay.
  void abandon(std::coroutine_handle<> frame) {
    if (frame.done()) {
      frame.destroy();
    } else {
      end();
    }
  }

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
  void end() {
    thunk::end_coroutine()(state_);
    wire::release(state_);
  }

  wire::id state_;
};

// The C++ types that a `js::Promise` can be named with. JavaScript sees a number or a string.
template <class T>
concept is_promised_cpp_value = (is_number<T> && !same<T, double>) || same<T, std::string>;

template <is_promised_cpp_value T>
struct evaluated<decl::Promise<T>> : is<decl::Promise<type_of<T>>> {};
template <is_promised_cpp_value T>
struct seen_as<ref<decl::Promise<T>>> : is<ref<decl::Promise<type_of<T>>>> {};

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

template <is_promised_cpp_value T>
struct coroutine_result<T> : coroutine_result<type_of<T>> {
  using parameter = if_else<is_number<T>, T, in<string>&&>;
  void return_value(parameter value) {
    coroutine_result<type_of<T>>::return_value(std::move(value));
  }
};

// What the promise object `Self` has, over the `Base` that takes its result.
template <class Self, class Base>
struct eager_coroutine : Base {
  using frame = std::coroutine_handle<Self>;

  eager_coroutine() = default;

  // A member of a class that JavaScript owns keeps its object alive, as an async method does.
  template <class Object, class... A>
    requires requires(Object& object) { object.jst_object(); }
  explicit eager_coroutine(Object& object, A&...) {
    thunk::keep_in_coroutine()(this->id(), object.jst_object().handle);
  }

  // The body starts at once, as an async function's does, but below a JavaScript `try`.
  struct start : std::suspend_always {
    // Inlined, it could keep its locals in the frame, which the body may destroy.
    __attribute__((noinline)) void await_suspend(frame coroutine) const {
      const wire::id state = wire::retain(coroutine.promise().id());
      coroutine.promise().template advance<&run>(coroutine, coroutine.address());
      thunk::note_started()(state);
      wire::release(state);
    }
  };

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
};

template <class T>
concept is_javascript_type =
    same<T, void> || names_handle<T> || is_enum_type<T> || same<type_of<T>, T> || is_handle<T>;

template <class T>
struct coroutine_promise : eager_coroutine<coroutine_promise<T>, coroutine_result<T>> {
  using coroutine_promise::eager_coroutine::eager_coroutine;

  ref<decl::Promise<T>> get_return_object() {
    return ref<decl::Promise<T>>(wire::adopted{thunk::coroutine_promise()(this->id())});
  }
};

}  // namespace tc::jst::detail

template <tc::jst::detail::is_promised_cpp_value T>
struct tc::decl::Promise<T> : Promise<jst::detail::type_of<T>> {};

template <class T, class... Parameter>
struct std::coroutine_traits<tc::jst::ref<tc::decl::Promise<T>>, Parameter...> {
  static_assert(tc::jst::detail::is_promised_cpp_value<T> ||
                    tc::jst::detail::is_javascript_type<tc::jst::resolve<T>>,
                "a js::Promise holds a JavaScript value: return jst::task<T> for a C++ type");
  using promise_type = tc::jst::detail::coroutine_promise<T>;
};
