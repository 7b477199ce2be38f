// `attempt`: catching JavaScript exceptions.
#pragma once

#include "detail/wire/guard.h"
#include "result.h"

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

/// Calls `action` now, and catches a JavaScript exception. Destructors between the throw and here
/// run only with -fwasm-exceptions.
template <class F, class T = detail::plain<std::invoke_result_t<F&>>>
result<T> attempt(F&& action) {
  using call = detail::attempted<F, T>;
  call state{action, {}};
  const wire::id error = wire::guarded<&call::run>(&state);
  return error ? result<T>::jst_failure({error}) : result<T>::jst_success(std::move(*state.value));
}

}  // namespace tc::jst
