#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  beep();
  CHECK_EQ(beep_class::volume(), 1);
  beep({.pitch = Pitch::Shrill, .shape = {{.attack = 2}}});
  CHECK_EQ(beep_class::volume(), 6);
  beep_class::volume(9);
  CHECK_EQ(beep_class::volume(), 9);
  beep_class::mute();
  CHECK_EQ(beep_class::volume(), 0);

  static_assert(int(Pitch::Low) == 1 && int(Pitch::High) == 2 && int(Pitch::Shrill) == 3);
  CHECK_TYPE(Pitch_class::parse("High"), Pitch);
  CHECK(Pitch_class::parse("High") == Pitch::High);

  const Tone tone({.pitch = Pitch::Low, .shape = Tone::Shape({.attack = 4})});
  CHECK_TYPE(tone->pitch(), Pitch);
  CHECK_TYPE(tone->shape(), Tone::Shape);
  CHECK_EQ(tone->shape()->attack(), 4);
}
