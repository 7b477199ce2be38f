#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;

int main() {
  const js::std::vector sample({.norm = 2});
  CHECK_EQ(sample->norm(), 2);
  CHECK_EQ(js::std::deviation({1, 2, 6}), 5);
  CHECK_EQ(js::tc::describe(sample).str(), "norm 2");
  CHECK(js::tc::js::any_({.pending = true})->pending());
  CHECK_EQ(js::js::String(jst::create_js_object)->chars(), 3);
  CHECK_EQ(js::js::std::move(2).str(), "2 steps");
  CHECK(js::emscripten::val({.raw = true})->raw());

  const std::vector<std::string> real = {js::string("real").str()};
  CHECK_EQ(real[0], "real");
  CHECK_EQ(emscripten::val(sample.getEmval())["norm"].as<double>(), 2);
}
