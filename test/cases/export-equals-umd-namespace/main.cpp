#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;

int main() {
  CHECK_TYPE(js::input::default_("jam"), js::input::Label);
  CHECK_EQ(js::input::default_("jam")->width(), 3);
  CHECK_EQ(js::input::makeLabel("jam", {.side = "back"})->width(), 6);
  CHECK_EQ(js::labelKit::blank()->width(), 0);
  CHECK_EQ(js::makeLabel::dpi(), 300);
#if WRONG(write_of_constant, "'dpi'")
  js::labelKit::dpi(600);
#else
  CHECK_EQ(js::labelKit::dpi(), 300);
#endif
#if WRONG(wrong_literal, "no matching")
  js::input::default_("jam", {.side = "top"});
#else
  js::input::default_("jam", {.side = "front"});
#endif
}
