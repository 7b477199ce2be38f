#include <typescripten/util.h>

#include <list>
#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace in = js::input;

// A range that can be read only once, and ends with a sentinel.
struct Letters {
  struct End {};
  struct Cursor {
    char& next;
    char operator*() const { return next; }
    void operator++() { ++next; }
    bool operator!=(End) const { return next != 'd'; }
  };
  char next = 'a';
  Cursor begin() { return {next}; }
  End end() { return {}; }
};

void arrays_and_strings() {
  const std::list<std::string> names{"tea", "jam"};
  CHECK_TYPE(jst::make_Array(names), js::Array<js::string>);
  CHECK_EQ(in::show(jst::make_Array(names)).str(), R"(["tea","jam"])");
  const std::vector<int> numbers{1, 2};
  CHECK_TYPE(js::make_ReadonlyArray(numbers), js::ReadonlyArray<double>);
  CHECK_EQ(in::show(js::make_ReadonlyArray<js::any>(numbers)).str(), "[1,2]");
  const std::vector<std::vector<char>> words{{'o', 'k'}};
  CHECK_EQ(in::show(jst::make_Array<js::string>(words)).str(), R"(["ok"])");
#if WRONG(array_of_another_type, "an element of the range does not fit the array")
  jst::make_Array<js::string>(numbers);
#else
  jst::make_Array<double>(numbers);
#endif

  CHECK_EQ(js::string(std::list<char>{'\xC3', '\xA9', '\0'}).str(), std::string("é\0", 3));
  CHECK_EQ(js::string(Letters()).str(), "abc");
  CHECK_EQ(jst::make_string("x", Letters(), names.front(), js::string("!")).str(), "xabctea!");
  static_assert(!std::is_convertible_v<std::vector<char>, js::string>);
  static_assert(!std::is_constructible_v<js::string, std::vector<int>>);
}

void rest_arguments() {
  CHECK_EQ(in::join("-", jst::variadic_arg, "a", 2).str(), "a-2");
  CHECK_EQ(in::count(jst::variadic_arg), 0);
  CHECK_EQ(in::count(jst::variadic_arg, 1), 1);
  CHECK_TYPE(in::last(jst::variadic_arg, 1, 2), double);
  CHECK_EQ(in::last(jst::variadic_arg, 1, 2), 2);
  CHECK_EQ(in::Path(jst::create_js_object, jst::variadic_arg, "a", "b")->text().str(), "a/b");
#if WRONG(tag_among_rest_arguments, "no matching function")
  in::count(1, jst::variadic_arg, 2);
#else
  in::count(1, 2);
#endif
#if WRONG(tag_without_rest_parameter, "no matching function")
  in::pair(1, jst::variadic_arg);
#else
  in::pair(1, 2);
#endif
}

int main() {
  arrays_and_strings();
  rest_arguments();

  const auto twice = jst::lambda([](double x) noexcept { return 2 * x; });
  static_assert(std::is_same_v<decltype(twice)::function_type, double(double)>);
  const jst::function deduced = twice;
  CHECK_TYPE(deduced, jst::function<double(double)>);
  CHECK_EQ(deduced(4), 8);

  CHECK(js::any(js::undefined(emscripten::val::undefined())) == js::undefined{});
  CHECK(js::any(js::null(emscripten::val::null())) == js::null{});

  CHECK_EQ(in::pick("number").get<double>(), 4);
  CHECK_EQ(in::pick("circle").get<in::Circle>()->radius(), 2);
  // Being no other member, it passes.
  CHECK_EQ(in::show(in::pick("partial").get<in::Box>()).str(), "{}");
}
