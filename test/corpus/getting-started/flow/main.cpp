// Identifiers, merging, atoms, results, events and a limit on tasks.
#include <string>
#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using jst::arr;
using jst::obj;

void nanoid() {
  CHECK_EQ(js::nanoid::nanoid().length(), 21);
  CHECK_EQ(js::nanoid::nanoid(8).length(), 8);
  auto digits = js::nanoid::customAlphabet("7", 3);
  CHECK_EQ(digits().str(), "777");
}

void deepmerge() {
  auto base = obj("size"_s = obj("width"_s = 3), "list"_s = arr(1));
  auto extra = obj("size"_s = obj("height"_s = 4), "list"_s = arr(2), "name"_s = "box");
  auto merged = js::deepmerge::deepmerge(base, extra);
  CHECK_EQ(merged["list"_s]->join().str(), "1,2");
  CHECK_EQ(merged["size"_s]["width"_s] * merged["size"_s]["height"_s], 12);
  CHECK_EQ(js::JSON::stringify(js::deepmerge::all(arr(obj("a"_s = 1), obj("b"_s = 2)))).str(),
           R"({"a":1,"b":2})");
  CHECK_EQ(js::deepmerge::deepmerge(
               base, extra, {.arrayMerge = [](auto, auto newer) { return newer; }})["list"_s][0],
           2);
}

void nanostores() {
  auto count = js::nanostores::atom(1);
  double seen = 0;
  auto unbind = count->subscribe([&](auto value) { seen = value; });
  count->set(count->get() + 1);
  auto doubled = js::nanostores::computed(count, [](auto value) { return value * 2; });
  CHECK_EQ(doubled->get() + seen, 6);
  unbind();
  auto profile = js::nanostores::map(obj("name"_s = "nobody", "age"_s = 0));
  profile->setKey("name"_s, "Kim");
  CHECK_EQ(profile->get()["name"_s].str(), "Kim");
}

void neverthrow() {
  auto good = js::neverthrow::ok(obj("cups"_s = 2));
  CHECK(good->isOk());
  auto bad = js::neverthrow::err("no tea");
  CHECK(bad->isErr());
  CHECK_EQ(good->map([](auto order) { return order["cups"_s] * 3; })->unwrapOr(0), 6);
  CHECK_EQ(bad->mapErr([](auto text) { return text.length(); })->_unsafeUnwrapErr(), 6);
  CHECK_EQ(js::neverthrow::ok(4)
               ->andThen([](double n) { return js::neverthrow::ok(n + 1); })
               ->_unsafeUnwrap(),
           5);
  CHECK_EQ(js::neverthrow::ok(4)->match([](double n) { return n; }, [] { return 0; }), 4);
}

void eventemitter3() {
  js::eventemitter3::EventEmitter<> emitter(jst::create_js_object);
  double sum = 0;
  emitter->on("add"_s, [&](double n) { sum += n; });
  emitter->once("add"_s, [&] { sum += 10; });
  emitter->emit("add"_s, 1);
  emitter->removeAllListeners("add");
  CHECK_EQ(sum + emitter->listenerCount("add"), 11);
}

js::Promise<void> p_limit() {
  auto limit = js::p_limit::pLimit(1);
  auto tasks = arr(limit([] { return js::Promise<>::resolve("a"); }), limit([] { return 2; }));
  auto [letter, number] = co_await js::Promise<>::all(tasks);
  CHECK_EQ(letter.length() + number, 3);
  auto squares = co_await limit->map(arr(2, 3), [](auto n) { return n * n; });
  CHECK_EQ(squares[1] + limit->pendingCount(), 9);
  check::end_async();
}

int main() {
  nanoid();
  deepmerge();
  nanostores();
  neverthrow();
  eventemitter3();
  check::begin_async();
  p_limit();
}
