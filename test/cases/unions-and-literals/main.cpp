#include "check.h"
#include "input.d.h"

// Under -Werror it would come before the error that a wrong literal gives.
#pragma clang diagnostic ignored "-Wstring-compare"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

void unions() {
  static_assert(std::is_same_v<Shape, jst::union_t<Square, Circle>>);
  static_assert(std::is_same_v<Shape, jst::union_t<Circle, jst::union_t<Square, Circle>>>);
  using Pair = jst::tuple<double, js::string>;
  using Call = jst::function<void()>;
  CHECK_TYPE(mixed(),
             jst::union_t<bool, js::null, Circle, js::Array<double>, js::bigint, Call, Pair, Side>);
  CHECK_TYPE(mixed(),
             jst::union_t<Side, Pair, Call, js::bigint, js::Array<double>, Circle, js::null, bool>);

  const Shape circle = shapes()[0], square = shapes()[1];
  CHECK(circle->kind() == "circle" && square->kind() == "square");
  CHECK_EQ(circle->area() + square->area(), 7);
  CHECK_TYPE(circle->label(), jst::optional<js::string>);
#if WRONG(member_of_one, "no member named 'radius'")
  circle->radius();
#else
  CHECK_EQ(circle.get<Circle>()->radius(), 1);
#endif
#if WRONG(third_kind, "invalid operands")
  CHECK(circle->kind() != "oval");
#else
  CHECK(circle->kind() != "square");
#endif
#if WRONG(union_as_member, "no viable conversion")
  const Circle round = circle;
#else
  const Circle round = circle.get<Circle>();
#endif
  CHECK(jst::is<Circle>(circle) && !jst::is<Square>(circle) && jst::is<Square>(square));
  CHECK_EQ(square.visit([](Circle c) { return c->radius(); }, [](Square s) { return s->side(); }),
           2);

  CHECK(parse("1")->ok() && !parse("x")->ok());
  CHECK(Action({.type = "add", .amount = 1})->type() == "add");
  CHECK(jst::is<Action_add>(Action({.type = "add", .amount = 1})));
  CHECK(!jst::is<Action_clear>(Action({.type = "add", .amount = 1})));
  CHECK_EQ(parse("2").get<Result_true<double>>()->value(), 2);
}

void object_literals() {
  CHECK_EQ(draw({.width = 1}).str(), "{width:1}");
  CHECK_EQ(
      draw({.width = 1,
            .legend = {{.position = "top", .font = {{.size = 9}}}},
            .series = {{.name = "a", .points = {1, 2}}, {.name = "b", .points = {3}}},
            .range = {0, 5},
            .colour = {{.from = "red", .to = "blue"}},
            .inset = {{.width = 2, .colour = "green"}}})
          .str(),
      "{width:1,legend:{position:top,font:{size:9}},series:[{name:a,points:[1,2]},"
      "{name:b,points:[3]}],range:[0,5],colour:{from:red,to:blue},inset:{width:2,colour:green}}");
  CHECK_EQ(draw({.width = 1, .series = {{.name = "a", .points = js::Array<double>{}}}}).str(),
           "{width:1,series:[{name:a,points:[]}]}");
#if WRONG(missing_field, "'draw'")
  draw({.colour = "red"});
#else
  draw({.width = 1, .colour = "red"});
#endif
#if WRONG(missing_inner_field, "'draw'")
  draw({.width = 1, .legend = {{.show = true}}});
#else
  draw({.width = 1, .legend = {{.show = true, .position = "top"}}});
#endif
#if WRONG(wrong_inner_literal, "'draw'")
  draw({.width = 1, .legend = {{.position = "left"}}});
#else
  draw({.width = 1, .legend = {{.position = "bottom"}}});
#endif
#if WRONG(empty_literal, "'draw'")
  draw({});
#else
  CHECK_EQ(configure({}).str(), "{}");
#endif
#if WRONG(fields_of_record, "'count'")
  count({.a = 1});
#else
  CHECK_EQ(count({}).str(), "{}");
#endif
  CHECK_EQ(configure().str(), "");
  CHECK_EQ(plot({.x = 1}).str(), "{x:1}");

  CHECK_EQ(apply({.type = "clear"}).str(), "{type:clear}");
  CHECK_EQ(apply({.type = "scale", .factor = 2}).str(), "{type:scale,factor:2}");
#if WRONG(fields_of_other_member, "'apply'")
  apply({.type = "add", .name = "x"});
#else
  CHECK_EQ(apply({.type = "rename", .name = "x"}).str(), "{type:rename,name:x}");
#endif
  const Action every[] = {Action({.type = "add", .amount = 1}),
                          Action({.type = "rename", .name = "n"}),
                          Action({.type = "clear"}),
                          Action({.type = "move", .x = 1}),
                          Action({.type = "turn", .angle = 1}),
                          Action({.type = "scale", .factor = 1})};
  CHECK(every[5]->type() == "scale");
  CHECK_EQ(run({.actions = {{{.type = "clear"}}, {{.type = "turn", .angle = 1}}},
                .last = {{.type = "move", .x = 1}}})
               .str(),
           "{actions:[{type:clear},{type:turn,angle:1}],last:{type:move,x:1}}");
}

void anonymous_types() {
  const Screen screen({.size = size(), .resize = [](auto to) { CHECK_EQ(to->height(), 3); }});
  CHECK_TYPE(screen->size(), decltype(size()));
  CHECK_TYPE(size(), Screen_size);
  CHECK_TYPE(size(), size_result);
  screen->resize(screen->size());
  const Chart_legend legend({.position = "top"});
  CHECK_TYPE(legend->position(), Chart_legend_position);
  CHECK_TYPE(*legend->font(), Chart_legend_font);
}

void tuples() {
  CHECK_EQ(row({"a", 1, 2}).str(), "[a,1,2]");
  CHECK_EQ(row(jst::tuple<js::string>(jst::create_js_object, "a")).str(), "[a]");
#if WRONG(wrong_element, "tuple")
  row({"a", "b"});
#else
  CHECK_EQ(span({1, 2}).str(), "[1,2]");
#endif
#if WRONG(too_many_elements, "tuple")
  span({1, 2, 3});
#else
  CHECK_EQ(span(jst::tuple<double>(jst::create_js_object, 1)).str(), "[1]");
#endif
#if WRONG(wrong_rest, "'spread'")
  spread("a", true, 0);
#else
  CHECK_EQ(spread("a", true, false).str(), "a,true,false");
#endif
}

void overloads() {
  static_assert(std::is_same_v<decltype(which(1)), decltype(which("a"))>);
  CHECK_TYPE(pick(1), double);
  CHECK_TYPE(pick("one"), js::string);
  // TypeScript tries overloads on a literal first.
  CHECK_TYPE(pick("all"_s), bool);
  CHECK_TYPE(pick("all"_s, 2), bool);
  CHECK_TYPE(pick(std::string("all")), js::string);
  CHECK_TYPE(pick(shapes()[0].get<Circle>()), Circle);
  CHECK_TYPE(pick(shapes()[0].get<Square>()), Shape);
  CHECK_TYPE(pick(true), void);
  CHECK_TYPE(pick(1, 2), void);
  CHECK_TYPE(pick(), void);
}

void signatures() {
  CHECK_EQ(counter()(2), 4);
  CHECK_EQ(counter("a").str(), "aa");
  CHECK_EQ(counter()(jst::create_js_object, 5)->total(), 5);
  const Grid grid(js::JSON::parse(R"({"0": "a", "length": 1})"));
  CHECK_TYPE(grid[0], js::string);
  CHECK_TYPE(grid["length"], jst::union_t<js::string, double>);
#if WRONG(readonly_index, "'set'")
  grid.set("name", "b");
#else
  grid.set(1, "b");
#endif
  CHECK_EQ(grid[0].str() + grid[1].str(), "ab");
}

int main() {
  unions();
  object_literals();
  anonymous_types();
  tuples();
  overloads();
  signatures();
}
