#include <utility>
#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;

template <class Work>
double crossings_of(Work work) {
  const double before = js::crossings();
  work();
  return js::crossings() - before - 1;
}

js::Shape by_value(js::Shape shape) { return shape; }

int main() {
  js::Circle circle = js::circle();

  const auto copy = [&] {
    js::Circle second = circle;
    second = circle;
    const std::vector<js::Circle> many(100, second);
  };
  CHECK_EQ(crossings_of(copy), 0);

  const auto move = [&] {
    js::Circle moved = std::move(circle);
    circle = std::move(moved);
  };
  CHECK_EQ(crossings_of(move), 0);

  const auto convert = [&] {
    const js::Shape base = circle;
    const jst::optional<js::Shape> maybe = base;
    const js::any anything = *maybe;
    const js::Circle again(anything);
  };
  CHECK_EQ(crossings_of(convert), 0);
  CHECK_EQ(crossings_of([&] { by_value(by_value(circle)); }), 0);

  CHECK_EQ(crossings_of([&] { circle->area(); }), 1);
  CHECK_EQ(crossings_of([&] { js::measure(circle); }), 1);
  CHECK_EQ(crossings_of([&] { js::measure(by_value(circle)); }), 1);

  // One to make the object and one to release it, however it travels in between.
  CHECK_EQ(crossings_of([] { by_value(js::circle()); }), 2);
  CHECK_EQ(js::measure(circle), 3);
}
