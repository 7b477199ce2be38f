// A value whose type is a namespace is both a getter and a scope.
#include "check.h"
#include "input.d.h"

namespace jst = tc::jst;
using namespace tc::js::input;

int main() {
  CHECK_EQ(kit::half(4), 2);
  CHECK_EQ(kit::tools::twice(4), 8);
  CHECK_EQ(kit()->half(6), 3);
  kit::level(5);
  CHECK_EQ(kit()->level(), 5);
  CHECK_EQ(kit::again()->level(), 5);
  const kit::Size size({.width = 3});
  CHECK_EQ(kit::area(size), 9);
  CHECK_EQ(kit::Saw(jst::create_js_object)->teeth(), 24);
#if WRONG(text_for_number, "no matching function for call to 'half'")
  kit::half("four");
#else
  kit::half(4);
#endif
}
