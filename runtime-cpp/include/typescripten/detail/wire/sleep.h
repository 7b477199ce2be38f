// Calls into C++ that may sleep, in a program linked with -sASYNCIFY or -sJSPI.
#pragma once

#include "../../import.h"

// No Emscripten with an older clang has JSPI, so its programs are spared that JavaScript.
#define TC_JS_MAY_USE_JSPI (__clang_major__ >= 16)

namespace tc::thunk {

// clang-format off
// The whole call stack as text, without the callers that only await.
TC_JS_FUNCTION(void, call_stack, (), , {
  var limit = Error["stackTraceLimit"], format = Error["prepareStackTrace"];
  Error["stackTraceLimit"] = Infinity;
  Error["prepareStackTrace"] = undefined;
  var frames = new Error().stack.split(/at async |[*]/)[0];
  Error["stackTraceLimit"] = limit;
  Error["prepareStackTrace"] = format;
  return frames;
})

// Whether C++ is waiting further down the call stack. Counting every call into JavaScript would slow
// them all, and this is asked only when a callback sleeps or leaves the program.
TC_JS_FUNCTION(void, has_cpp_caller, (), call_stack(), { return /wasm-function|wasm code/.test(tc_js_call_stack()); })

TC_JS_FUNCTION(void, refuse_sleep, (int when), , {
  abort("typescripten: C++ cannot sleep " + when + ". Make the function a coroutine that returns js::Promise, and co_await a promise instead");
})

// Asyncify never wakes C++ that waits for a promise which is rejected. This makes the wait throw, as
// it does under JSPI, so that `attempt` can catch it.
TC_JS_FUNCTION(void, throw_rejections, (int asyncify), , {
  var rejections = [];
  asyncify.handleAsync = function(start) {
    var result = asyncify.handleSleep(function(wake) {
      Promise.resolve(start()).then(wake, function(error) { rejections.push(error), wake(); });
    });
    if (rejections.length) throw rejections.pop();
    return result;
  };
})

// A sleeper is {sleeping(), call(…)}; this makes the one for Asyncify. `sleeping` gives what is
// asleep. `call` is `tc_js_invoke`, but gives a promise for the result if the C++ falls asleep.
// Asyncify is still unwinding after a sleep that will be refused; resetting its state keeps
// Emscripten from reporting that in place of the refusal.
TC_JS_FUNCTION(void, asyncify_sleeper, (int asyncify), throw_rejections(), {
  tc_js_throw_rejections(asyncify);
  return {
    sleeping: function() { return asyncify.currData; },
    call: function(entry, context, a, b, c) {
      var before = asyncify.currData, result = _tc_js_invoke(entry, context, a, b, c);
      if (asyncify.currData === before) return result;
      asyncify.state = 0;
      return before ? Promise.resolve() : asyncify.whenDone();
    }
  };
})

#if TC_JS_MAY_USE_JSPI

// JSPI cannot suspend a stack with a JavaScript frame in it, so its `try` is written in WebAssembly:
//   (func (param f64 f64 f64 f64 f64) (result f64)
//     try (call $returned (call $tc_js_invoke params...)) catch $JSTag (call $threw) end)
TC_JS_FUNCTION(void, wasm_try, (int returned, int threw), , {
  var bytes = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0,
    1, 24, 4, 96, 5, 124, 124, 124, 124, 124, 1, 124, 96, 1, 124, 1, 124, 96, 1, 111, 1, 124, 96, 1, 111, 0,
    2, 26, 4, 1, 101, 1, 105, 0, 0, 1, 101, 1, 114, 0, 1, 1, 101, 1, 116, 0, 2, 1, 101, 1, 106, 4, 0, 3,
    3, 2, 1, 0,
    7, 5, 1, 1, 102, 0, 3,
    10, 25, 1, 23, 0, 6, 124, 32, 0, 32, 1, 32, 2, 32, 3, 32, 4, 16, 0, 16, 1, 7, 0, 16, 2, 11, 11]);
  var invoke = typeof tc_js_side_invoke == "undefined" ? wasmExports["tc_js_invoke"] : tc_js_side_invoke;
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), {"e": {"i": invoke, "r": returned, "t": threw, "j": WebAssembly["JSTag"]}}).exports["f"];
})

// The sleeper for JSPI.
TC_JS_FUNCTION(void, jspi_sleeper, (int asyncify), wasm_try(), {
  var sleeps = 0, outcome, handleAsync = asyncify.handleAsync;
  asyncify.handleAsync = async function(start) {
    ++sleeps;
    try {
      return await handleAsync(start);
    } finally {
      --sleeps;
    }
  };
  var end = function(how) { return outcome = how, 0; };
  var run = WebAssembly["promising"](tc_js_wasm_try(
    function(result) { return end(function() { return result; }); },
    function(error) { return end(function() { throw error; }); }));
  var finish = function() {
    var how = outcome;
    outcome = null;
    return how;
  };
  return {
    isJspi: true,
    sleeping: function() { return sleeps; },
    call: function(entry, context, a, b, c) {
      var late = finish(), over = run(entry, context, a, b, c), now = finish();
      outcome = late;
      return now ? now() : over.then(function() { return finish()(); });
    }
  };
})

#else

TC_JS_FUNCTION(void, jspi_sleeper, (int asyncify), , {})

#endif

// Null if the program cannot sleep.
TC_JS_FUNCTION(void, sleeper, (), asyncify_sleeper(); jspi_sleeper(), {
  if (tc_js_sleeper.known === undefined) {
    tc_js_sleeper.known = typeof Asyncify == "undefined" ? null : Asyncify.State ? tc_js_asyncify_sleeper(Asyncify) : tc_js_jspi_sleeper(Asyncify);
  }
  return tc_js_sleeper.known;
})

// All of a thread's C++ shares one stack, so only one call may sleep at a time, and only the oldest.
TC_JS_FUNCTION(void, invoke_sleeper, (int sleeper, bool maySleep, double entry, double context, double a, double b, double c), has_cpp_caller(); refuse_sleep(), {
  if (sleeper.isJspi && !maySleep) return _tc_js_invoke(entry, context, a, b, c);
  var other = sleeper.sleeping(), result = sleeper.call(entry, context, a, b, c);
  if (typeof result == "number") return result;
  if (tc_js_has_cpp_caller()) tc_js_refuse_sleep("in a callback of a JavaScript function that C++ is waiting for");
  if (!maySleep) tc_js_refuse_sleep("where JavaScript needs its result at once");
  if (other) tc_js_refuse_sleep("while another call is asleep");
  return result;
})
// clang-format on

}  // namespace tc::thunk
