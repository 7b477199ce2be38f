#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  CHECK(Tuner(jst::create_js_object, 99.5)->lock());
  CHECK_TYPE(search(1), Tuner);
  CHECK(search(88)->lock() && !search(87)->lock());

  const default_<> unnamed(jst::create_js_object, "news");
  CHECK_TYPE(unnamed->current(), Tuner);
  CHECK(unnamed->current()->lock());
  CHECK_TYPE(unnamed->extra(), js::string);
  CHECK_EQ(unnamed->extra().str(), "news");

  CHECK_TYPE(radio::sweep(1), Tuner);
#if WRONG(inner_name, "no member named 'sweep'")
  CHECK(js::input::sweep(88)->lock());
#else
  CHECK(js::input::radio::sweep(88)->lock());
#endif
}
