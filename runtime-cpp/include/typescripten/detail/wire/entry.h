// How JavaScript calls into C++, and how exceptions cross that border.
#pragma once

#include <exception>

#include "handle.h"
#include "sleep.h"

namespace tc::thunk {

// clang-format off
// Whether Emscripten threw this to leave C++ for good: for `exit`, or to start a main loop.
TC_JS_FUNCTION(void, is_leaving, (int error), , {
  return typeof error == "string" ? error == "unwind" || /^exit[(]-?[0-9]+[)]/.test(error) : !!error && error.name === "ExitStatus";
})

// Whether this stops the program, so that it must not be caught.
TC_JS_FUNCTION(void, is_fatal, (int error), is_leaving(), {
  return tc_js_is_leaving(error) || error instanceof WebAssembly.RuntimeError;
})

// Whether the program has exited or aborted, after which no C++ may run.
TC_JS_FUNCTION(void, has_stopped, (), , { return typeof ABORT != "undefined" && ABORT; })

// Explains JSPI's own error, which it throws at a sleep that it cannot suspend.
TC_JS_FUNCTION(void, check_suspension, (int error), refuse_sleep(), {
  if (error instanceof Error && /^(Suspend|Runtime)Error/.test(error.name) && /suspend|promising/.test(error.message)) {
    tc_js_refuse_sleep("where JavaScript needs its result at once");
  }
})

// An exception skips the epilogues that would give the stack back. Leaving keeps the stack on
// purpose, since a main loop may use the locals, and ends with the oldest call into C++.
TC_JS_FUNCTION(void, enter_failed, (double top, int error), is_leaving(); has_stopped(); has_cpp_caller(); check_suspension(), {
  tc_js_check_suspension(error);
  if (tc_js_is_leaving(error)) {
    if (!tc_js_has_cpp_caller()) return;
  } else if (!tc_js_has_stopped()) {
    if (Module["_tc_js_unpoison"]) Module["_tc_js_unpoison"](_tc_js_stack(0), top);
    _tc_js_stack(top);
  }
  throw error;
})

// `run_entry` for a program that can sleep.
TC_JS_FUNCTION(void, run_sleeper, (double entry, double context, double a, double b, double c, bool maySleep), enter_failed(); sleeper(); invoke_sleeper(), {
  var top = _tc_js_stack(0);
  try {
    var result = tc_js_invoke_sleeper(tc_js_sleeper(), maySleep, entry, context, a, b, c);
    return typeof result == "number" ? result : result.catch(tc_js_enter_failed.bind(null, top));
  } catch (error) {
    tc_js_enter_failed(top, error);
  }
})

// `wire::exported_call` calls this in place of its function, if the stack pointer is not as expected.
TC_JS_FUNCTION(void, stack_moved, (double top), , {
  tc_js_stack_moved.top = top;
  tc_js_stack_moved.isNew = true;
})

// `call` is the `_tc_js_call` that threw; each side module has its own. An empty call of it finds how
// far the stack pointer has moved since `top`. If the failed call overflowed the engine's stack before
// it could check `top`, so does this deeper one, and nothing is restored.
TC_JS_FUNCTION(void, call_failed, (int call, double top, int error), enter_failed(); stack_moved(), {
  if (!tc_js_has_stopped()) {
    call(0, 0, 0, 0, 0, 0);
    tc_js_stack_moved.isNew = false;
    top += _tc_js_stack(0) - tc_js_stack_moved.top;
  }
  tc_js_enter_failed(top, error);
})

// Calls a `wire::entry` with numbers. Gives its result, or `undefined` if the C++ left for good or can
// no longer run. With `maySleep`, it gives a promise for that if the C++ falls asleep. In a program
// that can sleep, `top` stays undefined.
TC_JS_FUNCTION(void, run_entry, (double entry, double context, double a, double b, double c, bool maySleep), run_sleeper(); call_failed(), {
  if (tc_js_has_stopped()) return;
  var top = tc_js_stack_moved.top;
  if (!top && tc_js_sleeper()) return tc_js_run_sleeper(entry, context, a, b, c, maySleep);
  try {
    var result = _tc_js_call(top, entry, context, a, b, c);
  } catch (error) {
    return tc_js_call_failed(_tc_js_call, top, error);
  }
  if (!tc_js_stack_moved.isNew) return result;
  tc_js_stack_moved.isNew = false;
  return tc_js_run_entry(entry, context, a, b, c, false);
})

// The same for C++ that must not sleep.
TC_JS_FUNCTION(void, enter, (double entry, double context, double a, double b, double c), run_entry(), {
  return tc_js_run_entry(entry, context, a, b, c, false);
})

TC_JS_FUNCTION(int, new_error, (int message), value(), { return Emval.toHandle(new Error(tc_js_value(message))); })

TC_JS_FUNCTION(void, raise, (int error), value(), { throw tc_js_value(error); })
// clang-format on

}  // namespace tc::thunk

#if __has_feature(address_sanitizer)
extern "C" void __asan_unpoison_memory_region(const volatile void*, std::size_t);
#endif

#ifdef __wasm64__
#define TC_JS_STACK_POINTER ".globaltype __stack_pointer, i64\n"
#else
#define TC_JS_STACK_POINTER ".globaltype __stack_pointer, i32\n"
#endif

// An export that is a template reaches only the programs that instantiate it. Its C++ symbol is
// hidden, or a side module would import it under a name that nothing exports.
#define TC_JS_EXPORT(name) \
  template <class Delay>   \
  __attribute__((used, visibility("hidden"), export_name("tc_js_" #name)))

namespace tc::jst::wire {

// A C++ function that JavaScript can call.
using entry = double (*)(void* context, double a, double b, double c);

// An address as an export takes it. An integer is quicker, but one of 64 bits would be a BigInt.
using exported_address = std::conditional_t<sizeof(void*) == 4, std::uint32_t, double>;

template <class Pointer, class Address>
TC_JS_INLINE Pointer pointer_at(Address address) {
  return reinterpret_cast<Pointer>(static_cast<std::uintptr_t>(address));
}

#ifdef __cpp_exceptions
// An `Error` for the C++ exception that is being handled.
template <class Exception = std::exception>
slot current_error() {
  const auto error = [](const char* message) {
    return owned_slot(thunk::new_error()(text_slot(message, __builtin_strlen(message)).passed()));
  };
  try {
    throw;
  } catch (const Exception& exception) {
    return error(exception.what());
  } catch (...) {
    return error("a C++ exception that is no std::exception");
  }
}
#endif

// Calls an entry, and turns a C++ exception into a JavaScript one.
template <class Address>
TC_JS_INLINE double call_entry(Address function, Address context, double a, double b, double c) {
#ifdef __cpp_exceptions
  slot error;
  try {
    return pointer_at<entry>(function)(pointer_at<void*>(context), a, b, c);
  } catch (...) {
    error = current_error();
  }
  // Outside the handler, which must end for the C++ exception to be freed.
  thunk::raise()(error.passed());
  __builtin_unreachable();
#else
  return pointer_at<entry>(function)(pointer_at<void*>(context), a, b, c);
#endif
}

TC_JS_EXPORT(invoke)
double exported_invoke(double function, double context, double a, double b, double c) {
  return call_entry(function, context, a, b, c);
}

// Sets the stack pointer unless `to` is zero, and returns it. It calls nothing, so it has no
// epilogue to undo that. Emscripten's own functions for this differ between versions.
TC_JS_EXPORT(stack)
__attribute__((no_sanitize("address", "undefined"))) double exported_stack(double to) {
  auto top = static_cast<std::uintptr_t>(to);
  if (top)
    __asm__ volatile(TC_JS_STACK_POINTER "local.get %0\nglobal.set __stack_pointer" ::"r"(top));
  __asm__ volatile(TC_JS_STACK_POINTER "global.get __stack_pointer\nlocal.set %0" : "=r"(top));
  return static_cast<double>(top);
}

// JavaScript needs the stack pointer only after an exception, and asking for it before each call
// would be slow. So JavaScript passes the value that it last saw, and this is `exported_invoke` if
// that is still right. Otherwise it runs nothing, and JavaScript calls again with the new value.
TC_JS_EXPORT(call)
__attribute__((no_sanitize("address", "undefined"))) double exported_call(
    exported_address expected_top, exported_address function, exported_address context, double a,
    double b, double c) {
  std::uintptr_t top;
  __asm__ volatile(TC_JS_STACK_POINTER "global.get __stack_pointer\nlocal.set %0" : "=r"(top));
  if (static_cast<exported_address>(top) == expected_top) {
    return call_entry(function, context, a, b, c);
  }
  thunk::stack_moved()(static_cast<double>(top));
  return 0;
}

#if __has_feature(address_sanitizer)
// Skipped frames leave their red zones behind.
TC_JS_EXPORT(unpoison) void exported_unpoison(double from, double to) {
  __asan_unpoison_memory_region(pointer_at<void*>(from), static_cast<std::size_t>(to - from));
}
#endif

// `void`, but only once `Function` is known, so that the exports are not instantiated before.
template <entry Function>
using once_used = std::conditional_t<true, void, std::integral_constant<entry, Function>>;

// What to give `tc_js_enter` so that it calls `Function`.
template <entry Function>
TC_JS_INLINE double entry_address() {
  static_cast<void>(&exported_invoke<once_used<Function>>);
  static_cast<void>(&exported_call<once_used<Function>>);
  static_cast<void>(&exported_stack<once_used<Function>>);
#if __has_feature(address_sanitizer)
  static_cast<void>(&exported_unpoison<once_used<Function>>);
#endif
  return static_cast<double>(reinterpret_cast<std::uintptr_t>(Function));
}

}  // namespace tc::jst::wire
