// What a program holds at the moment, for tests of leaks.
#pragma once

#include <emscripten.h>
#include <malloc.h>
#include <typescripten/import.h>

#ifdef EM_JS_DEPS
static __attribute__((used, section("em_lib_deps"), aligned(1))) char usage_needs[] =
    "$count_emval_handles";
#endif

extern "C" size_t __sanitizer_get_current_allocated_bytes();

namespace check {

// clang-format off
TC_JS_FUNCTION(int, live_handles, (), , { return count_emval_handles(); })
// clang-format on

struct Usage {
  int handles = live_handles()();
#if __has_feature(address_sanitizer)
  double bytes = __sanitizer_get_current_allocated_bytes();
#else
  double bytes = mallinfo().uordblks;
#endif

  bool operator==(const Usage&) const = default;
};

}  // namespace check

#define CHECK_USAGE_IS(before)               \
  do {                                       \
    const ::check::Usage now;                \
    CHECK_EQ(now.handles, (before).handles); \
    CHECK_EQ(now.bytes, (before).bytes);     \
  } while (false)
