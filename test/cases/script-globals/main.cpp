// A script's top-level `class`, `const` and `let` are globals, but no properties of `globalThis`.
#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;

int main() {
  // These go by the class's path, and come before anything else has found the class.
  CHECK(jst::is<js::Meter>(js::someMeter()));
  CHECK(!jst::is<js::NeverDefined>(js::someMeter()));
  CHECK_EQ(js::Meter::UNIT().str(), "m");
  CHECK_EQ(jst::value_of<js::Meter>()(jst::create_js_object)->read(), 5);
  CHECK_EQ(js::moodName(js::Mood::Calm).str(), "calm");
  CHECK_EQ(js::triple(jst::as_value)(2), 6);

  CHECK_EQ(js::Meter(jst::create_js_object)->read(), 5);
  CHECK_EQ(js::settings()->size(), 3);
  CHECK_EQ(js::triple(3), 9);
  CHECK_EQ(js::Tools::half(3), 1.5);
  CHECK_EQ(js::score(), 4);
  js::score(11);
  CHECK_EQ(js::readScore(), 11);

  CHECK_EQ(js::atob(), 6);
  CHECK_EQ(js::o() + js::a0(), 17);
  CHECK_EQ(js::out().str(), "the script's");
  js::err(js::err() + 1);
  CHECK_EQ(js::err(), 11);
  CHECK_EQ(js::run().str(), "ran");
  CHECK(!js::ABORT());
  CHECK(!jst::attempt([] { return js::absent(); }));
}
