// JavaScript's iteration protocol.
#pragma once

#include "handle.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(int, new_cursor, (int iterable, bool isAsync), , {
  return Emval.toHandle({iterator: Emval.toValue(iterable)[isAsync ? Symbol.asyncIterator : Symbol.iterator](), unfinished: true});
})

// Returns the next value, or no handle.
TC_JS_FUNCTION(int, advance, (int handle), , {
  var cursor = Emval.toValue(handle);
  cursor.unfinished = false;
  var step = cursor.iterator["next"]();
  cursor.unfinished = !step["done"];
  return cursor.unfinished ? Emval.toHandle(step["value"]) : 0;
})

// A destructor calls this, so it can only report a failure.
TC_JS_FUNCTION(void, close_cursor, (int handle), , {
  var cursor = Emval.toValue(handle);
  if (!cursor || !cursor.unfinished || !cursor.iterator["return"]) return;
  try {
    cursor.iterator["return"]();
  } catch (error) {
    console.error(error);
  }
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::detail {

// An iteration under way. Leaving it early tells the iterator, as `break` does.
class cursor {
 public:
  cursor(wire::id iterable, bool is_async)
      : state_(wire::adopted{thunk::new_cursor()(iterable, is_async)}) {}
  cursor(cursor&&) = default;
  ~cursor() { thunk::close_cursor()(id()); }

  wire::id id() const { return state_.jst_id(); }

 private:
  handle state_;
};

}  // namespace tc::jst::detail
