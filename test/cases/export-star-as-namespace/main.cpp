#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  const Plot plot({.width = 3, .depth = 4});
  static_assert(std::is_same_v<Plot, land::Plot>);
  CHECK_EQ(area(plot), 12);
  CHECK_EQ(land::area(plot), 12);

  emscripten::val made = emscripten::val::object();
  made.set("plot", plot.getEmval());
#if WRONG(constructor_of_type, "no matching constructor")
  const Survey survey(jst::create_js_object);
#else
  const Survey survey(made);
#endif
  CHECK_TYPE(survey->plot(), Plot);
#if WRONG(function_of_type, "named 'certify' in namespace")
  js::input::certify(survey);
#else
  CHECK_EQ(js::input::area(survey->plot()), 12);
#endif
}
