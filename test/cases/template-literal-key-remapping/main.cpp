#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

template <class Reader>
concept has_unmapped_member =
    requires(Reader reader) { reader->level(); } || requires(Reader reader) { reader->lit(); };

int main() {
  const LampReader reader = moveLamp("top-left", "12cm");
  CHECK_TYPE(reader->readLevel()(), double);
  CHECK_TYPE(reader->readLit()(), bool);
  CHECK(reader->readLit()());
  static_assert(has_unmapped_member<Lamp> && !has_unmapped_member<LampReader>);
#if WRONG(removed_key, "no member named 'readSerial'")
  reader->readSerial();
#else
  CHECK_EQ(reader->readLevel()(), 12);
#endif

  const Corner corners[] = {"top-left", "top-right", "bottom-left", "bottom-right"};
#if WRONG(fifth_corner, "no matching function for call to 'moveLamp'")
  moveLamp("top-centre", "1cm");
#else
  CHECK(!moveLamp(corners[3], "1cm")->readLit()());
#endif
#if WRONG(number_as_offset, "no matching function for call to 'moveLamp'")
  moveLamp("top-left", 1.0);
#else
  moveLamp("top-left", std::string("1cm"));
#endif
}
