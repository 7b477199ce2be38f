#include <array>
#include <chrono>
#include <list>
#include <map>
#include <set>
#include <unordered_map>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::Shapes;

namespace library {
struct Point {
  float x, y;
  bool operator==(const Point&) const = default;
};
}  // namespace library
TC_JS_STRUCT(library::Point, x, y)
using library::Point;

namespace {

enum class Mode : std::uint8_t { Easy, Hard };

struct Level {
  std::string name;
  Mode mode;
  bool open;
  std::int64_t seed;
  Point start;
  std::vector<Point> points;
  std::array<short, 2> size;
  std::map<std::string, std::optional<int>> scores;
  std::optional<Point> exit;
  bool operator==(const Level&) const = default;
};
TC_JS_STRUCT(Level, name, mode, open, seed, start, points, size, scores, exit)

struct Tree {
  int value;
  std::vector<Tree> children;
};
TC_JS_STRUCT(Tree, value, children)

struct Saved {
  std::uint64_t id;
  std::optional<std::string> owner;
  std::vector<std::uint8_t> pixels;
};
TC_JS_STRUCT(Saved, id, owner, pixels)

struct Others {
  char code[4];
  double grid[2][2];
  std::set<int> set;
  std::list<std::pair<int, std::string>> pairs;
  std::unordered_map<Mode, std::vector<bool>> flags;
  std::chrono::seconds delay;
  std::chrono::system_clock::time_point when;
  Colour colour;
  int unlisted = 7;
};
TC_JS_STRUCT(Others, code, grid, set, pairs, flags, delay, when, colour)

struct Handles {
  Spot spot;
  js::any extra;
  std::vector<js::string> names;
};
TC_JS_STRUCT(Handles, spot, extra, names)

struct Deep : Point {
  double z;
};
TC_JS_STRUCT(Deep, z, y, x)

struct Named {
  std::string x;
  double y;
};
TC_JS_STRUCT(Named, x, y)

struct Unlisted {
  double x, y;
};

template <class T>
std::string problem(const std::string& code) {
  const auto outcome = jst::parse<T>(evaluate(code));
  return outcome ? "none"
                 : js::Error(outcome.error())->message()->replace("typescripten: ", "").str();
}

const Level level{"cavé", Mode::Hard, true, -5, {1, 2}, {{3, 4}}, {8, 9}, {{"ann", 1}}, {}};

void writing() {
  CHECK_EQ(show(level),
           "{name:cavé,mode:1,open:true,seed:-5,start:{x:1,y:2},points:[{x:3,y:4}],size:[8,9],"
           "scores:{ann:1}}");
  CHECK_EQ(spot(level.start), "{x:1,y:2}");
  CHECK_EQ(spot(Deep{{1, 2}, 3}), "{z:3,y:2,x:1}");
  CHECK_EQ(numbers(level.start), "{x:1,y:2}");
  CHECK_EQ(branch(Tree{1, {{2, {}}}}), "{value:1,children:[{value:2,children:[]}]}");
  CHECK_EQ(account(Saved{5, {}, {1, 2}}), "{id:5n,owner:null,pixels:Uint8Array 1,2}");
  CHECK_EQ(show(Saved{5, {}, {1, 2}}), "{id:5,pixels:[1,2]}");
  CHECK(!jst::attempt([] { show(Saved{~0ULL, {}, {}}); }));
  CHECK_EQ(show(jst::obj("all"_s = level.points)), "{all:[{x:3,y:4}]}");
  CHECK_EQ(echo(level)["start"_s]["y"_s], 2);
  const Spot kept = level.start;
  CHECK_EQ(kept->x(), 1);
  CHECK_EQ(withSpot([](Point from) { return Point{from.y, from.x}; }), "{x:2,y:1}");
#if WRONG(missing_field, "'branch'")
  branch(level.start);
#else
  branch(Tree{});
#endif
#if WRONG(wrong_field, "'spot'")
  spot(Named{});
#else
  spot(Point{});
#endif
#if WRONG(wrong_field_in_record, "'numbers'")
  numbers(Named{});
#else
  numbers(Deep{});
#endif
#if WRONG(no_common_field, "'options'")
  options(level.start);
#else
  options({});
#endif
#if WRONG(not_listed, "'show'")
  show(Unlisted{});
#else
  show(Named{});
#endif
}

void reading() {
  CHECK(*jst::parse<Level>(js::JSON::parse(js::JSON::stringify(level))) == level);
  Level large = level;
  large.name = std::string(70'000, 'x') + "😀";
  large.points.assign(2000, {0.1f, -1});
  large.exit = Point{5, 6};
  large.scores["bob"] = {};
  CHECK(*jst::parse<Level>(large) == large);

  const Others others{"abc",
                      {{1, 2}, {3, 4}},
                      {2, 1},
                      {{1, "a"}},
                      {{Mode::Hard, {true}}},
                      std::chrono::seconds(3),
                      std::chrono::system_clock::time_point(std::chrono::hours(24)),
                      Colour::Blue,
                      0};
  CHECK_EQ(show(others),
           "{code:abc,grid:[[1,2],[3,4]],set:[1,2],pairs:[[1,a]],flags:{1:[true]},delay:3000,when:"
           "1970-01-02T00:00:00.000Z,colour:blue}");
  const auto again = jst::parse<Others>(js::JSON::parse(js::JSON::stringify(others)));
  CHECK(show(*again) == show(others) && again->unlisted == 7);

  const auto saved = jst::parse<Saved>(
      evaluate("{id: 2n ** 64n - 1n, owner: null, pixels: Uint8Array.of(1, 255), more: 1}"));
  CHECK(saved->id == ~0ULL && !saved->owner && saved->pixels == std::vector<std::uint8_t>{1, 255});
  CHECK_EQ(*jst::parse<long long>(evaluate("-(2n ** 63n) + 1n")), INT64_MIN + 1);

  const js::any source = evaluate("{spot: {x: 1, y: 2}, names: ['a']}");
  const auto handles = jst::parse<Handles>(source);
  CHECK(handles->spot == source["spot"] && handles->extra == js::undefined{} &&
        handles->names[0] == "a");

  // A getter reads another value while the first is half done.
  const js::any tricky = evaluate("(f) => ({x: 1, get y() { return f(); }})")(
      [] { return jst::parse<Point>(Point{7, 8})->y; });
  CHECK(*jst::parse<Point>(tricky) == Point{1, 8});
#if WRONG(reading_what_is_not_listed, "needs TC_JS_STRUCT")
  CHECK(jst::parse<Unlisted>(source));
#else
  CHECK(!jst::parse<Named>(source));
#endif
}

void problems() {
  using Points = std::vector<Point>;
  CHECK_EQ(problem<Points>("[{x: 1, y: 2}, {x: 1}]"),
           "[1].y: expected a number, but it is missing");
  CHECK_EQ(
      problem<Tree>("{value: 1, children: [{value: '2'}]}"),
      "children[0].value: expected an integer from -2147483648 to 2147483647, but got a string");
  CHECK_EQ(problem<Mode>("256"), "expected an integer from 0 to 255, but got 256");
  for (const char* code : {"1.5", "-1", "NaN", "Infinity", "2 ** 64", "true", "null"}) {
    CHECK(problem<unsigned>(code) != "none" && problem<std::uint64_t>(code) != "none");
  }
  CHECK(problem<std::int64_t>("2 ** 53") != "none" && problem<std::int64_t>("2n ** 63n") != "none");
  CHECK_EQ(problem<Point>("{x: 1e39, y: 0}"),
           "x: expected a number that a float can hold, but got 1e+39");
  CHECK_EQ(problem<Point>("[1, 2]"), "expected an object, but got an array of 2");
  CHECK_EQ(problem<Point>("null"), "expected an object, but got null");
  CHECK_EQ(problem<Points>("'text'"), "expected an array, but got a string");
  CHECK_EQ(problem<bool>("0"), "expected a boolean, but got 0");
  CHECK_EQ((problem<std::array<int, 2>>("[1]")), "expected an array of 2, but got an array of 1");
  CHECK_EQ((problem<std::map<std::string, bool>>("{'a b': 1}")),
           R"(["a b"]: expected a boolean, but got 1)");
  CHECK((problem<std::map<int, bool>>("{a: true}")).ends_with("as the key"));
  CHECK(problem<std::vector<std::uint8_t>>("Int8Array.of(-1)").starts_with("[0]: "));
  CHECK(
      problem<Others>("{code: 'four'}").starts_with("code: expected a string of at most 3 bytes"));
  CHECK(problem<Handles>("{spot: {x: 1}, names: []}").starts_with("spot: "));
  CHECK_EQ(problem<js::string>("1"), "expected a string, but got 1");
  CHECK(problem<std::chrono::seconds>("1500").ends_with("got 1.5"));
  CHECK_EQ(jst::parse<std::chrono::microseconds>(1.001)->count(), 1001);
  CHECK(problem<Colour>("'green'") != "none");
  CHECK_EQ(problem<Point>("{get x() { throw new Error('no x'); }}"), "no x");

  const auto nested = [](int depth) {
    return "Array(" + std::to_string(depth) +
           ").fill().reduce((all) => [{value: 0, children: all}], [])[0]";
  };
  CHECK_EQ(problem<Tree>(nested(128)), "none");
  CHECK(problem<Tree>(nested(100'000)).ends_with("nested more than 128 objects deep"));
  CHECK(
      problem<Tree>("((tree) => (tree.children.push(tree, tree), tree))({value: 0, children: []})")
          .find("cyclic") != std::string::npos);
}

}  // namespace

int main() {
  writing();
  reading();
  problems();
}
