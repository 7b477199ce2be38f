// C++ classes that extend JavaScript classes and implement interfaces.
#include <memory>
#include <string>
#include <vector>

#include "check.h"
#include "input.d.h"
#include "usage.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

namespace {

int alive = 0;

struct Counted {
  Counted() { ++alive; }
  ~Counted() { --alive; }
};

struct Square : jst::extends<Shape> {
  explicit Square(double side, const std::string& name = "square")
      : extends(name, {.colour = "red"}), side(side) {}

  static double sides() { return 4; }
  static std::vector<std::string> tags() { return {"flat", "even"}; }
  static int twice(int value) { return 2 * value; }
  static inline int made = 7;

  double area() const { return side * side; }
  std::string describe(int indent) {
    return super()->describe(indent, "!").str() + self()->name().str();
  }
  std::string secret(double times) { return "<" + super()->secret(times).str() + ">"; }
  bool delete_() { return true; }
  double pick(js::any, double count) { return count + 1; }
  double sum(int a, int b, int c, int d, int e) { return a + b + c + d + e + side; }
  double countDown(int from) {
    return from ? 1 + js::any(self()).call("countDown", from - 1).get<double>() : 0;
  }

  js::string title() const { return "[" + super()->title() + "]"; }
  void title(js::string value) { super()->title(value + "?"); }
  double perimeter() const { return 4 * side; }
  void perimeter(double) = delete;

  js::Promise<double> load(std::string path) {
    co_await collect();
    co_return side + path.size() + self()->size();
  }

  double side;
  double size = 20;
  const int id = 5;
  Counted counted;

  TC_JS_CLASS(Square, sides, tags, twice, made, area, describe, secret, delete_, pick, sum,
              countDown, title, perimeter, load, side, size, id)
};

struct Tile final : Square {
  Tile() : Square(2, "tile") {}
  double area() const { return -Square::area(); }
  TC_JS_CLASS(Tile, area)
};

class Triangle : public jst::extends<Polygon> {
 public:
  Triangle() : extends(3) {}

 private:
  double area() { return 0.5; }
  std::string corner(int index) { return self()->name().str() + std::to_string(index); }
  TC_JS_CLASS(Triangle, area, corner)
};

template <class T>
struct Picky : jst::extends<Box<T>> {
  explicit Picky(T value) : jst::extends<Box<T>>(value) {}
  bool accept(T value) { return value > this->self()->value(); }
  TC_JS_CLASS(Picky, accept)
};

struct Starter : jst::extends<Eager> {
  explicit Starter(js::string mode) : extends(Mode(mode)) {}
  int start() { return 11; }
  using Mode = jst::union_t<decltype("call"_s), decltype("throw"_s), decltype("freeze"_s)>;
  TC_JS_CLASS(Starter, start)
};

struct Log : jst::extends<Sink> {
  explicit Log(std::unique_ptr<std::string> text) : text(std::move(text)) {}
  int limit() { return 9; }
  std::size_t write(std::string more) { return (*text += more).size(); }
  std::unique_ptr<std::string> text;
  TC_JS_CLASS(Log, limit, write)
};

}  // namespace

// These are only compiled, so their members need no definitions.
#if WRONG(abstract_member, "Shape.area is abstract")
struct Blank : jst::extends<Shape> {
  TC_JS_CLASS(Blank)
};
#else
struct Blank : jst::extends<Shape> {
  double area() { return 0; }
  TC_JS_CLASS(Blank, area)
};
#endif

#if WRONG(protected_abstract_member, "Polygon.corner is abstract")
struct Round : jst::extends<Polygon> {
  double area();
  TC_JS_CLASS(Round, area)
};
#else
struct Round : jst::extends<Polygon> {
  double area();
  std::string corner();
  TC_JS_CLASS(Round, area, corner)
};
#endif

#if WRONG(required_member, "write")
struct Mute : jst::extends<Sink> {
  double limit;
  TC_JS_CLASS(Mute, limit)
};
#else
struct Mute : jst::extends<Sink> {
  double limit;
  double write();
  TC_JS_CLASS(Mute, limit, write)
};
#endif

#if WRONG(parameter, "Wordy::put does not fit")
struct Wordy : jst::extends<Box<double>> {
  double put(std::string);
  TC_JS_CLASS(Wordy, put)
};
#else
struct Wordy : jst::extends<Box<double>> {
  double put(int);
  TC_JS_CLASS(Wordy, put)
};
#endif

#if WRONG(result, "Vague::accept does not fit")
struct Vague : jst::extends<Box<double>> {
  std::string accept(double);
  TC_JS_CLASS(Vague, accept)
};
#else
struct Vague : jst::extends<Box<double>> {
  bool accept(double);
  TC_JS_CLASS(Vague, accept)
};
#endif

#if WRONG(extra_parameter, "Greedy::put does not fit")
struct Greedy : jst::extends<Box<double>> {
  double put(double, double);
  TC_JS_CLASS(Greedy, put)
};
#else
struct Greedy : jst::extends<Box<double>> {
  double put(double, jst::optional<double>);
  TC_JS_CLASS(Greedy, put)
};
#endif

#if WRONG(field_for_method, "Flat::put does not fit")
struct Flat : jst::extends<Box<double>> {
  double put;
  TC_JS_CLASS(Flat, put)
};
#else
struct Flat : jst::extends<Box<double>> {
  double put();
  TC_JS_CLASS(Flat, put)
};
#endif

#if WRONG(property_type, "Named::value does not fit")
struct Named : jst::extends<Box<double>> {
  std::string value;
  TC_JS_CLASS(Named, value)
};
#else
struct Named : jst::extends<Box<double>> {
  float value;
  TC_JS_CLASS(Named, value)
};
#endif

#if WRONG(static_type, "Odd::tags does not fit")
struct Odd : jst::extends<Shape> {
  static double tags();
  double area();
  TC_JS_CLASS(Odd, tags, area)
};
#else
struct Odd : jst::extends<Shape> {
  static js::Array<js::string> tags();
  double area();
  TC_JS_CLASS(Odd, tags, area)
};
#endif

#if WRONG(misspelt, "Typo::acept must be a field")
struct Typo : jst::extends<Box<double>> {
  TC_JS_CLASS(Typo, acept)
};
#else
struct Typo : jst::extends<Box<double>> {
  bool accept();
  TC_JS_CLASS(Typo, accept)
};
#endif

#if WRONG(overloaded, "Twin::go must be a field")
struct Twin : jst::extends<Box<double>> {
  double go();
  double go(double);
  TC_JS_CLASS(Twin, go)
};
#else
struct Twin : jst::extends<Box<double>> {
  double go();
  void go(double);
  TC_JS_CLASS(Twin, go)
};
#endif

#if WRONG(pointer_parameter, "Raw::go has a parameter or result that cannot cross")
struct Raw : jst::extends<Box<double>> {
  void go(int*);
  TC_JS_CLASS(Raw, go)
};
#else
struct Raw : jst::extends<Box<double>> {
  void go(int);
  TC_JS_CLASS(Raw, go)
};
#endif

#if WRONG(super_arguments, "no matching constructor")
struct Mistaken : jst::extends<Box<double>> {
  Mistaken() : extends("one") {}
};
#else
struct Mistaken : jst::extends<Box<double>> {
  Mistaken() : extends(1) {}
};
#endif

#if WRONG(private_constructor, "no matching constructor")
struct Intruder : jst::extends<Sealed> {
  Intruder() : extends() {}
};
#else
struct Intruder : jst::extends<Sink> {
  Intruder() : extends() {}
};
#endif

namespace {

std::string on(js::any value, const char* body) { return run(body, value).str(); }

void methods() {
  const Shape square = build(jst::value_of<Square>());
  CHECK_EQ(square->area(), 9);
  CHECK_EQ(square->colour().str(), "red");
  CHECK_EQ(square->describe(1).str(), " square!square");
  CHECK_EQ(square->first().str(), "square");
  CHECK_EQ(square->reveal().str(), "<ss>");
  CHECK(square->delete_());
  CHECK_EQ(square->pick("a", 1), 2);
  CHECK_EQ(on(square, "return [x.sum(1, 2, 3, 4, 5), x.sum.length, x.countDown(50)]"), "18,5,50");
  CHECK_EQ(on(square, "return [x instanceof Shape, x.constructor.name, Object.keys(x)]"),
           "true,Square,name,colour,first");
  CHECK_EQ(on(square, "return x.area.call({})"),
           "typescripten: Square.area is used on an object that is no Square");
#if WRONG(constructor_parameter, "no matching function")
  buildByName(jst::value_of<Square>());
#else
  build(jst::value_of<Square>());
#endif
#if WRONG(protected_from_outside, "no member named 'secret'")
  square->secret(1);
#else
  square->reveal();
#endif
#if WRONG(with_new, "deleted")
  new Square(1);
#else
  jst::create<Square>(1);
#endif
}

void properties() {
  const Shape square = jst::value_of<Square>()(jst::create_js_object, 2, "named");
  CHECK_EQ(square->first().str(), "named");
  CHECK_EQ(square->size(), 20);
  square->title("a");
  CHECK_EQ(square->title().str(), "[a?]");
  CHECK_EQ(on(square, "x.side = 5; return [x.side, x.perimeter, x.id]"), "5,20,5");
  CHECK_EQ(jst::native<Square>(square)->side, 5);
  CHECK(on(square, "x.id = 1").find("only a getter") != std::string::npos);
  CHECK(on(square, "x.perimeter = 1").find("only a getter") != std::string::npos);
  CHECK_EQ(on(jst::value_of<Square>(), "x.made++; return [x.sides(), x.tags, x.twice(4), x.made]"),
           "4,flat,even,8,8");
  CHECK_EQ(Square::made, 8);
}

void inheritance() {
  const Shape tile = jst::create<Tile>();
  CHECK_EQ(tile->area(), -4);
  CHECK_EQ(tile->describe(0).str(), "tile!tile");
  CHECK(jst::native<Square>(tile) == jst::native<Tile>(tile));
  CHECK(!jst::native<Tile>(jst::create<Square>(1)));
  CHECK(!jst::native<Square>(js::any(js::null())));
  CHECK_EQ(on(jst::value_of<Square>(),
              "class Big extends x { area() { return super.area() + 1; } }"
              "const big = new Big(4); return [big.area(), big instanceof Big]"),
           "17,true");
  CHECK_EQ(jst::create<Triangle>()->outline().str(), "3-gon03-gon1");

  const Box<double> box = jst::create<Picky<double>>(5);
  CHECK_EQ(box->put(3), 5);
  CHECK_EQ(box->put(8), 8);

  const Sink sink = jst::create<Log>(std::make_unique<std::string>("x"));
  CHECK_EQ(drain(sink).str(), "9 4 false");
  CHECK_EQ(*jst::native<Log>(sink)->text, "xabc");
  CHECK_EQ(on(sink, "new x.constructor()"),
           "typescripten: only C++ can construct Log, with jst::create");
}

struct Failing : jst::extends<Box<double>> {
  Failing() : extends(1) {
    run("globalThis.escaped = x", self());
    js::JSON::parse("{");
  }
  bool accept() { return true; }
  TC_JS_CLASS(Failing, accept)
};

void failures() {
  const auto starter = jst::value_of<Starter>();
  CHECK_EQ(on(starter, "new x('call')"),
           "typescripten: Starter.start is called by the constructor of its base class, before the "
           "C++ object exists");
  CHECK_EQ(on(starter, "new x('throw')"), "refused");
  CHECK_EQ(on(starter, "return new x('freeze').start()"), "11");
  CHECK_EQ(on(jst::value_of<Failing>(), "try { new x(); } catch { escaped.accept(); }"),
           "typescripten: Failing.accept is used on an object whose constructor failed");
  const auto variable = jst::attempt([] { const Triangle triangle; });
  CHECK(!variable &&
        on(variable.error(), "return x.message").find("jst::create") != std::string::npos);
}

struct Refused : jst::extends<Eager> {
  Refused() : extends("throw") {}
  int start() { return 0; }
  TC_JS_CLASS(Refused, start)
};

void churn(int count) {
  for (int i = 0; i < count; ++i) {
    build(jst::value_of<Square>())->describe(1);
    CHECK(!jst::attempt([] { jst::create<Refused>(); }));
  }
}

js::Promise<void> lifetimes() {
  // Nothing but its own coroutine refers to this square while garbage is collected.
  const js::Promise<double> loading = jst::create<Square>(2)->load("abc");
  CHECK_EQ(co_await loading, 25);

  churn(1);
  co_await collect();
  CHECK_EQ(alive, 0);
  const check::Usage before;
  churn(10000);
  CHECK_EQ(alive, 10000);
  co_await collect();
  CHECK_EQ(alive, 0);
  CHECK_USAGE_IS(before);
  check::end_async();
}

}  // namespace

int main() {
  methods();
  properties();
  inheritance();
  failures();
  check::begin_async();
  lifetimes();
}
