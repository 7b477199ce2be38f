// Locks, atoms, schemas, queries over JSON, plurals and media types.
#include <string>
#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using jst::arr;
using jst::obj;

void jotai() {
  auto count = js::jotai_vanilla::atom(1);
  auto store = js::jotai_vanilla::createStore();
  int changes = 0;
  auto unsubscribe = store->sub(count, [&] { ++changes; });
  store->set(count, 2);
  CHECK(store->get(count) == 2);
  unsubscribe();
  CHECK_EQ(changes, 1);
}

void yup() {
  namespace yup = js::yup;
  auto guest = yup::object(obj("name"_s = yup::string()->required(),
                               "age"_s = yup::number()->positive()->integer(),
                               "mail"_s = yup::string()->email()->nullable()));
  auto ann = guest->cast(obj("name"_s = "Ann", "age"_s = "24"));
  CHECK(ann["age"_s] == 24);
  CHECK(guest->isValidSync(ann));
  CHECK(!guest->isValidSync(obj("name"_s = "Bo", "age"_s = "3"), {.strict = true}));
  auto tea = yup::string()->test("is-tea", "not tea", [](auto value) { return value == "tea"; });
  CHECK(!tea->isValidSync("milk"));
}

void pluralize() {
  using js::pluralize::pluralize;
  CHECK_EQ(pluralize("cup").str(), "cups");
  CHECK_EQ(pluralize("cup", 3, true).str(), "3 cups");
  js::pluralize::addIrregularRule("tea", "teae");
  CHECK_EQ(js::pluralize::singular("teae").str(), "tea");
  CHECK(js::pluralize::isPlural("mice"));
}

void mime() {
  auto mime = js::mime::default_();
  CHECK(mime->getType("notes.txt") == "text/plain");
  CHECK(mime->getExtension("image/png") == "png");
  js::mime::Mime own(jst::create_js_object, obj("text/tea"_s = arr("tea")));
  CHECK(own->getType("a.tea") == "text/tea");
}

js::Promise<void> async_mutex() {
  js::async_mutex::Mutex mutex(jst::create_js_object);
  CHECK_EQ(co_await mutex->runExclusive([] { return 4; }), 4);
  auto release = co_await mutex->acquire();
  CHECK(mutex->isLocked());
  release();
  js::async_mutex::Semaphore seats(jst::create_js_object, 2);
  auto [left, leave] = co_await seats->acquire();
  CHECK_EQ(left, 2);
  leave();
  check::end_async();
}

js::Promise<void> jsonata() {
  auto total = js::jsonata::jsonata("$twice($sum(cups.price))");
  total->registerFunction("twice", [](double n) { return 2 * n; }, "<n:n>");
  auto result =
      co_await total->evaluate(obj("cups"_s = arr(obj("price"_s = 4), obj("price"_s = 7))));
  CHECK(result == 22);
  check::end_async();
}

int main() {
  jotai();
  yup();
  pluralize();
  mime();
  check::begin_async();
  async_mutex();
  check::begin_async();
  jsonata();
}
