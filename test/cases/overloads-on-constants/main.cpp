#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  CHECK_EQ(fetch_value(true).str(), "seven");
  CHECK_EQ(fetch_value(false) + 1, 8);
  CHECK_EQ(pick(2).str(), "small");
  CHECK_TYPE(pick(3), bool);
  CHECK_EQ(pick(4).get<double>(), 4);
  CHECK_EQ(field(Kind::Count) + 1, 5);
  CHECK_EQ(field(Kind::Name).str(), "tea");
  CHECK_EQ(render({.async = false}).str(), "now");
  CHECK_TYPE(render({.async = true}), js::Promise<js::string>);

  CHECK_TYPE(parse("1")->value(), jst::union_t<double, js::null>);
  CHECK(!parse("")->value());

  bool asText = false;
  CHECK_TYPE(fetch_value(asText), jst::union_t<double, js::string>);
  CHECK_EQ(fetch_value(asText).get<double>(), 7);
}
