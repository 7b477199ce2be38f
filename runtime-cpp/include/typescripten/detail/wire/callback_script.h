// The JavaScript of a callback: the function that calls into C++, and the owner of its callable.
#pragma once

#include "entry.h"
#include "keepalive.h"

namespace tc::thunk {

// clang-format off
// An owner is {context, destroy, holds, released}. Its callable is destroyed once it is released
// and nothing holds it: neither a call nor a coroutine that a call started.
TC_JS_FUNCTION(void, unhold, (int owner), enter(); dismiss(); is_thread_over(), {
  if (--owner.holds || !owner.released) return;
  tc_js_dismiss(owner.lease);
  if (!owner.destroy || tc_js_is_thread_over(owner.lease)) return;
  var destroy = owner.destroy;
  owner.destroy = 0;
  tc_js_enter(destroy, owner.context, 0, 0, 0);
})

TC_JS_FUNCTION(void, disown, (int owner), unhold(), {
  owner.released = true;
  ++owner.holds;
  tc_js_unhold(owner);
})

// Gives JavaScript the result of a call. One that left for good never lets go of its captures.
TC_JS_FUNCTION(void, end_callback, (int owner, int layout, double result), unhold(), {
  if (result === undefined) return;
  if (result && !(layout & 192)) __emval_decref(result);
  if (layout & 128) {
    var handle = result, coroutine = tc_js_enter.suspended;
    result = Emval.toValue(handle);
    __emval_decref(handle);
    if (coroutine && coroutine.promise === result) {
      coroutine.whenOver.push(tc_js_unhold.bind(null, owner));
      return result;
    }
  }
  tc_js_unhold(owner);
  if (layout & 192) return result;
})

TC_JS_FUNCTION(void, callback_failed, (int owner, int error), unhold(), {
  if (!tc_js_is_leaving(error)) tc_js_unhold(owner);
  throw error;
})

TC_JS_FUNCTION(void, refuse_call, (int owner), has_stopped(), {
  console.error("typescripten: a callback was called after its " + (owner.released ? "C++ function was destroyed" : tc_js_has_stopped() ? "program had ended" : "thread had ended"));
})

// The rest of `run_callback`, if the program can sleep or the stack pointer has moved. Only a callback
// whose result is nothing or a promise may sleep, since JavaScript then gets a promise.
TC_JS_FUNCTION(void, run_callback_slowly, (int owner, double entry, int layout, double a, double b, double c), end_callback(); callback_failed(), {
  tc_js_stack_moved.isNew = false;
  try {
    var result = tc_js_run_entry(entry, owner.context, a, b, c, !(layout & 64) == !(layout & 128));
  } catch (error) {
    tc_js_callback_failed(owner, error);
  }
  if (typeof result != "object") return tc_js_end_callback(owner, layout, result);
  return result.then(tc_js_end_callback.bind(null, owner, layout), tc_js_callback_failed.bind(null, owner));
})

// `call_failed` for a callback.
TC_JS_FUNCTION(void, callback_threw, (int owner, double top, int error), callback_failed(), {
  try {
    tc_js_call_failed(_tc_js_call, top, error);
  } catch (thrown) {
    tc_js_callback_failed(owner, thrown);
  }
})

// The bits of `layout` are those of `closure::layout`. Numbers are converted first, since that can run
// any code. The usual case of `run_entry` is spelt out, which saves a fifth of the time.
TC_JS_FUNCTION(void, run_callback, (int owner, double entry, int layout, int a, int b, int c), run_callback_slowly(); callback_threw(); refuse_call(); note_call(), {
  if (layout & 1) a = +a;
  if (layout & 4) b = +b;
  if (layout & 16) c = +c;
  if (owner.released || tc_js_has_stopped() || owner.lease && tc_js_is_thread_over(owner.lease)) return tc_js_refuse_call(owner);
  if (layout & 2) a = Emval.toHandle(a);
  if (layout & 8) b = Emval.toHandle(b);
  if (layout & 32) c = Emval.toHandle(c);
  owner.released = owner.once;
  owner.wasCalled = true;
  ++owner.holds;
  if (owner.lease) tc_js_note_call(owner);
  var top = tc_js_stack_moved.top;
  if (!top) return tc_js_run_callback_slowly(owner, entry, layout, a, b, c);
  try {
    var result = _tc_js_call(top, entry, owner.context, a, b, c);
  } catch (error) {
    return tc_js_callback_threw(owner, top, error);
  }
  if (tc_js_stack_moved.isNew) return tc_js_run_callback_slowly(owner, entry, layout, a, b, c);
  if (layout & 128 || owner.released) return tc_js_end_callback(owner, layout, result);
  --owner.holds;
  if (layout & 64) return result;
  if (result) __emval_decref(result);
})

// Some libraries read a callback's `length`. Redefining it is slow, so the usual ones are spelt out.
TC_JS_FUNCTION(void, new_function, (int owner, double entry, int layout), run_callback(), {
  tc_js_sleeper();
  switch (layout >> 8) {
    case 0: return function() { return tc_js_run_callback(owner, entry, layout, 0, 0, 0); };
    case 2: return function(a) { return tc_js_run_callback(owner, entry, layout, a, 0, 0); };
    case 4: return function(a, b) { return tc_js_run_callback(owner, entry, layout, a, b, 0); };
    case 6: return function(a, b, c) { return tc_js_run_callback(owner, entry, layout, a, b, c); };
  }
  return Object.defineProperty(function(a, b, c) {
    "use strict";
    tc_js_new_function.invocation = [this, arguments];
    try {
      return tc_js_run_callback(owner, entry, layout, layout & 3 ? a : 0, layout & 12 ? b : 0, layout & 48 ? c : 0);
    } finally {
      tc_js_new_function.invocation = null;
    }
  }, "length", {value: layout >> 9});
})

// Position -1 is `this`, and -2 an array of all arguments.
TC_JS_FUNCTION(int, argument, (int position), new_function(), {
  var receiver = tc_js_new_function.invocation[0], values = tc_js_new_function.invocation[1];
  return Emval.toHandle(position == -1 ? receiver : position == -2 ? Array.from(values) : values[position]);
})
// clang-format on

}  // namespace tc::thunk
