#include <memory>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

// Its count of users tells how many callables are alive.
const auto factor = std::make_shared<double>(3);

auto scaling() {
  return jst::lambda([factor = factor](double x) { return x * *factor; });
}

void a_temporary_that_was_called_ends_with_its_statement() {
  callNow(scaling());
  CHECK_EQ(factor.use_count(), 1);
}

void a_named_one_ends_with_its_variable() {
  {
    auto named = scaling();
    keep(named);
  }
  CHECK_EQ(factor.use_count(), 1);
}

void a_temporary_that_was_kept_lives_on() {
  keep(scaling());
  CHECK(callKept(1) == 3 && callKept(2) == 6);
  keepOptions({.f = scaling()});
  CHECK(callKept(3) == 9);
  keepOptions(jst::obj("f"_s = scaling()));
  CHECK(callKept(4) == 12);

  const jst::function<double(double)> variable = scaling();
  CHECK_EQ(variable(5), 15);
  const js::any untyped = scaling();
  CHECK(untyped(6) == 18);
  const emscripten::val constructed(scaling()), asked = scaling().getEmval();
  CHECK_EQ(constructed(7).as<double>() + asked(1).as<double>(), 24);

  // Without captures, also one that was called at once.
  keep(jst::lambda([](double x) { return -x; })), callKept(1);
  CHECK(callKept(2) == -2);
}

js::Promise<void> those_are_destroyed_when_collected() {
  CHECK(factor.use_count() > 1);
  co_await collectUntil([] { return factor.use_count() == 1; });
  CHECK_EQ(factor.use_count(), 1);
  check::end_async();
}

int main() {
  a_temporary_that_was_called_ends_with_its_statement();
  a_named_one_ends_with_its_variable();
  a_temporary_that_was_kept_lives_on();
  check::begin_async();
  those_are_destroyed_when_collected();
}
