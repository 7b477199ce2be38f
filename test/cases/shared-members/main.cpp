// Members that several types declare alike are written once, and the types stay apart.
#include "check.h"
#include "input.d.h"

using namespace tc;
namespace in = js::input;

int main() {
  auto themes = in::themes(2.5);
  auto bar = themes->bar();
  bar->width(20);
  CHECK_EQ(bar->width(), 20);
  CHECK_EQ(themes->plain()->width(), 10);
  CHECK_TYPE(themes->line()->datum(), double);
  CHECK_TYPE(in::themes(true)->pie()->pick(0), bool);
  CHECK_EQ(themes->pie()->pick(0), 2.5);

  CHECK_EQ(bar->size(), 3);
  CHECK_TYPE(themes->line()->size(), bool);
  CHECK_EQ(themes->pie()->size().str(), "large");
  CHECK_EQ(bar->a_b().str(), "dash");
  CHECK_EQ(themes->area()->a_b(), 4);

  // One type shares different members with different types.
  CHECK_EQ(bar->strokeOf(3), 4);
  CHECK_EQ(bar->fillOf(3), 6);
  CHECK_EQ(themes->line()->strokeOf(5), 6);
#if WRONG(shared_by_others, "no member named 'fillOf'")
  themes->line()->fillOf(5);
#else
  CHECK_EQ(themes->pie()->fillOf(5), 10);
#endif

  in::Left left(jst::create_js_object);
  in::FarRight far(jst::create_js_object);
  CHECK_EQ(left->name().str(), "Left");
  CHECK_EQ(far->name().str(), "FarRight");
  CHECK_TYPE(far->same(), in::FarRight);
  CHECK_EQ(left->same()->onlyLeft(), 2);
#if WRONG(member_of_another, "no member named 'onlyLeft'")
  far->onlyLeft();
#else
  CHECK_EQ(far->onlyRight().str(), "right");
#endif
#if WRONG(shared_readonly, "datum")
  bar->datum(1);
#else
  bar->title("sales");
#endif
  CHECK_EQ(bar->title()->str(), "sales");
}
