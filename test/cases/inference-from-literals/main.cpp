#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;
using jst::arr;
using jst::obj;

// Checks that `expression` does not compile where `x` is the value that follows.
#define REFUSED(expression, ...)                                                   \
  do {                                                                             \
    const auto attempt = [](auto x) -> decltype(void(expression)) {};              \
    static_assert(!std::is_invocable_v<decltype(attempt), decltype(__VA_ARGS__)>); \
  } while (false)

void infers_type_arguments() {
  CHECK_TYPE(dump(obj("format"_s = "list"_s)), js::Array<double>);
  CHECK_EQ(dump(obj("format"_s = "text"_s)).str(), "12");
  REFUSED(dump(x), obj("format"_s = "table"_s));
  CHECK_EQ(js::input::read(obj("raw"_s = true))->length(), 3);
  CHECK_EQ(js::input::read(obj("raw"_s = false)).str(), "text");
  CHECK_EQ(js::input::read(obj()).str(), "text");
  [[maybe_unused]] bool is_raw = true;
  REFUSED(js::input::read(x), obj("raw"_s = is_raw));

  const auto point =
      same(obj("x"_s = 1, "tags"_s = arr("a"), "twice"_s = [](double n) { return 2 * n; }));
  CHECK_TYPE(point["tags"_s], js::Array<js::string>);
  CHECK_EQ(point["twice"_s](point["x"_s]), 2);
  REFUSED(x["y"_s], point);
  point.set("x"_s, 5);
  CHECK_EQ(point["x"_s], 5);
  REFUSED(x.set("x"_s, "five"), point);
  REFUSED(x.set("y"_s, 5), point);
  CHECK(jst::is<std::decay_t<decltype(point)>>(js::any(point)));
  CHECK(!jst::is<std::decay_t<decltype(point)>>(js::any(user())));
  CHECK_EQ(greet(same(obj("name"_s = "Bo", "age"_s = 3))).str(), "hello Bo");

  CHECK_TYPE(first(arr(1, "a")), jst::union_t<double, js::string>);
  CHECK_EQ(first(arr(obj("n"_s = 4)))["n"_s], 4);
  CHECK_TYPE(swap(arr(1, "a")), jst::tuple<js::string, double>);
  CHECK_EQ(anyOf(obj("a"_s = 5)).get<1>(), 5);
  CHECK_EQ(fold(obj("finish"_s = [](auto text) { return text.length(); }, "start"_s = "abc")), 3);

  const auto box = merge(obj("size"_s = obj("width"_s = 3)), obj("size"_s = obj("height"_s = 4)));
  CHECK_EQ(box["size"_s]["width"_s] * box["size"_s]["height"_s], 12);
  CHECK_EQ(outcome(4)->or_(0), 4);
}

void computes_mapped_types() {
  const auto json = js::JSON::parse(R"({"name":"Ada","age":36})");
  const auto person = shape(obj("name"_s = text(), "age"_s = amount()))->check(json);
  CHECK_EQ(person["name"_s].str(), "Ada");
  CHECK_TYPE(person["age"_s], double);
  CHECK_EQ(greet(person).str(), "hello Ada");
  CHECK_TYPE(combine(obj("age"_s = amount()))->check(json)["age"_s], double);

  const auto anonymous = omit(user(), "name"_s);
  CHECK_EQ(anonymous["id"_s], 1);
  CHECK_TYPE(anonymous["nick"_s], jst::optional<js::string>);
  REFUSED(x["name"_s], anonymous);
  REFUSED(greet(x), anonymous);
  CHECK_EQ(pick(user(), "name"_s, "id"_s)["name"_s].str(), "Ada");
  REFUSED(x["id"_s], pick(user(), "name"_s));
  CHECK_TYPE(draft(user())["id"_s], jst::optional<double>);
  CHECK_EQ(frozen(obj("n"_s = 2))["n"_s], 2);
  CHECK_EQ(maybe(user())["name"_s].str(), "Ada");
  CHECK_EQ(texts(user())["name"_s].str(), "Ada");
  REFUSED(x["id"_s], texts(user()));
  CHECK_EQ(onlyTexts(user())["name"_s].str(), "Ada");
  REFUSED(x["id"_s], onlyTexts(user()));
  CHECK_EQ(unless(3, "keep"_s), 3);
  CHECK_TYPE(unless(3, "strip"_s), js::undefined);
  const auto [error, value] = checked(obj("n"_s = 2));
  CHECK(!error && value["n"_s] == 2);
  CHECK_TYPE(resultOf([] { return 2; }), double);
  CHECK_EQ(resultOf([] { return obj("n"_s = 2); })["n"_s], 2);
  CHECK_TYPE(draft(json), js::any);
}

void checks_mapped_parameters() {
  const Table<User> users(jst::create_js_object);
  CHECK_EQ(users->add(obj("name"_s = "Bo")).str(), R"({"name":"Bo"})");
  REFUSED(users->add(x), obj("name"_s = "Bo", "id"_s = 2));
  REFUSED(users->add(x), obj("nick"_s = "B"));
  CHECK_EQ(users->change(obj("nick"_s = "B")).str(), R"({"nick":"B"})");
  REFUSED(users->change(x), obj("nik"_s = "B"));
  REFUSED(users->change(x), obj("id"_s = "B"));
  CHECK_EQ(users->set(obj("id"_s = 3)).str(), R"({"id":3})");
  REFUSED(users->set(x), obj("id"_s = "B"));
  CHECK_EQ(users->set(Named({.name = "Cy"})).str(), R"({"name":"Cy"})");
}

void stays_usable_as_any() {
  const auto rest = omit(user(), "id"_s);
  CHECK_EQ(rest["name"].get<js::string>().str(), "Ada");
  CHECK_EQ(rest.get<User>()->name().str(), "Ada");
  CHECK_EQ(User(rest)->name().str(), "Ada");
  CHECK(rest && rest.call("hasOwnProperty", "name"));
  rest.set("id", 5);
  CHECK_EQ(static_cast<double>(rest["id"]), 5);
  CHECK_EQ(maybe(user())["name"].get<js::string>().str(), "Ada");
  CHECK_EQ(maybe(user()).get<User>()->id(), 1);
  const js::Partial<User> part = user();

  const Table<User> users(jst::create_js_object);
  CHECK_EQ(users->add(js::JSON::parse("{}")).str(), "{}");
  CHECK_EQ(users->add(js::Record<js::string, js::any>({{"name", "Di"}})).str(), R"({"name":"Di"})");
  CHECK_EQ(users->change(part).str(), users->add(user()).str());
}

js::Promise<void> awaits_a_tuple() {
  auto [word, number, plain] = co_await js::Promise<>::all(arr(soon("a"), soon(2), true));
  CHECK_TYPE(number, double);
  CHECK_EQ(word.str(), "a");
  CHECK(number == 2 && plain);
  check::end_async();
}

int main() {
  infers_type_arguments();
  computes_mapped_types();
  checks_mapped_parameters();
  stays_usable_as_any();
  check::begin_async();
  awaits_a_tuple();
}
