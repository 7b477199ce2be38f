#include <emscripten/stack.h>

#include <memory>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace async = js::Async;

namespace {

int live = 0;

struct Counted {
  Counted() { ++live; }
  Counted(const Counted&) { ++live; }
  ~Counted() { --live; }
};

js::Promise<double> sum_later(double a, double b) {
  const double first = co_await async::after(a);
  co_return first + co_await async::like(b);
}

js::Promise<js::string> without_suspending(bool& started) {
  started = true;
  co_return "at once";
}

js::Promise<double> handing_on() { co_return async::after(9); }

js::Promise<void> awaiting() {
  CHECK_EQ(co_await sum_later(1, 2), 3);
  CHECK_EQ(co_await handing_on(), 9);
  bool started = false;
  const js::Promise<js::string> promise = without_suspending(started);
  CHECK(started);
  CHECK_EQ((co_await promise).str(), "at once");
  CHECK_EQ((co_await promise).length(), 7);

  const js::string done = co_await async::job("done");
  CHECK_EQ(done.str(), "done");
  const jst::optional<double> present = co_await async::maybe(true);
  CHECK_EQ(*present, 1);
  CHECK(!co_await async::maybe(false));
  const js::any dynamic = co_await js::any(async::after(true));
  CHECK(dynamic == true);

  const js::Promise<js::string> chained =
      async::after(20)->then([](double x) { return sum_later(x, 1); })->then([](double x) {
        return std::to_string(int(x) * 2);
      });
  CHECK_EQ((co_await chained).str(), "42");
}

js::Promise<double> passing_on(Counted, bool& went_on) {
  const Counted local;
  const double value = co_await async::failing("no");
  went_on = true;
  co_return value;
}

js::Promise<void> throwing(bool suspend_first) {
  if (suspend_first) co_await async::pause();
  async::fail("thrown");
}

js::Promise<void> rejections() {
  bool went_on = false;
  const jst::result<double> failed = co_await jst::settled(passing_on({}, went_on));
  CHECK(!failed);
  CHECK(failed.error() == "no");
  CHECK_EQ(failed.value_or(5), 5);
  CHECK(!went_on);
  CHECK_EQ(live, 0);

  const jst::result<js::string> fulfilled = co_await jst::settled(async::job("abc"));
  CHECK_EQ(fulfilled->toUpperCase().str(), "ABC");
  CHECK(fulfilled.error() == js::undefined());
  CHECK(co_await jst::settled(async::pause()));
  CHECK(!co_await jst::settled(async::failing(js::undefined())));

  CHECK((co_await jst::settled(throwing(false))).error() == "thrown");
  CHECK((co_await jst::settled(throwing(true))).error() == "thrown");

  const js::Promise<js::any> unhandled = async::nextUnhandled();
  passing_on({}, went_on);
  CHECK((co_await unhandled) == "no");
}

// Each would read freed captures if its closure ended with its first suspension.
js::Promise<void> lambdas_as_coroutines() {
  const auto make = [] {
    return [counted = Counted(),
            text = std::make_unique<std::string>("captured")]() -> js::Promise<js::string> {
      for (int round = 0; round < 5; ++round) co_await async::pause();
      CHECK_EQ(live, 1);
      co_return *text;
    };
  };
  js::Promise<js::string> promise = async::runWhileCollecting(jst::once(make()));
  CHECK_EQ((co_await promise).str(), "captured");
  CHECK_EQ(live, 0);
  promise = async::runWhileCollecting(jst::lambda(make()));
  CHECK_EQ((co_await promise).str(), "captured");
  CHECK_EQ(live, 0);
  promise = async::runWhileCollecting(make());
  CHECK_EQ((co_await promise).str(), "captured");
}

js::Promise<void> async_iterables() {
  double total = 0;
  auto numbers = jst::iterate_async(async::count(4));
  while (const std::optional<double> number = co_await numbers.next()) total += *number;
  CHECK_EQ(total, 10);

  std::string text;
  auto words = jst::iterate_async(async::words());
  while (const auto word = co_await words.next()) text += word->value_or("-").str();
  CHECK_EQ(text, "a-b");

  const double closed = async::closedGenerators();
  {
    auto left_early = jst::iterate_async(async::count(4));
    co_await left_early.next();
  }
  co_await async::pause();
  CHECK_EQ(async::closedGenerators(), closed + 1);

  auto broken = jst::iterate_async(async::count(0, "broken"));
  CHECK((co_await jst::settled(broken.next())).error() == "broken");
}

// A coroutine type of the program's own.
struct Detached {
  struct promise_type {
    Detached get_return_object() { return {}; }
    std::suspend_never initial_suspend() { return {}; }
    std::suspend_never final_suspend() noexcept { return {}; }
    void return_void() {}
    void unhandled_exception() {}
  };
};

js::Promise<void> everything() {
  co_await awaiting();
  co_await rejections();
  co_await async_iterables();
  co_await lambdas_as_coroutines();
}

Detached run() {
#if WRONG(foreign_coroutine, "write co_await jst::settled(promise)")
  co_await everything();
#else
  const jst::result<void> outcome = co_await jst::settled(everything());
  CHECK_EQ(js::JSON::stringify(outcome ? js::any("") : outcome.error()["stack"]).str(), "\"\"");
#endif
  check::end_async();
}

__attribute__((noinline)) double fail_below_a_large_frame() {
  volatile char frame[2000];
  frame[0] = 1;
  return async::fail(js::RangeError(jst::create_js_object, "deep")) + frame[0];
}

void attempts() {
  const jst::result<std::unique_ptr<int>> made =
      jst::attempt([] { return std::make_unique<int>(3); });
  CHECK_EQ(**made, 3);
  CHECK(jst::attempt([] {}));
  CHECK(!jst::attempt([] { async::fail(js::undefined()); }));
  CHECK(jst::attempt([] { jst::raise("7"); }).error() == "7");

  const jst::result<js::any> parsed = jst::attempt([] { return js::JSON::parse("{"); });
  CHECK(jst::is<js::SyntaxError>(parsed.error()));
  CHECK(jst::attempt([&] { return *parsed; }).error() == parsed.error());

  const auto top = emscripten_stack_get_current();
  const auto failed = jst::attempt([] { async::call([] { fail_below_a_large_frame(); }); });
  CHECK_EQ(emscripten_stack_get_current(), top);
  CHECK_EQ(js::Error(failed.error())->message().str(), "deep");

  // Here JavaScript catches, in the constructor of the promise.
  const js::Promise<double> rejected(jst::create_js_object, [] { fail_below_a_large_frame(); });
  CHECK_EQ(emscripten_stack_get_current(), top);
  rejected->catch_([] {});
}

}  // namespace

int main() {
  attempts();
  check::begin_async();
  run();
  return 0;
}
