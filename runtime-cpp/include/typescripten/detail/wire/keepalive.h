// Keeps a pthread alive after its function has returned, while JavaScript has still to call it.
#pragma once

#include "sleep.h"

namespace tc::thunk {

// clang-format off
#ifdef __EMSCRIPTEN_PTHREADS__

// Emscripten 3.1.6 ends a program with -sPROXY_TO_PTHREAD and -sEXIT_RUNTIME only as `main` returns.
// If that thread lives on, the program has to be ended along with it.
TC_JS_FUNCTION(void, note_proxied_main, (), call_stack(), {
  if (typeof ___call_main == "undefined" || tc_js_note_proxied_main.thread == _pthread_self()) return;
  tc_js_note_proxied_main.thread = _pthread_self();
  tc_js_note_proxied_main.endsProgram = /exitOnMainThread/.test(___call_main) && /___call_main/.test(tc_js_call_stack());
})

// A lease is {thread, isHeld}. The main thread needs none.
TC_JS_FUNCTION(void, lease_thread, (), note_proxied_main(), {
  if (!ENVIRONMENT_IS_PTHREAD || typeof runtimeKeepaliveCounter == "undefined") return;
  tc_js_note_proxied_main();
  ++runtimeKeepaliveCounter;
  return {thread: _pthread_self(), isHeld: true};
})

// Whether the thread has ended. Its worker lives on, and may be running another one.
TC_JS_FUNCTION(void, is_thread_over, (int lease), , { return !!lease && lease.thread != _pthread_self(); })

// `mayExit` is false while the code that took the lease is still running.
TC_JS_FUNCTION(void, end_lease, (int lease, bool mayExit), is_thread_over(); note_proxied_main(), {
  if (!lease || !lease.isHeld || tc_js_is_thread_over(lease)) return;
  lease.isHeld = false;
  if (--runtimeKeepaliveCounter || !mayExit) return;
  setTimeout(function() {
    if (ABORT || tc_js_is_thread_over(lease) || keepRuntimeAlive()) return;
    if (tc_js_note_proxied_main.endsProgram) exitOnMainThread(0);
    else __emscripten_thread_exit(EXITSTATUS);
  });
})

// An idle worker never collects garbage, so a thread that waits only for that would never end. A
// large buffer, whose pages are never touched, makes the engine collect. The pauses double.
TC_JS_FUNCTION(void, urge_collection, (double pause), , {
  clearTimeout(tc_js_urge_collection.timer);
  tc_js_urge_collection.timer = setTimeout(function() {
    if (!runtimeKeepaliveCounter) return;
    for (var i = 0; i < 4; ++i) tc_js_urge_collection.garbage = new ArrayBuffer(1 << 26);
    tc_js_urge_collection.garbage = null;
    tc_js_urge_collection(Math.min(2 * pause, 1 << 30));
  }, pause);
})

// A callback is due until it is destroyed or, if `callback` is given, collected.
TC_JS_FUNCTION(void, expect_call, (int owner, int callback), lease_thread(); end_lease(); urge_collection(), {
  var self = tc_js_expect_call;
  if (owner.lease && owner.lease.isHeld && !tc_js_is_thread_over(owner.lease)) return;
  if (!(owner.lease = tc_js_lease_thread())) return;
  owner.lease.turn = self.turn = self.turn || Promise.resolve().then(function() { self.turn = null; });
  if (!callback) return;
  self.registry = self.registry || new FinalizationRegistry(function(lease) { tc_js_end_lease(lease, true); });
  self.registry.register(callback, owner.lease);
  tc_js_urge_collection(100);
})

TC_JS_FUNCTION(void, dismiss, (int lease), expect_call(), {
  if (lease) tc_js_end_lease(lease, lease.turn != tc_js_expect_call.turn);
})

// A callback that is called as soon as it is passed, as by `forEach`, is not expected again. Nor is
// a C++ function after any call: it is never collected, so its thread would never end.
TC_JS_FUNCTION(void, note_call, (int owner), dismiss(), {
  if (owner.isFunction || owner.lease.turn == tc_js_expect_call.turn) tc_js_dismiss(owner.lease);
})

#else

TC_JS_FUNCTION(void, lease_thread, (), , {})
TC_JS_FUNCTION(void, is_thread_over, (int lease), , {})
TC_JS_FUNCTION(void, end_lease, (int lease, bool mayExit), , {})
TC_JS_FUNCTION(void, expect_call, (int owner, int callback), , {})
TC_JS_FUNCTION(void, dismiss, (int lease), , {})
TC_JS_FUNCTION(void, note_call, (int owner), , {})

#endif
// clang-format on

}  // namespace tc::thunk
