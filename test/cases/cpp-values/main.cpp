#include <array>
#include <chrono>
#include <climits>
#include <cmath>
#include <map>
#include <set>
#include <span>
#include <sstream>
#include <unordered_map>
#include <unordered_set>

#include "check.h"
#include "input.d.h"

// After the header, which must not need it.
#if __clang_major__ >= 17
#include <format>
#endif

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::Values;
using namespace std::chrono_literals;

namespace {

enum Button { Left, Middle, Right };
enum Huge : long long { Inexact = (1LL << 53) + 1 };
enum class Scoped { One };

template <class F>
std::string error_of(F action) {
  const auto outcome = jst::attempt(action);
  return outcome ? "no error" : js::Error(outcome.error())->name().str();
}

void numbers() {
  CHECK_EQ(number(std::int64_t{-5}), "Number -5");
  CHECK_EQ(number(1ULL << 60), "Number 1152921504606847000");
  CHECK_EQ(error_of([] { number((1LL << 53) + 1); }), "RangeError");
  CHECK_EQ(error_of([] { number(LLONG_MAX); }), "RangeError");
  CHECK_EQ(error_of([] { number(ULLONG_MAX); }), "RangeError");
  CHECK_EQ(error_of([] { number(LLONG_MIN); }), "no error");
  CHECK_EQ(either(5LL), "BigInt 5");
  CHECK_EQ(show(5LL), "BigInt 5");
  CHECK_EQ(produce([] { return 5LL; }), "Number 5");
  CHECK_EQ(array(std::vector{1LL, 2LL})->concat(" ", array({3LL})), "Array 1,2 Array 3");

  CHECK_EQ(number(Right), "Number 2");
  CHECK_EQ(error_of([] { number(Inexact); }), "RangeError");
#if WRONG(scoped_enum, "'number'")
  number(Scoped::One);
#else
  number(static_cast<int>(Scoped::One));
#endif

  CHECK_EQ(number(2s), "Number 2000");
  CHECK_EQ(number(1500us), "Number 1.5");
  CHECK_EQ(produce([] { return 1min; }), "Number 60000");
  const std::chrono::system_clock::time_point day(24h + 999us);
  CHECK_EQ(date(day), R"(Date "1970-01-02T00:00:00.000Z")");
  CHECK_EQ(js::Date(jst::create_js_object, day)->getTime(), 86'400'000);
#if WRONG(time_as_delay, "'number'")
  number(day);
#else
  number(day.time_since_epoch());
#endif
#if WRONG(steady_clock, "'date'")
  date(std::chrono::steady_clock::now());
#else
  date(std::chrono::system_clock::now());
#endif
}

void check_parameters(double given, int a, std::size_t b, std::int64_t c, std::uint8_t d) {
  give([=](int w, std::size_t x, std::int64_t y,
           std::uint8_t z) { CHECK(w == a && x == b && y == c && z == d); },
       given);
}

void parameters() {
  check_parameters(7.9, 7, 7, 7, 7);
  check_parameters(-7.9, -7, 0, -7, 0);
  check_parameters(1e30, INT_MAX, SIZE_MAX, INT64_MAX, 255);
  check_parameters(-INFINITY, INT_MIN, 0, INT64_MIN, 0);
  check_parameters(NAN, 0, 0, 0, 0);
  give([](float value) { CHECK_EQ(value, 0.1f); }, 0.1);
  CHECK_EQ(js::any([](long long value) { return value; })(LLONG_MIN + 1), LLONG_MIN + 1);
#if WRONG(text_parameter, "'give'")
  give([](std::string) {}, 1);
#else
  give([](short) {}, 1);
#endif
}

void strings() {
  js::string text;
  CHECK(text.empty() && text == "");
  const js::string name = "ann";
  text = "hi " + name + '!' + 2 + std::string(" é") + state("open");
  const js::string before = text;
  (text += "_") += name;
  CHECK_EQ(before, "hi ann!2 éopen");
  CHECK_EQ(text, before + "_ann");
  CHECK(name < text && "a" < name && name >= std::string("ann") && !(name > name));
  // By code units, where UTF-8 has the other order.
  CHECK(js::string("😀") < js::string("\uff5e"));
  CHECK(label("a")->str() == "a" && !label("a")->empty() && label("é")->u16str() == u"é");
  CHECK_EQ(error_of([] { label("")->str(); }), "TypeError");
  std::ostringstream out;
  out << name << ' ' << state("open");
  CHECK_EQ(out.str(), "ann open");
#if __clang_major__ >= 17
  CHECK_EQ(std::format("{:>4}|{}", name, state("open")), " ann|open");
#endif
#if WRONG(appending_to_a_copy, "no viable overloaded '+='")
  item("a")->name() += "b";
#else
  item("a")->name(name + "b");
#endif
#if WRONG(appending_what_may_be_null, "invalid operands")
  text = name + label("");
#else
  text = name + label("").value_or("");
#endif
}

struct Holder {
  jst::optional<Item> maybe;
  jst::nullable<Item> found;
  jst::nullable<js::Array<double>> list;
};

void nullables() {
  Holder holder;
  CHECK(holder.maybe == js::undefined{} && holder.found == nullptr && holder.list == nullptr);
  holder.maybe = find("");
  CHECK(holder.maybe == js::undefined{} && !holder.maybe.has_value());
  holder.found = holder.maybe;
  CHECK(holder.found == nullptr);
  holder.found = holder.maybe = find("a");
  CHECK(holder.found.has_value() && holder.found != nullptr && item("a") != nullptr);
  CHECK_EQ(orNull(holder.maybe), R"(Object {"name":"a"})");
  holder.maybe.reset();
  holder.found.reset();
  CHECK_EQ(orNull(holder.maybe) + orNothing(holder.found) + orNull(nullptr), "NullUndefinedNull");
  CHECK_EQ(produceOrNull([&] { return holder.maybe; }), "Null");
  CHECK_EQ(show(holder.found) + show(nullptr), "NullNull");
  CHECK(jst::optional<double>(count("")) == js::undefined{});

  std::optional<js::string> text = label("");
  CHECK(!text);
  text = label("a");
  const std::optional<std::string> bytes = label("b");
  const std::optional<int> some = count("abc"), none = count("");
  CHECK(*text == "a" && bytes == "b" && some == 3 && !none);
  const std::optional<js::any> whole = label("");
  CHECK(whole && *whole == nullptr);
#if WRONG(optional_as_null, "invalid operands")
  CHECK(holder.maybe == nullptr);
#else
  CHECK(!holder.maybe.has_value());
#endif
#if WRONG(resetting_a_copy, "'reset'")
  find("a").reset();
#else
  holder.found.reset();
#endif
#if WRONG(other_optional, "no viable conversion")
  const std::optional<double> other = label("a");
#else
  [[maybe_unused]] const std::optional<double> other = count("a");
#endif
}

void keys() {
  const Item a = item("same"), b = item("same");
  std::map<Item, int> ordered{{a, 1}, {b, 2}};
  std::unordered_map<Item, int> hashed{{a, 1}, {b, 2}};
  const Item again(js::any(js::Array<Item>{a}[0]));
  CHECK(ordered.size() == 2 && ordered[again] == 1 && hashed.size() == 2 && hashed[again] == 1);

  const std::set<js::string> names{"b", js::string("a") + "b", "ab"};
  CHECK(names.size() == 2 && *names.begin() == "ab");
  const std::vector<js::any> mixed{1,     "1", 1.0,     0.0,       -0.0, a,
                                   again, b,   nullptr, js::any(), 1LL,  true};
  CHECK_EQ(std::set<js::any>(mixed.begin(), mixed.end()).size(), 9);
  CHECK_EQ(std::unordered_set<js::any>(mixed.begin(), mixed.end()).size(), 9);

  std::map<int, Item> items{{1, a}};
  items.emplace(2, b);
  items.insert_or_assign(1, b);
  std::map<int, jst::nullable<Item>> slots;
  slots[1] = a;
  CHECK(items.at(1) == items.at(2) && slots[1] == a && slots[2] == nullptr);
}

void from_any() {
  const js::any json =
      evaluate(R"({name: "añn", score: 42.7, big: 1e30, list: [1, 2], by: {a: [true]}})");
  CHECK_EQ(json["name"].get<std::string>(), "añn");
  CHECK(json["score"].get<int>() == 42 && json["big"].get<short>() == SHRT_MAX);
  CHECK(json["list"].get<std::vector<int>>() == std::vector{1, 2});
  CHECK(json["by"].get<std::map<std::string, std::vector<bool>>>().at("a")[0]);
  CHECK(!json["none"].get<std::optional<int>>() &&
        json["score"].get<std::optional<float>>() == 42.7f);
  CHECK_EQ(error_of([&] { json["none"].get<int>(); }), "TypeError");
  CHECK_EQ(error_of([&] { json["score"].get<std::string>(); }), "TypeError");
  const std::map<int, std::string> names{{1, "a"}};
  CHECK(js::any(names).get<std::map<int, std::string>>() == names);

  int total = 0;
  for (auto each : json["list"]) total += each.get<int>();
  for (auto each : evaluate("new Set([10])")) total += each.get<int>();
  CHECK_EQ(total, 13);
  CHECK(json["name"].get<std::u16string>() == u"añn");
  CHECK(label("a").get<std::string>() == "a" && count("ab").get<int>() == 2);
  CHECK_EQ(error_of([] { count("").get<int>(); }), "TypeError");
  CHECK_EQ(jst::to_vector(json["list"]).size(), 2);
  CHECK_EQ(js::Object::keys(json["by"])->join() + js::Object::entries(json)->length(), "a5");
  CHECK_TYPE(shape(json), js::string);
  CHECK_EQ(error_of([&] { json.begin(); }), "TypeError");

  CHECK_EQ(scores(std::map<std::string, int>{{"__proto__", 1}}), R"(Object {"__proto__":1})");
#if WRONG(wrong_record_value, "'scores'")
  scores(names);
#else
  show(names);
#endif
}

void literals() {
  const auto name = [](State given) {
    return given.visit([](decltype("open"_s)) { return 1; }, [](decltype("closed"_s)) { return 2; },
                       [](decltype("broken"_s)) { return 3; });
  };
  CHECK(name(state("open")) == 1 && name(state("closed")) == 2 && name(state("broken")) == 3);
  CHECK_EQ(error_of([&] { name(state("other")); }), "TypeError");
  const auto mixed = [](js::any given) {
    return stateOrCount(given).visit([](decltype("open"_s)) { return -1; },
                                     [](State) { return -2; }, [](int count) { return count; },
                                     [](auto) { return -3; });
  };
  CHECK(mixed("open") == -1 && mixed("broken") == -2 && mixed(4.5) == 4 && mixed(nullptr) == -3);
  CHECK(label("a").visit([](js::string) { return 0; }, [](decltype("a"_s)) { return 1; },
                         [](js::null) { return 0; }));
#if WRONG(missing_literal, "no handler")
  state("open").visit([](decltype("open"_s)) {}, [](decltype("closed"_s)) {});
#else
  state("open").visit([](decltype("open"_s)) {}, [](js::string) {});
#endif
#if WRONG(misspelt_literal, "cannot hold")
  state("open").visit([](decltype("opne"_s)) {}, [](auto) {});
#else
  state("open").visit([](decltype("open"_s)) {}, [](auto) {});
#endif
}

struct Pixel {
  std::uint8_t grey, alpha;
};

void bytes() {
  std::vector<Pixel> pixels{{1, 2}, {3, 4}};
  const auto viewed = jst::view<js::Uint8Array>(pixels);
  const auto copied = jst::copy<js::Uint8Array>(pixels.data(), 1);
  pixels[0].grey = 9;
  CHECK_EQ(show(viewed) + " " + show(copied), "Uint8Array 9,2,3,4 Uint8Array 1,2");
  std::vector<float> floats{0.5f, 2};
  CHECK_EQ(show(jst::view<js::Float32Array>(floats.data() + 1, 1)), "Float32Array 2");
  CHECK_EQ(jst::view<js::Uint8Array>(floats)->length(), 8);
  CHECK_EQ(show(jst::view<js::Uint8Array>(static_cast<void*>(pixels.data()), 3)),
           "Uint8Array 9,2,3");
#if WRONG(copy_of_wider_numbers, "'copy'")
  jst::copy<js::Uint8Array>(floats);
#else
  jst::copy<js::Float32Array>(floats);
#endif
#if WRONG(view_of_strings, "'view'")
  std::vector<std::string> texts;
  jst::view<js::Uint8Array>(texts);
#else
  jst::view<js::Uint8ClampedArray>(pixels);
#endif

  std::vector<std::uint8_t> data{1, 2, 3};
  CHECK_EQ(source(data) + " " + source(floats), "Uint8Array 1,2,3 Float32Array 0.5,2");
  CHECK_EQ(source(std::array{std::byte{7}}), "Uint8Array 7");
  CHECK_EQ(fill(std::as_const(data)), "Uint8Array 1,2,3");
#if WRONG(writing_to_a_copy, "'fill'")
  fill(data);
#else
  fill(jst::view<js::Uint8Array>(data));
#endif
#if WRONG(writing_to_a_copy_of_a_span, "'fill'")
  fill(std::span(data.data(), 2));
#else
  fill(std::span<const std::uint8_t>(data.data(), 2));
#endif
  CHECK_EQ(array(floats) + " " + arrayLike(data), "Array 0.5,2 Array 1,2,3");
  const std::vector<short> many(5000);
  CHECK_EQ(array(many) + " " + arrayLike(many), "Array of 5000 Int16Array of 5000");
  CHECK_EQ(show(many), "Array of 5000");

  const js::Uint8ClampedArray target(jst::create_js_object, 6);
  target->set(data);
  target->set(std::vector{-1.0, 300.0}, 3);
  target->set({9}, 5);
  CHECK_EQ(show(target), "Uint8ClampedArray 1,2,3,0,255,9");
  CHECK_EQ(error_of([&] { target->set(many); }), "RangeError");

  const auto kept = jst::copy<js::Uint8Array>(data);
  const js::ArrayBuffer whole = kept->buffer();
  CHECK_EQ(buffer(kept->buffer()), "ArrayBuffer 1,2,3");
  CHECK(jst::to_vector(whole) == data && jst::to_vector(kept->buffer()) == data);
  CHECK(jst::to_vector(js::DataView(jst::create_js_object, whole, 2)) ==
        std::vector<std::uint8_t>{3});
}

// An overload that takes the value as it is wins against an earlier one that would convert it.
void overloads() {
  CHECK_EQ(wide(5LL) + wide(std::vector{6LL}), "BigInt 5Array 6");
  CHECK_TYPE(wide(5), double);
  CHECK_TYPE(wide(std::vector{6}), double);
  CHECK_EQ(absent(jst::optional<js::string>()), "Undefined");
  CHECK_TYPE(absent(label("")), double);
  CHECK_EQ(block(std::vector<std::uint8_t>{1}), "Array 1");
  CHECK_EQ(block(std::map<std::string, int>{{"a", 1}}), "Array a,1");
  CHECK_EQ(show(js::Array<js::bigint>(jst::create_js_object, 2LL)), "Array 2");
  CHECK_EQ(js::Uint8Array(jst::create_js_object, 2LL)->length(), 2);
}

}  // namespace

int main() {
  numbers();
  parameters();
  strings();
  nullables();
  keys();
  from_any();
  literals();
  bytes();
  overloads();
}
