#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  CHECK_TYPE(Unit::metre(), Unit);
  CHECK_EQ(Unit::metre()->symbol().str(), "m");
  CHECK_EQ(Unit(jst::create_js_object, "ft")->symbol().str(), "ft");

  CHECK_TYPE(Ruler::parse("15"), Ruler);
  const Ruler ruler = Ruler::parse("15");
  CHECK_TYPE(ruler->parse("15"), bool);
  CHECK(ruler->parse("15") && !ruler->parse(16));
  Ruler::length(40);
  CHECK_EQ(Ruler::length(), 40);
  CHECK_EQ(ruler->length(), 15);
  CHECK_TYPE(ruler->Unit(), Unit);
  CHECK(ruler->Unit() == Unit::metre());
  CHECK(ruler->Ruler() == ruler);
}
