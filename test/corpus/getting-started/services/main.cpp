// JSON schemas, retries, observables, persistent collections, logging and JSON5.
#include <string>
#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using jst::arr;
using jst::obj;

void ajv() {
  js::ajv::Ajv ajv(jst::create_js_object, {.allErrors = true});
  auto schema = obj("type"_s = "object", "properties"_s = obj("cups"_s = obj("type"_s = "integer")),
                    "required"_s = arr("cups"), "additionalProperties"_s = false);
  auto validate = ajv->compile(schema);
  CHECK(validate(obj("cups"_s = 1)));
  CHECK(!validate(obj("cups"_s = "one")));
  CHECK_EQ(ajv->errorsText(validate->errors()).str(), "data/cups must be integer");
}

void mobx() {
  auto timer = js::mobx::observable(obj("seconds"_s = 0));
  double seen = -1;
  auto stop = js::mobx::autorun([&] { seen = timer["seconds"_s]; });
  js::mobx::runInAction([&] { timer.set("seconds"_s, 5); });
  auto doubled = js::mobx::computed([=] { return timer["seconds"_s] * 2; });
  CHECK_EQ(doubled->get() + seen, 15);
  auto town = js::mobx::observable()->box("Oslo");
  town->set("Bergen");
  CHECK_EQ(town->get().str(), "Bergen");
  stop();
}

void immutable() {
  auto prices = js::immutable::Map(obj("tea"_s = 1, "milk"_s = 2));
  auto raised = prices->set("milk"_s, 50);
  CHECK_EQ(prices->get("milk"_s), 2);
  CHECK(!prices->equals(raised));
  auto list = js::immutable::List(arr(1, 2));
  CHECK_EQ(list->push(3, 4)->unshift(0)->size(), 5);
  CHECK_EQ(list->map([](auto n) { return n * n; })->join().str(), "1,4");
  auto nested = js::immutable::fromJS(obj("a"_s = obj("b"_s = arr(3))));
  CHECK(nested->getIn(arr("a", "b", 0)) == 3);
}

void loglevel() {
  auto log = js::loglevel::default_();
  log->setLevel("error");
  log->warn("not shown", 1);
  CHECK_EQ(log->getLevel(), log->levels()->ERROR());
  auto net = log->getLogger("net");
  net->setLevel("silent", false);
}

void json5() {
  auto value = js::json5::parse("{cups: 0x2, /* hot */}");
  CHECK(value["cups"] == 2);
  CHECK_EQ(js::json5::stringify(obj("a"_s = "b")).str(), "{a:'b'}");
  CHECK_EQ(js::json5::stringify(value, js::null{}, 1).str(), "{\n cups: 2,\n}");
}

js::Promise<void> p_retry() {
  int failures = 0;
  auto run = [](double attempt) {
    return attempt < 2 ? js::Promise<>::reject<double>(js::Error(jst::create_js_object, "busy"))
                       : js::Promise<>::resolve(attempt);
  };
  double attempts = co_await js::p_retry::pRetry(
      run, {.onFailedAttempt = [&](auto context) { failures = context->attemptNumber(); },
            .retries = 3,
            .minTimeout = 1});
  CHECK_EQ(attempts + failures, 3);
  check::end_async();
}

int main() {
  ajv();
  mobx();
  immutable();
  loglevel();
  json5();
  check::begin_async();
  p_retry();
}
