// One object literal is tried against several types. Clang remembers the first that it converts to.
#include "check.h"
#include "input.d.h"

using namespace tc::js::input;

int main() {
  CHECK_EQ(paint({.shape = {{.radius = 1}}}).str(), R"({"shape":{"radius":1}})");
  CHECK_EQ(paint({.shape = {{.width = 1}}}).str(), R"({"shape":{"width":1}})");
  CHECK_EQ(paint({.shape = {{.sides = 3}}}).str(), R"({"shape":{"sides":3}})");
  CHECK_EQ(paintAll({{{.radius = 1}}, {{.width = 2}}, {{.sides = 3}}}).str(),
           R"([{"radius":1},{"width":2},{"sides":3}])");

#if WRONG(missing_array, "no matching function for call to 'plot'")
  plot({.tags = {{"a", "b"}}});
#else
  CHECK_EQ(plot({.points = {1}, .tags = {{"a", "b"}}}).str(), R"({"points":[1],"tags":{"a":"b"}})");
#endif
#if WRONG(missing_record, "no matching function for call to 'plot'")
  plot({.points = {1}});
#else
  CHECK_EQ(plot({.points = {1}, .tags = {{"a", "b"}}, .pens = {{}, {}}}).str(),
           R"({"points":[1],"tags":{"a":"b"},"pens":[{},{}]})");
#endif

// The toolchains' tests expect newer clangs to refuse the first, since they would lose its field.
#if __clang_major__ < 17 || defined(BOUND_BY_A_LOSER)
  CHECK_EQ(trace({.kind = "dashed", .line = {{.dashes = 1}}}).str(),
           R"({"kind":"dashed","line":{"dashes":1}})");
#endif
  CHECK_EQ(trace({.kind = "dashed", .line = Dashed({.dashes = 1})}).str(),
           R"({"kind":"dashed","line":{"dashes":1}})");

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

  CHECK_EQ(draw({.mark = {{.dashes = 1}}}).str(), R"({"mark":{"dashes":1}})");
  CHECK_EQ(draw({.mark = {{.a = 1}}}).str(), R"({"mark":{"a":1}})");
  CHECK_EQ(draw({.mark = {{.b = 1}}}).str(), R"({"mark":{"b":1}})");
  CHECK_EQ(draw({.mark = {{.c = 1}}}).str(), R"({"mark":{"c":1}})");
  CHECK_EQ(draw({.mark = {{.d = 1}}}).str(), R"({"mark":{"d":1}})");
  CHECK_EQ(draw({.mark = {{.e = 1}}}).str(), R"({"mark":{"e":1}})");
  CHECK_EQ(draw({.mark = {{.f = 1}}}).str(), R"({"mark":{"f":1}})");

  CHECK_EQ(draw({.fill = {{.dashes = 1}}}).str(), R"({"fill":{"dashes":1}})");
  CHECK_EQ(draw({.fill = {{.solid = true}}}).str(), R"({"fill":{"solid":true}})");
  CHECK_EQ(draw({.fill = {{.open = false}}}).str(), R"({"fill":{"open":false}})");
  CHECK_EQ(draw({.fill = {{.radius = 1, .dashes = 2}}}).str(),
           R"({"fill":{"radius":1,"dashes":2}})");

  CHECK_EQ(draw({.fill = {{}}}).str(), R"({"fill":{}})");

  CHECK_EQ(draw({.one = {{.cap = "a"}}}).str(), R"({"one":{"cap":"a"}})");
  CHECK_EQ(draw({.one = {{.dashes = 1}, {}}}).str(), R"({"one":[{"dashes":1},{}]})");
  CHECK_EQ(draw({.either = {{.dashes = 1}}}).str(), R"({"either":[{"dashes":1}]})");
  CHECK_EQ(draw({.either = {{.cap = "a"}}}).str(), R"({"either":[{"cap":"a"}]})");
  CHECK_EQ(draw({.further = {{.cap = "a"}}}).str(), R"({"further":{"cap":"a"}})");
  CHECK_EQ(draw({.further = {{.dashes = 1}}}).str(), R"({"further":[{"dashes":1}]})");

  CHECK_EQ(draw({.pens = {{.line = {{.cap = "a"}}}, {.line = {{.width = 1}}}}}).str(),
           R"({"pens":[{"line":{"cap":"a"}},{"line":{"width":1}}]})");
  CHECK_EQ(draw({.tree = {{.only = {{.left = {{.leaf = 1}}}}}}}).str(),
           R"({"tree":{"only":{"left":{"leaf":1}}}})");
  CHECK_EQ(draw({.nested = {{.pen = {{.line = {{.dashes = 1}}}}}}}).str(),
           R"({"nested":{"pen":{"line":{"dashes":1}}}})");
  CHECK_EQ(draw({.nested = {{.line = {{.cap = "a"}}}}}).str(),
           R"({"nested":{"line":{"cap":"a"}}})");
#endif
}
