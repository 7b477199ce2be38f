// `task<T>`: a coroutine whose result is any C++ type, and `when_all`.
#pragma once

#include <memory>
#include <tuple>
#include <vector>

#include "await.h"
#include "detail/arguments/closure.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(int, resolved_promise, (int outcome), value(), { return Emval.toHandle(Promise.resolve(tc_js_value(outcome))); })

TC_JS_FUNCTION(int, all_promises, (int promises), value(), { return Emval.toHandle(Promise.all(tc_js_value(promises))); })

TC_JS_FUNCTION(void, moved_task, (), , { throw new TypeError("typescripten: a jst::task is used after it was moved from"); })
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {

template <class T = void>
class task;

namespace detail {

// A task is a JavaScript promise, which says when and whether it succeeded, and this beside it.
template <class T>
struct task_outcome {
  std::optional<void_as_undefined<T>> value;
  // Set once JavaScript has the promise, which must then be fulfilled with the value.
  wire::slot (*encode)(const void_as_undefined<T>&) = nullptr;
};

template <class T>
struct task_state : coroutine_state {
  std::shared_ptr<task_outcome<T>> outcome = std::make_shared<task_outcome<T>>();

  void succeed(void_as_undefined<T>&& value) {
    const auto& kept = outcome->value.emplace(std::move(value));
    resolve(outcome->encode ? outcome->encode(kept) : wire::borrowed_slot(wire::undefined_id));
  }
};

template <class T>
struct task_result : task_state<T> {
  void return_value(T value) { this->succeed(std::move(value)); }
};

template <class T>
struct void_task_result : task_state<T> {
  void return_void() { this->succeed({}); }
};

template <class T>
struct task_promise : eager_coroutine<task_promise<T>,
                                      if_else<same<T, void>, void_task_result<T>, task_result<T>>> {
  using task_promise::eager_coroutine::eager_coroutine;

  task<T> get_return_object() {
    return task<T>(wire::adopted{thunk::coroutine_promise()(this->id())}, this->outcome);
  }
};

template <class T, bool Settled, bool Moves,
          class Base = awaiter<std::conditional_t<true, any, T>, Settled>>
class [[nodiscard]] task_awaiter : public Base {
  static_assert(Moves || std::is_copy_constructible_v<void_as_undefined<T>>,
                "this result cannot be copied: write co_await std::move(task)");

 public:
  explicit task_awaiter(const task<T>& awaited)
      : Base(awaited.jst_promise()), outcome_(awaited.jst_outcome()) {}

  auto await_resume() {
    const auto ended = Base::await_resume();
    if constexpr (Settled) {
      return ended ? result<T>::jst_success(value())
                   : result<T>::jst_failure(ended.error().jst_release());
    } else {
      return static_cast<T>(value());
    }
  }

 private:
  void_as_undefined<T> value() {
    if constexpr (Moves) {
      return std::move(*outcome_->value);
    } else {
      return *outcome_->value;
    }
  }

  std::shared_ptr<task_outcome<T>> outcome_;
};

}  // namespace detail

/// A coroutine whose result is any C++ type. It starts at once and awaits promises and other tasks.
/// It is rejected as a `js::Promise` is, and runs on when this object is destroyed.
template <class T>
class task {
  static_assert(!std::is_reference_v<T>, "a jst::task gives a value, not a reference");

 public:
  using promise_type = detail::task_promise<T>;

  task(wire::adopted promise, std::shared_ptr<detail::task_outcome<T>> outcome)
      : promise_(promise), outcome_(std::move(outcome)) {}
  task(task&&) = default;
  task& operator=(task&&) = default;

  /// Gives a copy of the result, so a task in a variable can be awaited again.
  auto operator co_await() const& { return detail::task_awaiter<T, false, false>(*this); }

  /// Gives the result itself.
  auto operator co_await() && {
    return detail::task_awaiter<T, false, true>(task(std::move(*this)));
  }

  const handle& jst_promise() const { return jst_outcome(), promise_; }
  const std::shared_ptr<detail::task_outcome<T>>& jst_outcome() const {
    if (!outcome_) thunk::moved_task()();
    return outcome_;
  }

 private:
  handle promise_;
  std::shared_ptr<detail::task_outcome<T>> outcome_;
};

/// Awaiting this gives a `result`, so that the coroutine goes on after a rejection.
template <class T>
auto settled(const task<T>& awaited) {
  return detail::task_awaiter<T, true, false>(awaited);
}

/// The same, with the result itself in place of a copy.
template <class T>
auto settled(task<T>&& awaited) {
  return detail::task_awaiter<T, true, true>(task<T>(std::move(awaited)));
}

namespace detail {

template <class T>
auto find_promised_type() {
  if constexpr (same<T, void>) {
    return is<void>();
  } else if constexpr (!found<typename natural_type<T>::type>) {
    return is<void>();
  } else {
    using type = typename natural_type<T>::type;
    return is<if_else<accepts<type, const T&>, type, void>>();
  }
}

// JavaScript sees a promise for the result, or for nothing if that cannot cross.
template <class T>
struct native<task<T>> {
  using promised = typename decltype(find_promised_type<T>())::type;
  using type = ref<decl::Promise<promised>>;

  static wire::slot encode(const task<T>& given) {
    if constexpr (!same<promised, void>) {
      task_outcome<T>& outcome = *given.jst_outcome();
      outcome.encode = [](const T& value) { return detail::encode<promised>(value); };
      if (outcome.value) {
        return wire::owned_slot(thunk::resolved_promise()(outcome.encode(*outcome.value).passed()));
      }
    }
    return wire::borrowed_slot(given.jst_promise().jst_id());
  }
};

template <class T>
inline constexpr bool is_promise_result<task<T>> = true;

template <class T>
task<T> as_task(task<T> pending) {
  return pending;
}

template <is_awaitable A, class T = typename fulfilment<A>::type>
task<T> as_task(A promise) {
  co_return co_await std::move(promise);
}

template <class A>
concept is_pending = instance_of<A, task> || is_awaitable<A>;

template <class Delay = any>
Delay promise_for_all(const wire::slot& promises) {
  return Delay(wire::adopted{thunk::all_promises()(promises.passed())});
}

template <class... T>
task<std::tuple<void_as_undefined<T>...>> all_tasks(task<T>... tasks) {
  any all =
      promise_for_all(slots<sizeof...(T)>(wire::borrowed_slot(tasks.jst_promise().jst_id())...));
  co_await std::move(all);
  co_return std::tuple<void_as_undefined<T>...>(std::move(*tasks.jst_outcome()->value)...);
}

template <class T>
task<std::vector<void_as_undefined<T>>> all_tasks(std::vector<task<T>> tasks) {
  const wire::id promises = thunk::new_array()();
  for (const task<T>& each : tasks) thunk::push()(promises, each.jst_promise().jst_id());
  any all = promise_for_all(wire::owned_slot(promises));
  co_await std::move(all);
  std::vector<void_as_undefined<T>> values;
  for (const task<T>& each : tasks) values.push_back(std::move(*each.jst_outcome()->value));
  co_return values;
}

}  // namespace detail

/// Waits for several tasks and promises, and gives a `std::tuple` of their results. As with
/// `Promise.all`, the first rejection rejects it at once, and the others run on.
template <detail::is_pending... A>
auto when_all(A... pending) {
  return detail::all_tasks(detail::as_task(std::move(pending))...);
}

/// The same for a vector of them, with a vector of results.
template <detail::is_pending A>
auto when_all(std::vector<A> pending) {
  std::vector<decltype(detail::as_task(std::move(pending[0])))> tasks;
  for (A& each : pending) tasks.push_back(detail::as_task(std::move(each)));
  return detail::all_tasks(std::move(tasks));
}

}  // namespace tc::jst
