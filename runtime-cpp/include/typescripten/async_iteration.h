// Async iterables: `while (auto chunk = co_await chunks.next())`.
#pragma once

#include "await.h"
#include "detail/wire/cursor.h"

namespace tc::thunk {

// clang-format off
// A promise for the next value in an array, or for null at the end.
TC_JS_FUNCTION(int, advance_async, (int handle), , {
  var cursor = Emval.toValue(handle);
  return Emval.toHandle(new Promise(function(resolve) { resolve(cursor.iterator["next"]()); }).then(function(step) {
    cursor.unfinished = !step["done"];
    return cursor.unfinished ? [step["value"]] : null;
  }, function(error) {
    cursor.unfinished = false;
    throw error;
  }));
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst {

/// Awaiting it gives a `std::optional`, which is empty at the end.
template <class T>
struct [[nodiscard]] next_value : handle {
  using handle::handle;
};

/// One pass over an async iterable, as `iterate_async` starts it.
template <class T>
class async_iteration {
 public:
  explicit async_iteration(const handle& iterable) : cursor_(iterable.jst_id(), true) {}

  /// Asks for the next value. Await the result.
  next_value<T> next() {
    return next_value<T>(wire::adopted{thunk::advance_async()(cursor_.id())});
  }

 private:
  detail::cursor cursor_;
};

/// What `for await` does. Destroying the result before the end closes the iterator.
template <detail::is_handle A,
          class Iterable = detail::supertype<typename A::jst_type, decl::AsyncIterable>>
  requires detail::found<Iterable>
[[nodiscard]] auto iterate_async(const A& iterable) {
  return async_iteration<detail::value_of_type<detail::nth<0, detail::arguments<Iterable>>>>(
      iterable);
}

template <class T>
struct detail::fulfilment<next_value<T>> {
  using type = std::optional<T>;
  static type from(wire::id value) {
    const handle step(wire::adopted{value});
    return value == wire::null_id ? type() : type(std::in_place, get_at<T>(value, 0));
  }
};

}  // namespace tc::jst
