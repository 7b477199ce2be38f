// Each thread has JavaScript values of its own. A handle's number means nothing on another thread.
#pragma once

#include "../../import.h"

#if defined(_REENTRANT) || defined(__EMSCRIPTEN_WASM_WORKERS__)

#define TC_JS_PER_THREAD thread_local

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(void, wrong_thread, (), , {
  abort("typescripten: a JavaScript value is used on a thread other than the one that got it");
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::wire {

// Remembers the thread that made it.
class home_thread {
 public:
  void check() const {
    if (number_ != current()) thunk::wrong_thread()();
  }

 private:
  // Counted, since a new thread may get the `pthread_t` of one that has ended.
  static unsigned current() {
    static unsigned threads;
    static thread_local unsigned number;
    if (!number) number = __atomic_add_fetch(&threads, 1, __ATOMIC_RELAXED);
    return number;
  }

  unsigned number_ = current();
};

}  // namespace tc::jst::wire

#else

#define TC_JS_PER_THREAD

namespace tc::jst::wire {

struct home_thread {
  TC_JS_INLINE void check() const {}
};

}  // namespace tc::jst::wire

#endif
