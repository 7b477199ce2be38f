#include <memory>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace later = js::Later;

namespace {

struct Level {
  std::string name;
};
TC_JS_STRUCT(Level, name)

std::string steps;

struct Step {
  const char* name;
  ~Step() { steps += name; }
};

jst::task<int> at_once(int value) {
  steps += "started ";
  co_return value;
}

jst::task<Level> load(std::string name, int milliseconds = 0) {
  const js::string text = co_await later::value(name, milliseconds);
  co_return {text.str()};
}

jst::task<std::unique_ptr<int>> unique() { co_return std::make_unique<int>(co_await at_once(4)); }

jst::task<> nothing() { co_await later::value(0); }

jst::task<int> rejected(std::string reason) {
  const Step step{"inner "};
  co_await later::rejection(reason);
  co_return 0;
}

jst::task<Level> passes_rejection_on() {
  const Step step{"outer"};
  co_await rejected("no");
  co_return {};
}

jst::task<int> throws() {
  later::fail("thrown");
  co_return 0;
}

js::Promise<int> promised_int(double value) {
  co_return static_cast<int>(co_await later::value(value));
}
js::Promise<std::string> promised_text() { co_return std::string("text"); }

#if WRONG(promise_of_a_struct, "return jst::task<T>")
js::Promise<Level> promised_level() { co_return Level{}; }
#else
[[maybe_unused]] jst::task<Level> promised_level() { co_return Level{}; }
#endif

jst::task<> results() {
  jst::task<int> first = at_once(3);
  CHECK_EQ(steps, "started ");
  CHECK_EQ(co_await first, 3);
  const jst::task<Level> level = load("cave");
  CHECK_EQ((co_await level).name, "cave");
  CHECK_EQ((co_await level).name, "cave");
  CHECK_EQ(*co_await unique(), 4);
  co_await nothing();

  co_await std::move(first);
  CHECK(!jst::attempt([&] { later::twice(first); }));
#if WRONG(copy_of_a_unique_result, "co_await std::move(task)")
  auto held = unique();
  co_await held;
#else
  auto held = unique();
  co_await std::move(held);
#endif
}

jst::task<> failures() {
  steps.clear();
  const jst::result<Level> level = co_await jst::settled(passes_rejection_on());
  CHECK(!level && level.error() == "no");
  CHECK_EQ(steps, "inner outer");
  CHECK_EQ((co_await jst::settled(throws())).error(), "thrown");
  CHECK_EQ(**co_await jst::settled(unique()), 4);
  CHECK(co_await jst::settled(nothing()));

  const auto reported = later::unhandled();
  rejected("ignored");
  CHECK_EQ(co_await reported, "ignored");
}

jst::task<> several() {
  const auto [level, number, none, held] =
      co_await jst::when_all(load("a", 5), later::value(2), nothing(), unique());
  CHECK(level.name == "a" && number == 2 && *held == 4);

  std::vector<jst::task<Level>> tasks;
  tasks.push_back(load("slow", 10));
  tasks.push_back(load("fast"));
  const std::vector<Level> levels = co_await jst::when_all(std::move(tasks));
  CHECK(levels.size() == 2 && levels[0].name == "slow" && levels[1].name == "fast");
  CHECK((co_await jst::when_all(std::vector<js::Promise<double>>())).empty());

  const js::Promise<double> never(jst::create_js_object, [] {});
  CHECK_EQ(
      (co_await jst::settled(jst::when_all(never, rejected("first"), rejected("second")))).error(),
      "first");
}

jst::task<> in_javascript() {
  CHECK_EQ(co_await later::twice(at_once(4)), 8);
  CHECK_EQ(co_await later::json([] { return load("pit"); }), R"({"name":"pit"})");
  CHECK_EQ((co_await jst::settled(later::twice(rejected("no")))).error(), "no");

  // The captures outlive the callback, which is destroyed after its first call.
  const auto alive = std::make_shared<int>();
  later::notify(jst::once([alive]() -> jst::task<std::unique_ptr<int>> {
    co_await later::value(0);
    co_return nullptr;
  }));
  CHECK_EQ(alive.use_count(), 2);
  co_await later::value(0, 5);
  CHECK_EQ(alive.use_count(), 1);
#if WRONG(task_of_another_type, "'twice'")
  later::twice(load("a"));
#else
  later::twice(at_once(1));
#endif
}

js::Promise<void> run() {
  co_await results();
  co_await failures();
  co_await several();
  co_await in_javascript();

  const auto number = co_await promised_int(2.5);
  const auto text = co_await promised_text();
  CHECK_TYPE(number, int);
  CHECK_TYPE(text, std::string);
  CHECK(number == 2 && text == "text");
  CHECK_EQ(co_await later::twice(promised_int(4)), 8);
  CHECK_EQ(co_await promised_int(4)->then([](int value) { return value + 1; }), 5);
  check::end_async();
}

}  // namespace

int main() {
  check::begin_async();
  run();
}
