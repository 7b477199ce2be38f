#include "check.h"
#include "input.d.h"

int main() {
  std::puts(tc::js::Shop::label(tc::js::string("tea"), 4).str().c_str());
  CHECK_EQ(tc::js::Shop::label("thé", 4.5).str(), "thé: 4.5");

#if WRONG(misspelt, "no member named 'lable'")
  tc::js::Shop::lable("tea", 4);
#else
  tc::js::Shop::label("tea", 4);
#endif

#if WRONG(argument_type, "no matching function")
  tc::js::Shop::label(4, "tea");
#else
  tc::js::Shop::label("4", 4);
#endif
}
