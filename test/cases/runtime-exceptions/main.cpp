#include <stdexcept>

#include "check.h"
#include "input.d.h"
#include "usage.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace throwing = js::Throwing;

namespace {

// With -fexceptions, only C++ exceptions run destructors.
#ifdef WASM_EXCEPTIONS
constexpr bool javascript_unwinds = true;
#else
constexpr bool javascript_unwinds = false;
#endif

int live = 0;

struct Counted {
  Counted() { ++live; }
  Counted(const Counted&) { ++live; }
  ~Counted() { --live; }
};

std::string message_of(const js::any& error) { return js::Error(error)->message().str(); }

void cpp_exceptions() {
  const auto throws = [] {
    const Counted local;
    throw std::runtime_error("échec");
  };
  CHECK(throwing::messageOf(throws) == "échec");
  CHECK(throwing::messageOf([] { throw 1; }) == "a C++ exception that is no std::exception");
  CHECK_EQ(message_of(jst::attempt(throws).error()), "échec");
  CHECK_EQ(live, 0);

  const check::Usage before;
  for (int i = 0; i < 1000; ++i) throwing::messageOf(throws);
  CHECK_USAGE_IS(before);
}

void javascript_exceptions() {
  bool seen_by_cpp = false;
  const auto through_a_callback = [&] {
    const Counted outer;
    throwing::call(jst::once([&, captured = Counted()] {
      const js::string reason("why");
      try {
        throwing::fail(reason);
      } catch (...) {
        seen_by_cpp = true;
      }
    }));
  };
  CHECK(jst::attempt(through_a_callback).error() == "why");
  CHECK(!seen_by_cpp);
  CHECK_EQ(live == 0, javascript_unwinds);
  live = 0;

  if (javascript_unwinds) {
    const check::Usage before;
    for (int i = 0; i < 1000; ++i) static_cast<void>(jst::attempt(through_a_callback));
    CHECK_USAGE_IS(before);
  }
}

js::Promise<void> fail_later(Counted, bool in_cpp) {
  const Counted local;
  co_await throwing::pause();
  if (in_cpp) throw std::runtime_error("from C++");
  throwing::fail("from JavaScript");
}

js::Promise<void> never_returning() {
  const Counted local;
  while (true) {
    co_await throwing::pause();
    jst::raise("the only way out");
  }
}

js::Promise<void> coroutines() {
  const jst::result<void> in_cpp = co_await jst::settled(fail_later({}, true));
  CHECK_EQ(message_of(in_cpp.error()), "from C++");
  CHECK_EQ(live, 0);

  const jst::result<void> in_javascript = co_await jst::settled(fail_later({}, false));
  CHECK(in_javascript.error() == "from JavaScript");
  CHECK_EQ(live, javascript_unwinds ? 0 : 2);

  live = 0;
  CHECK((co_await jst::settled(never_returning())).error() == "the only way out");
  CHECK_EQ(live, javascript_unwinds ? 0 : 1);

  if (javascript_unwinds) {
    const check::Usage before;
    for (int i = 0; i < 1000; ++i) std::ignore = co_await jst::settled(fail_later({}, i % 2));
    CHECK_USAGE_IS(before);
  }
  check::end_async();
}

}  // namespace

int main() {
  cpp_exceptions();
  javascript_exceptions();
  check::begin_async();
  coroutines();
  return 0;
}
