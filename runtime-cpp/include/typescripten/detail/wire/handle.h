// Ownership of one `emscripten::val` handle.
#pragma once

#include "wire.h"

namespace tc::jst {
namespace wire {

TC_JS_INLINE emscripten::EM_VAL to_emval(id handle) {
  return reinterpret_cast<emscripten::EM_VAL>(static_cast<std::uintptr_t>(handle));
}

TC_JS_INLINE id id_of(emscripten::EM_VAL handle) {
  return static_cast<id>(reinterpret_cast<std::uintptr_t>(handle));
}

// Copies of a handle are counted here, so that copying calls no JavaScript. Releasing uses up this
// count first, so the count in JavaScript stays above zero while any copy lives.
inline constexpr id locally_counted = 4096;
inline TC_JS_PER_THREAD unsigned copies[locally_counted];

// `handle` is held by a `jst::handle` or by a cache, never by an `emscripten::val` alone.
inline id retain(id handle) {
  if (handle < locally_counted) {
    copies[handle] += handle > last_constant_id;
  } else {
    emscripten::internal::_emval_incref(to_emval(handle));
  }
  return handle;
}

// Not inlined, since nearly every statement of a program has a call of it.
__attribute__((noinline)) inline void release(id handle) {
  if (handle <= last_constant_id) return;
  if (handle < locally_counted && copies[handle] > 0) {
    --copies[handle];
  } else {
    emscripten::internal::_emval_decref(to_emval(handle));
  }
}

// A handle whose count passes to whoever takes this.
struct adopted {
  id handle;
};

// For JavaScript or an `emscripten::val` to release, neither of which knows of `copies`.
inline id hand_over(adopted value) {
  if (value.handle < locally_counted && copies[value.handle] > 0) {
    --copies[value.handle];
    emscripten::internal::_emval_incref(to_emval(value.handle));
  }
  return value.handle;
}

// Returns the handle if only JavaScript can release it, and otherwise releases it and returns zero.
inline id release_unless_last(adopted value) {
  if (value.handle >= locally_counted || copies[value.handle] == 0) return value.handle;
  --copies[value.handle];
  return 0;
}

TC_JS_INLINE adopted keep(const slot& value) {
  if (value.tag > 0) return {retain(value.tag)};
  if (value.tag == owned) return {static_cast<id>(value.payload)};
  return {thunk::keep()(value.passed())};
}

inline adopted keep(const emscripten::val& value) {
  const id handle = id_of(value.as_handle());
  if (handle > last_constant_id) emscripten::internal::_emval_incref(to_emval(handle));
  return {handle};
}

}  // namespace wire

/// The base of every type that holds a JavaScript value. A moved-from handle holds `undefined`.
class handle {
 public:
  TC_JS_INLINE explicit handle(wire::adopted value) noexcept : jst_held_{value.handle, {}} {}
  TC_JS_INLINE handle(const handle& other) noexcept
      : handle(wire::adopted{wire::retain(other.jst_id())}) {}
  TC_JS_INLINE handle(handle&& other) noexcept : jst_held_(other.jst_held_) {
    other.jst_held_.id = wire::undefined_id;
  }
  handle& operator=(handle other) noexcept {
    const held previous = jst_held_;
    jst_held_ = other.jst_held_;
    other.jst_held_ = previous;
    return *this;
  }
  TC_JS_INLINE ~handle() {
    if (__builtin_constant_p(jst_held_.id) && jst_held_.id <= wire::last_constant_id) return;
    wire::release(jst_id());
  }

  /// The same JavaScript value as an `emscripten::val`.
  emscripten::val getEmval() const {
    const emscripten::EM_VAL value = wire::to_emval(jst_id());
    if (jst_id() > wire::last_constant_id) emscripten::internal::_emval_incref(value);
    return emscripten::val::take_ownership(value);
  }

  // Names that start with `jst_` are the runtime's own; no generated member has one.
  TC_JS_INLINE wire::id jst_id() const noexcept {
    if (jst_held_.id > wire::last_constant_id) jst_held_.home.check();
    return jst_held_.id;
  }
  TC_JS_INLINE wire::adopted jst_release() noexcept {
    const wire::id released = jst_id();
    jst_held_.id = wire::undefined_id;
    return {released};
  }

 private:
  struct held {
    wire::id id;
    [[no_unique_address]] wire::home_thread home;
  };

  union {
    held jst_held_;
    // Newer toolchains keep a thread beside the handle, with or without -pthread.
    alignas(emscripten::val) unsigned char jst_room_[sizeof(emscripten::val)];
  };
};

}  // namespace tc::jst
