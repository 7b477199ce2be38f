// JavaScript remembers the stack pointer between callbacks, and releases their first argument.
#include <emscripten/stack.h>

#include <cmath>
#include <utility>
#include <vector>

#include "check.h"
#include "input.d.h"
#include "usage.h"

namespace js = tc::js;
namespace jst = tc::jst;

int calls;

template <class Work>
__attribute__((noinline)) void with_frame(Work work) {
  volatile char frame[200];
  frame[0] = 1;
  work();
  frame[1] = frame[0];
}

void fail_with_frame() {
  ++calls;
  with_frame([] { js::fail(); });
}

bool keeps_stack(void (*callback)()) {
  const auto top = emscripten_stack_get_current();
  return js::throws(callback) && emscripten_stack_get_current() == top;
}

int levels;

// Each level throws before and after its inner ones, which ran with other stack pointers.
void nest() {
  with_frame([] {
    CHECK(keeps_stack(fail_with_frame));
    if (++levels < 20) js::call(nest);
    CHECK(keeps_stack(fail_with_frame));
  });
}

void fail_inside() {
  with_frame([] { js::call(fail_with_frame); });
}

double counted_half(double x) { return ++calls, x / 2; }

void stack() {
  nest();
  CHECK_EQ(calls, 40);
  CHECK(keeps_stack(fail_inside));

  // A call runs once, whether or not the stack pointer has moved, and whatever it returns.
  calls = 0;
  CHECK_EQ(js::apply(counted_half, 3), 1.5);
  CHECK(std::isnan(js::apply(counted_half, NAN)));
  with_frame([] { CHECK(std::isnan(js::apply(counted_half, NAN))); });
  CHECK_EQ(js::apply(counted_half, 0), 0);
  CHECK_EQ(calls, 4);

  // An argument that throws as it is converted must not bring back an earlier stack pointer.
  with_frame([] {
    const auto callback = jst::lambda([](js::Box, double) { ++calls; });
    const auto top = emscripten_stack_get_current();
    const check::Usage before;
    CHECK(js::refusesSymbol(callback));
    CHECK_EQ(emscripten_stack_get_current(), top);
    CHECK_USAGE_IS(before);
  });
  CHECK_EQ(calls, 4);
}

void first_argument() {
  static std::vector<js::Box> kept;
  kept.reserve(2);
  const check::Usage before;
  {
    static emscripten::val raw = emscripten::val::undefined();
    CHECK(js::offer([](js::Box box) { CHECK_EQ(box->size(), 1); }, 1) == js::undefined());
    js::offer([](const js::Box& box) { kept.push_back(box); }, 2);
    js::offer([](js::Box box) { kept.push_back(std::move(box)); }, 3);
    js::offer([](js::Box box) { raw = box.getEmval(); }, 4);
    CHECK(js::offer(jst::once([](js::Box) {}), 5) == js::undefined());
    CHECK(js::offerNull([](jst::union_t<js::Box, js::null> box) { CHECK(!box); }) ==
          js::undefined());
    CHECK_EQ(kept[0]->size(), 2);
    CHECK_EQ(kept[1]->size(), 3);
    CHECK_EQ(raw["size"].as<int>(), 4);
    raw = emscripten::val::undefined();
    kept.clear();
  }
  CHECK_USAGE_IS(before);
}

int main() {
  stack();
  first_argument();

  // From here on, JavaScript counts the copies of new handles.
  const std::vector<emscripten::val> many = [] {
    std::vector<emscripten::val> objects;
    while (objects.size() < 5000) objects.push_back(emscripten::val::object());
    return objects;
  }();
  first_argument();
}
