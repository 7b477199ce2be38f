#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  const Mixer mixer({.bass = 1, .mid = 2, .treble = 3});
  mixer->bass(4);
  mixer->mid(5);
  mixer->treble(6);
  CHECK_EQ(mixer->bass() + mixer->mid() + mixer->treble(), 15);
  CHECK(BANDS().get<1>() == "mid");

  const FrozenPatch frozen({.title = "warm"});
  CHECK_TYPE(frozen->title(), js::string);
  CHECK_TYPE(frozen->gain(), jst::optional<double>);
#if WRONG(frozen_title, "'title'")
  frozen->title("cold");
#else
  CHECK_EQ(frozen->title().str(), "warm");
#endif
#if WRONG(frozen_gain, "'gain'")
  frozen->gain(2);
#else
  CHECK(!frozen->gain());
#endif

  const OpenPatch open = applyPatch(mixer, frozen);
  CHECK_TYPE(open->gain(), double);
  CHECK_EQ(open->gain(), 5);
  open->title("cold");
#if WRONG(undefined_gain, "undefined")
  open->gain(js::undefined{});
#else
  open->gain(2);
#endif
  CHECK_EQ(js::JSON::stringify(open).str(), R"({"title":"cold","gain":2})");
}
