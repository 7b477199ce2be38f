// One object literal is tried against several types. Old clangs remember the first that it converts
// to.
#include "check.h"
#include "input.d.h"

using namespace tc::js::input;

int main() {
  CHECK_EQ(paint({.shape = {{.radius = 1}}}).str(), R"({"shape":{"radius":1}})");
  CHECK_EQ(paint({.shape = {{.width = 1}}}).str(), R"({"shape":{"width":1}})");
  CHECK_EQ(paint({.shape = {{.sides = 3}}}).str(), R"({"shape":{"sides":3}})");
  CHECK_EQ(paintAll({{{.radius = 1}}, {{.width = 2}}, {{.sides = 3}}}).str(),
           R"([{"radius":1},{"width":2},{"sides":3}])");

// These two versions refuse the rest; see docs/limits.md.
#if __clang_major__ != 15 && __clang_major__ != 16
  CHECK_EQ(parse({.depth = 2}).str(), R"({"depth":2})");
  CHECK_EQ(parse({.comma = true}).str(), R"({"comma":true})");
  CHECK_EQ(parse({.charset = "a", .depth = 2}).get<0>().str(), R"({"charset":"a","depth":2})");
  CHECK_EQ(parse({.depth = 2, .limit = 9}).get<0>().str(), R"({"depth":2,"limit":9})");

  CHECK_EQ(style({.line = {{.dashes = 1}}}).str(), R"({"line":{"dashes":1}})");
  CHECK_EQ(style({.line = {{.width = 1}}}).str(), R"({"line":{"width":1}})");
  CHECK_EQ(style({.line = {{.cap = "a"}}}).str(), R"({"line":{"cap":"a"}})");

  CHECK_EQ(outline({.width = 1}).str(), R"({"width":1})");
  CHECK_EQ(outline({.dashes = 2}).str(), R"({"dashes":2})");
  CHECK_EQ(outline({.sides = 3}).str(), R"({"sides":3})");

  CHECK_EQ(restyle()->with()({.line = {{.width = 1}}}).str(), R"({"line":{"width":1}})");
  CHECK_EQ(restyle()->with()({.line = {{.cap = "a"}}}).str(), R"({"line":{"cap":"a"}})");
  const auto text = [](auto value) { return tc::js::JSON::stringify(value).str(); };
  CHECK_EQ(text(restyle()->pen().value_or({.line = {{.width = 1}}})), R"({"line":{"width":1}})");
  CHECK_EQ(text(restyle()->pen().value_or({.line = {{.cap = "a"}}})), R"({"line":{"cap":"a"}})");
  const tc::js::Array<Line> lines(tc::jst::create_js_object,
                                  {{{.dashes = 1}}, {{.width = 2}}, {{.cap = "a"}}});
  CHECK_EQ(text(lines), R"([{"dashes":1},{"width":2},{"cap":"a"}])");
#endif
}
