#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  CHECK_TYPE($("#a"), $Field);
  CHECK_EQ($("#a")->value$().str(), "#a");

  const Form form(emscripten::val::object());
  form->größe(1);
  form->名前("2");
  form->post_code("3");
  form->first_name("4");
  form->_2ndLine("5");
  form->_404(true);
  form->_da39(7);
  form->_checked(false);
  form->_fceb(9);
  form->width________(10);
  const std::string expected =
      R"({"404":true,"größe":1,"名前":"2","post-code":"3","first name":"4","2ndLine":"5","":7,)"
      R"(":checked":false,"🛒":9,"width\\\"<::>\n\u0000":10})";
  CHECK_EQ(js::JSON::stringify(form).str(), expected);

  CHECK_EQ(form->größe() + form->_da39() + form->_fceb() + form->width________(), 27);
  CHECK_EQ(form->名前().str() + form->post_code().str(), "23");
  CHECK_EQ(form->first_name().str() + form->_2ndLine().str(), "45");
  CHECK(form->_404() && !form->_checked());

  const Form literal({.größe = 1,
                      .名前 = "2",
                      .post_code = "3",
                      .first_name = "4",
                      ._2ndLine = "5",
                      ._404 = true,
                      ._da39 = 7,
                      ._checked = false,
                      ._fceb = 9,
                      .width________ = 10});
  CHECK_EQ(js::JSON::stringify(literal).str(), expected);
}
