#include "check.h"
#include "input.d.h"

namespace js = tc::js;

void options_of_a_choice() {
  CHECK_EQ(js::describe({.options = {{.title = {{.size = 2}}, .segments = 5}}}).str(),
           R"({"options":{"title":{"size":2},"segments":5}})");
  CHECK_EQ(js::describe({.series = {{.gap = 1, .data = 7}}}).str(),
           R"({"series":{"gap":1,"data":7}})");
#if WRONG(option_of_no_choice, "'describe'")
  js::describe({.options = {{.segments = "five"}}});
#else
  js::describe({.options = {{.needle = "red"}}});
#endif
}

void alias_with_its_defaults() {
  const js::Draft<> draft({.title = "Tides"});
  CHECK_EQ(draft->title()->toUpperCase().str(), "TIDES");
}

void narrower_data() {
  static_assert(!std::is_convertible_v<js::Sheet<js::Square>, js::Sheet<js::Shape>>);
#if WRONG(member_outside_the_index, "'names'")
  js::names(js::mixed());
#else
  CHECK_EQ(js::names(js::squares()).str(), "floor");
#endif
#if WRONG(narrower_with_a_method, "'fill'")
  js::fill(js::tray());
#else
  js::fill(js::anyTray());
#endif
#if WRONG(narrower_with_a_callback, "'watch'")
  js::watch(js::watched());
#else
  js::watch({.shapes = js::watched()->shapes(), .changed = [](js::Shape) {}});
#endif
}

void earlier_overload() {
#if WRONG(no_overload_fits, "'measure'")
  js::measure(js::pen());
#else
  CHECK_EQ(js::outline(js::pen()).str(), "3 lines");
#endif
}

int main() {
  options_of_a_choice();
  alias_with_its_defaults();
  narrower_data();
  earlier_overload();
}
