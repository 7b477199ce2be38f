#include <optional>
#include <string>
#include <vector>

#include "check.h"
#include "input.d.h"
#include "usage.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;
using jst::arr;
using jst::obj;

template <class Target, class Literal, class Reason>
constexpr bool refuses(const Literal&, Reason) {
  static_assert(std::is_same_v<jst::detail::misfit<Target, Literal>, Reason>);
  return !std::is_convertible_v<Literal, Target>;
}

template <jst::fixed_text Text>
using key = jst::literal<Text>;

static_assert(refuses<Plot>(obj("sise"_s = "small"_s), jst::unknown_key<key<"sise">>()));
static_assert(refuses<Order>(obj("count"_s = 1), jst::missing_key<key<"item">>()));
static_assert(refuses<Parcel>(obj("say \"to\""_s = ""), jst::missing_key<key<"contents">>()));
static_assert(refuses<Parcel>(obj("contents"_s = 1), jst::missing_key<key<"say \"to\"">>()));
static_assert(refuses<Order>(obj("item"_s = 1),
                             jst::wrong_value<key<"item">, js::string, double>()));
static_assert(refuses<Plot>(obj("across"_s = obj("lable"_s = "")),
                            jst::inside_value<key<"across">, jst::unknown_key<key<"lable">>>()));
static_assert(
    refuses<Plot>(obj("size"_s = "small"),
                  jst::write_the_text_with_suffix_s<key<"size">, jst::optional<Plot_size>>()));
static_assert(refuses<Widget>(obj(), jst::takes_no_object_literal<Widget>()));
static_assert(refuses<Plot>(arr(), jst::takes_no_array_literal<Plot>()));

#define REFUSED(function, ...) \
  static_assert(               \
      ![](auto literal) { return requires { function(std::move(literal)); }; }(__VA_ARGS__))

REFUSED(plot, obj("size"_s = "tiny"_s));
REFUSED(plot, obj("notes"_s = arr(obj("label"_s = 1))));
REFUSED(scores, obj("ann"_s = "ten"));
REFUSED(rows, obj("first"_s = "a"));
REFUSED(pair, arr());
REFUSED(pair, arr("a", 1, 2));
REFUSED(framed, arr("a"));
REFUSED(framed, arr("a", 1, 2));
REFUSED(store, obj("a"_s = js::undefined()));
REFUSED(either, obj("a"_s = 1, "c"_s = 1));
REFUSED(either, obj("a"_s = 1, "b"_s = 1));
REFUSED(draw, obj("kind"_s = "dot"_s, "text"_s = "a"));

void fits_where_typescript_does() {
  CHECK_EQ(keep(obj("city"_s = "Oslo", "post-code"_s = 150, "tags"_s = arr("a", 1, obj()))).str(),
           R"({"city":"Oslo","post-code":150,"tags":["a",1,{}]})");
  CHECK_EQ(keep(arr(arr())).str(), "[[]]");
  CHECK_EQ(place(obj("sugar"_s = 2, "item"_s = "tea")).str(), R"({"sugar":2,"item":"tea"})");
  CHECK_EQ(plot(obj("size"_s = "small"_s, "notes"_s = obj("label"_s = "one"))).str(),
           R"({"size":"small","notes":{"label":"one"}})");
  CHECK_EQ(plot({.notes = arr(obj("label"_s = "one"))}).str(), R"({"notes":[{"label":"one"}]})");
  CHECK_EQ(load(arr(arr(1, 2), arr(3, js::null{}))).str(), "[[1,2],[3,null]]");
  CHECK_EQ(framed(arr("a", true)).str(), R"(["a",true])");
  CHECK_EQ(framed(arr("a", 1, 2, true)).str(), R"(["a",1,2,true])");
  CHECK_EQ(pair(arr("a")).str(), R"(["a"])");
  CHECK_EQ(scores(obj("ann"_s = 10)).str(), R"({"ann":10})");
  CHECK_EQ(rows(obj("2"_s = "b")).str(), R"({"2":"b"})");
  CHECK_EQ(store(obj("a"_s = arr(1, obj("a"_s = false)))).str(), R"({"a":[1,{"a":false}]})");
  CHECK_EQ(either(obj("a"_s = 1, "b"_s = "x")).str(), R"({"a":1,"b":"x"})");
  CHECK_EQ(ask([] { return obj("size"_s = "large"_s); }).str(), R"({"size":"large"})");
}

void takes_any_key_and_value() {
  CHECK_EQ(keep(obj("a"_s = "a"_s, "é'\"\\\n$0*/"_s = 1, ""_s = 2, "__proto__"_s = 3)).str(),
           R"({"a":"a","é'\"\\\n$0*/":1,"":2,"__proto__":3})");
  const int primes[] = {2, 3};
  bool is_on = true;
  CHECK_EQ(keep(obj("a"_s = primes, "b"_s = std::vector{1.5}, "c"_s = std::optional<int>(),
                    "d"_s = u"wide", "e"_s = {"x", "yz"}, "f"_s = is_on, "g"_s = true))
               .str(),
           R"({"a":[2,3],"b":[1.5],"d":"wide","e":["x","yz"],"f":true,"g":true})");
}

auto made_from_locals() {
  std::string name(40, 'n');
  char buffer[8] = "buf";
  const char constant[] = {'c', 0};
  auto made = obj("name"_s = name, "list"_s = arr(buffer, js::string("js")), "c"_s = constant,
                  "temporary"_s = std::string(30, 't'));
  name.assign(40, 'x');
  buffer[0] = 'x';
  return made;
}

void owns_its_values() {
  const auto kept = made_from_locals();
  const std::string text = R"({"name":")" + std::string(40, 'n') +
                           R"(","list":["buf","js"],"c":"c","temporary":")" + std::string(30, 't') +
                           "\"}";
  CHECK_EQ(keep(kept).str(), text);
  CHECK_EQ(both(kept, kept).str(), text + " " + text);
}

void takes_callbacks() {
  CHECK_EQ(draw(obj("kind"_s = "dot"_s, "draw"_s = [](auto size) { return size * 2; })), 8);
  CHECK_EQ(draw(obj(
               "draw"_s = [](auto text) { return text.length(); }, "kind"_s = "word"_s,
               "text"_s = "abc")),
           3);
  double sum = 0;
  auto task = obj(
      "onDone"_s = [&sum, name = std::string(30, 'n')](double code) { sum += code + name.size(); });
  run(task);
  run(task);
  run(obj("onDone"_s = jst::once([&] { sum += 100; })));
  CHECK_EQ(sum, 174);
  const auto scoped = jst::lambda([](double) {});
  CHECK(run(obj("onDone"_s = scoped)) == run(obj("onDone"_s = scoped)));
}

void converts_and_reads() {
  const Plot options = obj("across"_s = obj("label"_s = "x"));
  CHECK_EQ(options["across"_s]["label"_s]->length(), 1);
  CHECK_EQ(Widget(jst::create_js_object, obj("label"_s = "a"))->label().str(), "a");
  CHECK_EQ(Widget(jst::create_js_object)->label().str(), "none");
  const js::Array<double> list = arr(1, 2);
  CHECK_EQ(list["length"_s], 2);
  const auto bought = order();
  CHECK_TYPE(bought["item"_s], js::string);
  CHECK_TYPE(bought["extra"_s], js::any);
  CHECK_EQ(*bought["count"_s], 3);
  CHECK_EQ(bought["total"_s](), 6);
  CHECK(someShape()["kind"_s] == "dot");
}

int main() {
  fits_where_typescript_does();
  takes_any_key_and_value();
  owns_its_values();
  takes_callbacks();
  converts_and_reads();

  const check::Usage before;
  fits_where_typescript_does();
  owns_its_values();
  CHECK_USAGE_IS(before);

#if WRONG(key_twice, "one key twice")
  keep(obj("a"_s = 1, "a"_s = "b"));
#else
  keep(obj("a"_s = 1, "b"_s = "b"));
#endif
#if WRONG(member_of_one_shape, "no viable overloaded operator[]")
  someShape()["text"_s];
#else
  CHECK(!someShape()["draw"_s]);
#endif
}
