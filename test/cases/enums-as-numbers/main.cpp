#include "check.h"
#include "input.d.h"
#include "usage.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

void numbers_behind_handles() {
  CHECK_EQ(echo(Ratio::Half), 0.5);
  CHECK_EQ(echo(Late::Length), 4);
  CHECK_EQ(echo(either(true)), 2);
  CHECK_EQ(echo(either(false)), 1000);
  CHECK_EQ(first(Ratio::Quarter, "deduced"), 0.25);
  CHECK_EQ(sum(Ratio::Half, either(false), Small::One), 1001.5);
  CHECK_EQ(apply([] { return Ratio::Quarter; }), 0.25);
  CHECK(isWhole(either(true)));

  box()->size(Ratio::Half);
  CHECK_EQ(box()->size(), 0.5);
  box().set(0, Ratio::Quarter);
  CHECK_EQ(box()[0], 0.25);

  CHECK_EQ(nothing().value_or(Ratio::Half), 0.5);
  CHECK_EQ(nothing().value_or(either(false)), 1000);
  CHECK_EQ(something().value_or(Ratio::Half), 7);
}

void optional_booleans() {
#if WRONG(condition, "this is true for `false` too")
  if (flag(0)) CHECK(false);
#else
  CHECK(!flag(0).value_or(true));
#endif
#if WRONG(negation, "this is true for `false` too")
  while (!flag(1)) CHECK(false);
#else
  CHECK(flag(1) == true);
#endif
#if WRONG(wider_union, "this is true for `false` too")
  if (setting()) CHECK(false);
#else
  CHECK(setting() == false);
#endif
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wdeprecated-declarations"
  const bool is_there[] = {bool(flag(0)), bool(flag(2))};
#pragma clang diagnostic pop
  CHECK(is_there[0] && !is_there[1]);
}

int main() {
  numbers_behind_handles();
  const check::Usage before;
  numbers_behind_handles();
  CHECK_USAGE_IS(before);
  optional_booleans();
}
