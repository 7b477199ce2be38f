#include <functional>
#include <memory>
#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace calls = js::Calls;

namespace {

// A move-only capture that says when it is destroyed.
auto flag_on_destruction(bool& flag) {
  const auto set = [](bool* destroyed) { *destroyed = true; };
  return std::unique_ptr<bool, decltype(set)>(&flag);
}

double increment(double value) { return value + 1; }

void arguments_and_results() {
  CHECK_EQ(calls::twice([](double x) { return x * 3; }, 2), 18);
  CHECK_EQ(calls::twice([] { return 7; }, 2), 7);
  CHECK_EQ(calls::twice([](auto x) { return x + 0.25; }, 1), 1.5);
  CHECK_EQ(calls::twice([count = 0](double) mutable { return ++count; }, 0), 2);
  CHECK_EQ(calls::twice(increment, 1), 3);
  CHECK_EQ(calls::twice(std::function<double(double)>(increment), 2), 4);

  const auto five = [](double a, const std::string& b, bool c, double d, calls::Point e) {
    return b + std::to_string(int(a + c + d + e->y()));
  };
  CHECK_EQ(calls::five(five).str(), "b12");
  CHECK_EQ(calls::five([](emscripten::val a) { return a.typeOf().as<std::string>(); }).str(),
           "number");
  CHECK_EQ(calls::arity(five), 5);
  CHECK_EQ(calls::arity([] {}), 0);

  CHECK_EQ(calls::withReceiver(
               [](jst::pass_this_t, calls::Point self, double a) { return self->x() + a; }),
           120);
  CHECK_EQ(
      calls::withReceiver([](jst::pass_this_t, calls::Point self, jst::pass_all_arguments_t,
                             js::Array<double> all, double a) { return self->x() + all[1] + a; }),
      123);

  CHECK_EQ(calls::sum([] { return std::vector<int>{1, 2, 3}; }), 6);
  CHECK_EQ(calls::describe([] { return "text"; }).str(), "\"text\"");
  CHECK_EQ(calls::describe([] {}).str(), "undefined");
  CHECK_EQ(calls::curried([](double a) { return [a](double b) { return a - b; }; }), 7);

  // JavaScript releases the result, which must not end the original.
  const calls::Point point({.x = 1, .y = 2});
  CHECK_EQ(calls::describe([&] { return point; }).str(), R"({"x":1,"y":2})");
  const js::string reuses_a_free_handle("other");
  CHECK_EQ(point->y(), 2);

#if WRONG(parameter_type, "no matching function")
  calls::twice(jst::lambda([](js::string) { return 1; }), 2);
#else
  calls::twice(jst::lambda([](double) { return 1; }), 2);
#endif
}

void inference() {
  const js::string once =
      calls::transform(2, jst::once([](double) { return std::string("once"); }));
  CHECK_EQ(once.str(), "once");
  const double length =
      calls::transform("four", jst::lambda([](auto text) { return text.length(); }));
  CHECK_EQ(length, 4);
}

void identity() {
  const calls::Emitter emitter(jst::create_js_object);
  double moved = 0;
  const auto listener = jst::lambda([&](calls::Point to) { moved += to->x(); });
  emitter->on("move"_s, listener);
  emitter->on("move"_s, listener);
  emitter->emit("move"_s, {.x = 2, .y = 0});
  emitter->off("move"_s, listener);
  emitter->emit("move"_s, {.x = 30, .y = 0});
  CHECK_EQ(moved, 2);

  const auto ignoring = jst::lambda([] {});
  emitter->onAny(ignoring);
  CHECK_EQ(emitter->listenerCount(), 1);
  emitter->off("text"_s, ignoring);
  CHECK_EQ(emitter->listenerCount(), 0);

  const jst::function<void(js::string)> stored = [&](js::string text) { moved = text.length(); };
  emitter->on("text"_s, stored);
  emitter->emit("text"_s, "three");
  emitter->off("text"_s, stored);
  CHECK_EQ(moved, 5);
  CHECK_EQ(emitter->listenerCount(), 0);

  // One lambda, called with two types.
  std::string seen;
  const auto generic = jst::lambda([&](auto event) { seen += js::JSON::stringify(event).str(); });
  emitter->on("text"_s, generic);
  emitter->on("move"_s, generic);
  emitter->emit("text"_s, "a");
  emitter->emit("move"_s, {.x = 1, .y = 2});
  emitter->off("text"_s, generic);
  emitter->off("move"_s, generic);
  CHECK_EQ(seen, R"("a"{"x":1,"y":2})");
  CHECK_EQ(emitter->listenerCount(), 0);

  CHECK(calls::same(increment, &increment));
  CHECK(js::any(ignoring.getEmval()) == js::any(ignoring));
}

void owned_by_cpp() {
  bool destroyed = false;
  {
    auto first = jst::lambda([flag = flag_on_destruction(destroyed)](double x) { return x + 1; });
    calls::keep(first);
    const auto second = std::move(first);
    CHECK_EQ(*calls::callKept(1), 2);
    CHECK(!destroyed);
  }
  CHECK(destroyed);
  bool answered = true;
  CHECK_EQ(calls::reportsDuring([&] { answered = bool(calls::callKept(1)); }), 1);
  CHECK(!answered);

  const auto factorial =
      jst::lambda([](double n) { return n < 2 ? 1 : n * *calls::callKept(n - 1); });
  calls::keep(factorial);
  CHECK_EQ(*calls::callKept(5), 120);
}

void destroyed_during_its_own_call() {
  bool destroyed = false;
  std::function<void()> destroy;
  std::optional callback = jst::lambda([&, flag = flag_on_destruction(destroyed)](double depth) {
    depth > 0 ? void(calls::callKept(depth - 1)) : destroy();
    CHECK(!*flag);
  });
  destroy = [&] { callback.reset(); };
  calls::keep(*callback);
  calls::callKept(2);
  CHECK(destroyed);
}

void called_once() {
  bool destroyed = false;
  calls::keep(jst::once([flag = flag_on_destruction(destroyed)](double x) { return x + *flag; }));
  CHECK(!destroyed);
  CHECK_EQ(*calls::callKept(4), 4);
  CHECK(destroyed);
  CHECK_EQ(calls::reportsDuring([] { calls::callKept(4); }), 1);
}

struct Counter {
  double total = 0;
  TC_JS_MEMBER_FUNCTION(Counter, add, double, (double amount)) { return total += amount; }
};
static_assert(!std::is_move_constructible_v<Counter>);

void member_functions() {
  {
    Counter counter;
    calls::keep(counter.add);
    calls::callKept(2);
    CHECK_EQ(*calls::callKept(3), 5);
    CHECK_EQ(counter.total, 5);
  }
  CHECK_EQ(calls::reportsDuring([] { calls::callKept(1); }), 1);
}

void owned_by_javascript() {
  static bool plain_destroyed, uncalled_destroyed, kept_destroyed, main_returned;
  calls::twice([flag = flag_on_destruction(plain_destroyed)] { return 0; }, 0);
  calls::arity(jst::once([flag = flag_on_destruction(uncalled_destroyed)] {}));
  calls::keep([flag = flag_on_destruction(kept_destroyed)](double x) { return x; });
  check::begin_async();
  calls::later([] {
    CHECK(main_returned);
    calls::collectUntil([] { return plain_destroyed && uncalled_destroyed; },
                        [] {
                          CHECK(plain_destroyed);
                          CHECK(uncalled_destroyed);
                          CHECK(!kept_destroyed);
                          CHECK_EQ(*calls::callKept(8), 8);
                          check::end_async();
                        });
  });
  main_returned = true;
}

}  // namespace

int main() {
  arguments_and_results();
  inference();
  identity();
  owned_by_cpp();
  destroyed_during_its_own_call();
  called_once();
  member_functions();
  owned_by_javascript();
  return 0;
}
