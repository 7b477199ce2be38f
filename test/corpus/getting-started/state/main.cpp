// Events, a store, signals and a queue.
#include <string>
#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using jst::arr;
using jst::obj;

void mitt() {
  auto emitter = js::mitt::mitt();
  double heard = 0;
  emitter->on("ring", [&](js::any event) { heard += event["times"].get<double>(); });
  emitter->on("*", [&](auto, auto) { heard += 10; });
  emitter->emit("ring", obj("times"_s = 2));
  auto on_knock = jst::lambda([&] { heard += 100; });
  emitter->on("knock", on_knock);
  emitter->off("knock", on_knock);
  emitter->all()->clear();
  CHECK_EQ(heard, 12);
}

void zustand() {
  auto store =
      js::zustand_vanilla::createStore([] { return obj("bees"_s = 0, "hive"_s = "north"); });
  double seen = 0;
  auto unsubscribe = store->subscribe()([&](auto state) { seen = state["bees"_s]; });
  store->setState(obj("bees"_s = 3));
  store->setState()([](auto state) { return obj("bees"_s = state["bees"_s] + 1); });
  CHECK_EQ(store->getState()()["bees"_s], 4);
  CHECK_EQ(store->getInitialState()()["hive"_s].str(), "north");
  unsubscribe();
  CHECK_EQ(seen, 4);
}

void signals() {
  namespace signals = js::preact_signals_core;
  auto price = signals::signal(2);
  auto name = signals::signal("tea");
  auto total = signals::computed([=] { return price->value() * 3; });
  std::string line;
  auto dispose = signals::effect([&] { line = name->value().str(); });
  price->value(5);
  signals::batch([&] { name->value("coffee"); });
  CHECK_EQ(total->value(), 15);
  CHECK_EQ(signals::untracked([&] { return price->peek(); }), 5);
  dispose();
  CHECK_EQ(line, "coffee");
}

js::Promise<void> p_queue() {
  js::p_queue::PQueue<> queue(jst::create_js_object, {.concurrency = 1});
  int started = 0;
  queue->on("active"_s, [&] { ++started; });
  auto first = queue->add([] { return js::Promise<>::resolve(7); });
  queue->add([] { return "later"; }, {.priority = 1});
  CHECK_EQ(co_await first, 7);
  co_await queue->onIdle();
  CHECK_EQ(queue->size() + queue->pending(), 0);
  CHECK_EQ(started, 2);
  check::end_async();
}

int main() {
  mitt();
  zustand();
  signals();
  check::begin_async();
  p_queue();
}
