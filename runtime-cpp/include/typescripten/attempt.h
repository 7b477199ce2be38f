// `attempt`: catching JavaScript exceptions.
#pragma once

#include "result.h"

namespace tc::thunk {

// clang-format off
// Returns what was thrown, or no handle.
TC_JS_FUNCTION(int, attempt, (double entry, double context), enter(); is_fatal(), {
  try {
    tc_js_enter(entry, context, 0, 0, 0);
    return 0;
  } catch (error) {
    if (tc_js_is_fatal(error)) throw error;
    return Emval.toHandle(error);
  }
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {
namespace detail {

template <class F, class T>
struct attempted {
  F& action;
  std::optional<void_as_undefined<T>> value;

  static double run(void* context, double, double, double) {
    auto& self = *static_cast<attempted*>(context);
    if constexpr (same<T, void>) {
      self.action();
      self.value.emplace();
    } else {
      self.value.emplace(self.action());
    }
    return 0;
  }
};

}  // namespace detail

// Calls `action` now. Destructors between the throw and here run only with -fwasm-exceptions.
template <class F, class T = detail::plain<std::invoke_result_t<F&>>>
result<T> attempt(F&& action) {
  using call = detail::attempted<F, T>;
  call state{action, {}};
  const wire::id error = thunk::attempt()(wire::entry_address<&call::run>(), wire::address(&state));
  return error ? result<T>::jst_failure({error}) : result<T>::jst_success(std::move(*state.value));
}

}  // namespace tc::jst
