#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

js::Promise<void> wait_for(Receipt receipt) {
  co_await receipt->done();
  CHECK_EQ(receipt->total(), 9);
  check::end_async();
}

int main() {
  const Receipt receipt(js::eval(R"(({
    total: 9,
    done: Promise.resolve(),
    last: { ok: true },
    none: [],
    retry(...values) { this.log = JSON.stringify(values); },
    abort(reason) { this.log = reason; },
  }))"));
  const auto log = [&] { return receipt.getEmval()["log"].as<std::string>(); };

  CHECK_TYPE(receipt->ack(), js::undefined);
  CHECK_TYPE(receipt->legacy(), js::undefined);
  receipt->retry(5);
  CHECK_EQ(log(), "[5]");
  receipt->retry();
  CHECK_EQ(log(), "[]");
  CHECK_TYPE(receipt->last(), Outcome<void>);
  CHECK(receipt->last()->ok());
  receipt->last()->value();
  CHECK_EQ(receipt->none()->length(), 0);
  receipt->abort("late");
  CHECK_EQ(log(), "late");

  CHECK_TYPE(receipt->done(), js::Promise<void>);
  check::begin_async();
  wait_for(receipt);
}
