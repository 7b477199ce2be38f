#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  const Style style(emscripten::val::object());
  style->line_width_4cb4(1);
  style->line_width("2");
  style->line_width_1d0f(true);
  style->line$width({4, 4});
  style->class_8d76("5");
  style->class_(6);
  style->_class(false);
  style->__class({"8"});
  style->_Class(9);
  style->_1x_6fe6(10);
  style->_1x("11");
  style->x1(true);
  CHECK_EQ(js::JSON::stringify(style).str(),
           R"({"line-width":1,"line_width":"2","line width":true,"line$width":[4,4],"class":"5",)"
           R"("class_":6,"_class":false,"__class":["8"],"_Class":9,"1x":10,"_1x":"11","x1":true})");

  CHECK_EQ(style->line_width_4cb4(), 1);
  CHECK_EQ(style->line_width().str(), "2");
  CHECK_TYPE(style->line_width_1d0f(), bool);
  CHECK_EQ(style->line$width()[1], 4);
  CHECK_EQ(style->class_8d76().str(), "5");
  CHECK_EQ(style->class_(), 6);
  CHECK_TYPE(style->_class(), bool);
  CHECK_EQ(style->__class()[0].str(), "8");
  CHECK_EQ(style->_Class(), 9);
  CHECK_EQ(style->_1x_6fe6(), 10);
  CHECK_EQ(style->_1x().str(), "11");
  CHECK_TYPE(style->x1(), bool);

  CHECK_EQ(Pen$({.tip = 1})->tip(), 1);
  CHECK_EQ(Pen_({.tip = "felt"})->tip().str(), "felt");
  const Paper hyphen = "a-4", underscore = "a_4", plain = "a4";
  CHECK(hyphen != underscore && underscore != plain && plain != hyphen);
}
