// A function read from a property remembers the object, which is `this` when C++ calls it. The
// note is kept by handle, so it is overwritten when the handle's number is used again.
#pragma once

#include "../../import.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(void, receiver, (int handle), , {
  var note = tc_js_receiver.notes && tc_js_receiver.notes[handle];
  return note && note[0] === Emval.toValue(handle) ? note[1] : undefined;
})

TC_JS_FUNCTION(void, method_handle, (int receiver, int value), receiver(), {
  var handle = Emval.toHandle(value);
  if (typeof value == "function") (tc_js_receiver.notes = tc_js_receiver.notes || [])[handle] = [value, receiver];
  return handle;
})
// clang-format on

}  // namespace tc::thunk
