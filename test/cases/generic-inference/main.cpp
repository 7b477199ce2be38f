#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

void enumerators() {
  CHECK_TYPE(comma(), Token<Kind::Comma>);
  static_assert(std::is_same_v<Separator, Token<Kind::Comma>>);
  CHECK(comma()->kind() == Kind::Comma);
  const Token<> token = comma();
  CHECK_EQ(textOf(comma()).str(), ",");
  const Token<Kind::Name> name({.kind = Kind::Name, .text = "x"});
#if WRONG(other_enumerator, "Token")
  skip(name);
#else
  CHECK_EQ(skip(comma()).str(), ",");
#endif
#if WRONG(any_enumerator, "Token")
  const Separator separator = token;
#else
  const Separator separator(token);
#endif
}

void from_lambdas() {
  const js::Array<double> array = {-1, 2, 3};
  const auto signs = array->map([](double x) { return x > 0; });
  CHECK_TYPE(signs, js::Array<bool>);
  CHECK_EQ(signs->join().str(), "false,true,true");
  CHECK_TYPE(array->map([](auto x, auto i) { return x + i; }), js::Array<double>);
  const auto texts = array->map([](double x) { return std::to_string(int(x)); });
  CHECK_TYPE(texts, js::Array<js::string>);
  CHECK_EQ(array->reduce([](double sum, double x) { return sum + x; }, 0), 4);
  CHECK_EQ(array->reduce([](js::string all, double) { return all.str() + "."; }, "").str(), "...");
  CHECK_EQ(array->filter([](double x) { return x > 0; })->length(), 2);
  CHECK_EQ(*array->find([](double x) { return x > 2; }), 3);
  CHECK_TYPE(array->every([](double x) { return x > 0; }), bool);
  const auto doubled = array->flatMap([](double x) { return js::Array<double>{x, x}; });
  CHECK_TYPE(doubled, js::Array<double>);
  const auto lengths = js::Array<>::from(texts, [](js::string text) { return text.length(); });
  CHECK_TYPE(lengths, js::Array<double>);
  CHECK_EQ(lengths->join().str(), "2,1,1");
#if WRONG(wrong_element, "'map'")
  array->map([](js::string text) { return text; });
#else
  texts->map([](js::string text) { return text; });
#endif

  const auto is_long =
      compose([](js::string text) { return text.length(); }, [](double n) { return n > 2; });
  CHECK_TYPE(is_long, jst::function<bool(js::string)>);
  CHECK(is_long("abc") && !is_long("ab"));

  const auto promise = js::Promise<>::resolve(1);
  CHECK_TYPE(promise, js::Promise<double>);
  const auto text = promise->then([](double) { return js::Promise<>::resolve("a"); });
  CHECK_TYPE(text, js::Promise<js::string>);
  const auto nothing = promise->then([](double) {});
  CHECK_TYPE(nothing, js::Promise<void>);
  const js::Array<js::Promise<double>> promises = {promise, promise};
  CHECK_TYPE(js::Promise<>::all(promises), js::Promise<js::Array<double>>);
  CHECK_TYPE(js::Promise<>::race(promises), js::Promise<double>);
  js::Promise<double>(jst::create_js_object, [](auto resolve) { resolve(1); });
}

void from_values() {
  CHECK_TYPE(box(1), Box<double>);
  CHECK_TYPE(box("a"), Box<>);
  CHECK_EQ(box(1)->extra()->note(), 1);
  const auto [number, text] = pair(1, "a");
  CHECK(number == 1 && text.str() == "a");
  CHECK_EQ(longest(js::string("ab"), js::string("abc")).str(), "abc");
#if WRONG(without_length, "'longest'")
  longest(1, 2);
#else
  CHECK_EQ(longest(js::Array<double>{1, 2}, js::Array<double>{3})[0], 1);
#endif
#if WRONG(primitive_as_object, "constraints not satisfied for alias template 'Box'")
  [[maybe_unused]] Box<double, double>* boxed = nullptr;
#else
  [[maybe_unused]] Box<double, Point>* boxed = nullptr;
#endif

  const Point point = make(jst::value_of<Point>());
  CHECK_TYPE(pluck(point, "y"_s), double);
#if WRONG(unknown_key, "'pluck'")
  pluck(point, "z"_s);
#else
  CHECK_EQ(pluck(point, "y"_s), 2);
#endif
  CHECK_TYPE(first(js::Array<Point>{point}), jst::optional<Point>);
  CHECK_TYPE(orElse(first(fresh()), 5), double);
  CHECK_EQ(orElse(first(fresh()), 5), 5);
  CHECK_TYPE(fresh<js::string>(), js::Array<js::string>);
  CHECK_EQ(first<double>({7, 8}).value_or(0), 7);
  CHECK_EQ(unwrap(box(3)), 3);
  const auto merged = merge(point, box("a"));
  CHECK(merged->x() == 1 && merged->value().str() == "a");

  const Stack<double> stack(jst::create_js_object, 1, 2);
  CHECK(stack->map([](double item, double position) { return item > position; })->top());
  CHECK_TYPE(Stack<>::of(true), Stack<bool>);
  const js::Map<js::string, double> map(jst::create_js_object, {{"a", 1}, {"b", 2}});
  CHECK_EQ(*map->set("c", 3)->get("b"), 2);
  CHECK_TYPE(js::Object::entries(js::Record<js::string, double>(jst::create_js_object)),
             js::Array<jst::tuple<js::string, double>>);
}

void from_keys() {
  static double seen = 0;
  const Clock clock(jst::create_js_object);
  CHECK_TYPE(clock->on("stop"_s, jst::function<void()>([] {})), Clock);
  clock->on("tick"_s, [](double time) { seen += time; })->on("move"_s, [](auto to) {
    seen += to->y();
  });
  clock->emit("tick"_s, 5);
  clock->emit("move"_s, Point(jst::create_js_object));
  CHECK_EQ(seen, 7);
#if WRONG(wrong_payload, "'emit'")
  clock->emit("tick"_s, "now");
#else
  clock->emit("tick"_s, 0);
#endif
#if WRONG(wrong_listener, "'on'")
  clock->on("rename"_s, [](double) {});
#else
  clock->on("rename"_s, [](js::string) {});
#endif
#if WRONG(unknown_event, "'on'")
  clock->on("tock"_s, [] {});
#else
  clock->on("stop"_s, [] {});
#endif
}

int main() {
  enumerators();
  from_lambdas();
  from_values();
  from_keys();
}
