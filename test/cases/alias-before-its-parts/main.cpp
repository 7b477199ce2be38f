// A nested alias may need a conditional type that the header defines later.
#include "check.h"
#include "input.d.h"

namespace js = tc::js;

int main() {
  static_assert(std::is_same_v<js::Badge<>::All<js::Date>, js::string>);
  CHECK_EQ(js::Badge<>::All<>("tag-a").str(), "tag-a");
}
