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

// `run_entry` for a program that can sleep, or for deep recursion.
TC_JS_FUNCTION(void, run_entry_slowly, (double entry, double context, double a, double b, double c, bool maySleep), enter_failed(); sleeper(); invoke_sleeper(), {
  var top = _tc_js_stack(0), sleeper = tc_js_sleeper();
  try {
    if (!sleeper) return _tc_js_invoke(entry, context, a, b, c);
    var result = tc_js_invoke_sleeper(sleeper, maySleep, entry, context, a, b, c);
    return typeof result == "number" ? result : result.catch(tc_js_enter_failed.bind(null, top));
  } catch (error) {
    tc_js_enter_failed(top, error);
  }
})

TC_JS_FUNCTION(void, call_failed, (int depth, int error), enter_failed(), {
  tc_js_enter_failed(tc_js_has_stopped() ? 0 : _tc_js_stack(0) + _tc_js_call(depth, 0, 0, 0, 0, 0), error);
})

// Calls a `wire::entry`. Gives its result, or `undefined` if the C++ left for good or can no longer
// run. With `maySleep`, it gives a promise for that if the C++ falls asleep. `depth` counts the calls
// under way up to `wire::noted_calls`, and starts there in a program that can sleep.
TC_JS_FUNCTION(void, run_entry, (double entry, double context, double a, double b, double c, bool maySleep), run_entry_slowly(); call_failed(), {
  if (tc_js_has_stopped()) return;
  var depth = tc_js_run_entry.depth;
  if (!(depth < 16)) {
    if (depth === undefined) tc_js_run_entry.depth = tc_js_sleeper() ? 16 : 0;
    return tc_js_run_entry_slowly(entry, context, a, b, c, maySleep);
  }
  tc_js_run_entry.depth = depth + 1;
  try {
    var result = _tc_js_call(depth, entry, context, a, b, c);
  } catch (error) {
    tc_js_run_entry.depth = depth;
    return tc_js_call_failed(depth, error);
  }
  tc_js_run_entry.depth = depth;
  return result;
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

template <class Pointer>
TC_JS_INLINE Pointer pointer_at(double address) {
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

TC_JS_EXPORT(invoke)
double exported_invoke(double function, double context, double a, double b, double c) {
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

inline constexpr int noted_calls = 16;

// `exported_invoke` that notes the stack pointer, which saves JavaScript a call to ask for it. With
// no `function`, it gives how far the stack has moved since the call at `depth` began, if that
// threw.
TC_JS_EXPORT(call)
__attribute__((no_sanitize("address", "undefined"))) double exported_call(int depth,
                                                                          double function,
                                                                          double context, double a,
                                                                          double b, double c) {
  static TC_JS_PER_THREAD std::uintptr_t tops[noted_calls];
  std::uintptr_t top;
  __asm__ volatile(TC_JS_STACK_POINTER "global.get __stack_pointer\nlocal.set %0" : "=r"(top));
  if (function == 0) {
    const std::uintptr_t noted = tops[depth];
    tops[depth] = 0;
    return noted ? static_cast<double>(noted) - static_cast<double>(top) : 0;
  }
  tops[depth] = top;
  const double result = exported_invoke<Delay>(function, context, a, b, c);
  tops[depth] = 0;
  return result;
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
