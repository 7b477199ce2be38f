// C++ calling C++ below a JavaScript `try`, in a way that still lets the callee sleep.
#pragma once

#include "entry.h"

namespace tc::thunk {

// clang-format off
// Gives a handle of what was thrown, unless it must not be caught.
TC_JS_FUNCTION(void, caught, (int error), is_fatal(); check_suspension(), {
  tc_js_check_suspension(error);
  if (tc_js_is_fatal(error)) throw error;
  return Emval.toHandle(error);
})

// Asyncify unwinds and rewinds through an import with this prefix. It only calls the import again.
TC_JS_IMPORT(double, guard, __asyncjs__tc_js_guard, (double entry, double context), "(entry,context)<::>{"
  "try { return _tc_js_invoke(entry, context, 0, 0, 0), 0; } catch (error) { return tc_js_caught(error); } }", caught())

// Prepares for sleeping. Under JSPI, it puts a guard without a JavaScript frame at this place in the
// function table.
#if TC_JS_MAY_USE_JSPI
TC_JS_FUNCTION(bool, prepare_guard, (double place), sleeper(); caught(), {
  var sleeper = tc_js_sleeper();
  if (!sleeper || !sleeper.isJspi) return false;
  var table = wasmExports["__indirect_function_table"] || wasmImports["__indirect_function_table"];
  table.set(typeof table.length == "bigint" ? BigInt(place) : place, tc_js_wasm_try(function() { return 0; }, tc_js_caught));
  return true;
})
#else
TC_JS_FUNCTION(bool, prepare_guard, (double place), sleeper(), { return tc_js_sleeper(), false; })
#endif
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::wire {

// Reserves a place in the function table, and is never called.
template <class>
double jspi_guard_place(double, double, double, double, double) {
  __builtin_trap();
}

template <class Delay>
__attribute__((noinline)) id guarded_call(double function, void* context) {
  static TC_JS_PER_THREAD bool is_prepared, uses_jspi;
  const volatile auto jspi_guard = &jspi_guard_place<Delay>;
  if (!is_prepared) {
    const auto place = reinterpret_cast<std::uintptr_t>(jspi_guard);
    uses_jspi = thunk::prepare_guard()(static_cast<double>(place));
    is_prepared = true;
  }
  const double top = exported_stack<Delay>(0);
  const double error = uses_jspi ? jspi_guard(function, address(context), 0, 0, 0)
                                 : thunk::guard()(function, address(context));
  if (error != 0) {
#if __has_feature(address_sanitizer)
    exported_unpoison<Delay>(exported_stack<Delay>(0), top);
#endif
    exported_stack<Delay>(top);
  }
  return static_cast<id>(error);
}

// Calls `Function(context, 0, 0, 0)`. Returns a new handle of what it threw, or else zero.
template <entry Function>
TC_JS_INLINE id guarded(void* context) {
  return guarded_call<once_used<Function>>(entry_address<Function>(), context);
}

}  // namespace tc::jst::wire
