// What braces mean: a list stays a list, designators come in any order, and width costs no stack.
#include <emscripten/stack.h>

#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace in = js::input;

#define CHECK_JSON(call, json) CHECK_EQ((call).str(), json)

void lists_of_one() {
#if WRONG(for_unknown, "refused_braces")
  in::keep({7});
#else
  CHECK_JSON(in::keep(jst::arr(7)), "[7]");
#endif
#if WRONG(for_object, "refused_braces")
  in::hold({7});
#else
  CHECK_JSON(in::hold(7), "7");
#endif
#if WRONG(in_field, "'post'")
  in::post({.payload = {"x"}});
#else
  CHECK_JSON(in::post({.payload = "x"}), R"({"payload":"x"})");
#endif
#if WRONG(for_tuple, "refused_braces")
  in::single({7});
#else
  CHECK_JSON(in::single(jst::arr(7)), "[7]");
#endif
  CHECK_JSON(in::fill({7}), "[7]");
  CHECK_JSON(in::fill(7), "7");
  CHECK_JSON(in::limit({7}), "[7]");
  CHECK_JSON(in::limit({7, 8}), "[7,8]");
  CHECK_EQ(js::Uint8Array(jst::create_js_object, {7})->length(), 1);
  CHECK_EQ(js::Uint8Array(jst::create_js_object, 7)->length(), 7);
  CHECK_EQ(js::Array<double>(jst::create_js_object, {7})->length(), 1);
  CHECK_JSON(in::keep(js::any{7}), "7");
}

// For `T | T[]`, two braces are a list wherever they stand.
void one_or_many() {
  const char* list = R"([{"low":1}])";
  CHECK_JSON(in::oneOrMany({.low = 1}), R"({"low":1})");
  CHECK_JSON(in::oneOrMany({{.low = 1}}), list);
  CHECK_JSON(in::limit({{.low = 1}}), list);
  CHECK_JSON(in::caller()({{.low = 1}}), list);
  CHECK_JSON(in::caller()({.low = 1}), R"({"low":1})");
  CHECK_JSON(in::keep(jst::union_t<in::Range, js::Array<in::Range>>({{.low = 1}})), list);
  CHECK_JSON(in::job({.ranges = {{.low = 1}}}), R"({"ranges":[{"low":1}]})");
  CHECK_JSON(in::job({.ranges = jst::fields<in::Range>{.low = 1}}), R"({"ranges":{"low":1}})");
}

void spellings() {
  CHECK_JSON(in::place({1, 2}), R"({"x":1,"y":2})");
  CHECK_JSON(in::trace({{1, 2}, {3, 4}}), R"([{"x":1,"y":2},{"x":3,"y":4}])");
  CHECK_JSON(in::named({{"a", {.x = 1, .y = 2}}, {"b", {{.x = 3, .y = 4}}}}),
             R"({"a":{"x":1,"y":2},"b":{"x":3,"y":4}})");
  CHECK_JSON(in::place(jst::fields<in::Point>{.x = 1, .y = 2}), R"({"x":1,"y":2})");
  CHECK_JSON(in::keep(in::Point(jst::fields<in::Point>{.x = 1, .y = 2})), R"({"x":1,"y":2})");
#if WRONG(named_field, "field designator 'z' does not refer to any field")
  in::place(jst::fields<in::Point>{.x = 1, .z = 2});
#else
  CHECK_JSON(in::either(jst::fields<in::Words>{.text = "a"}), R"({"text":"a"})");
#endif
#if WRONG(fields_of_another_type, "'place'")
  in::place(jst::fields<in::Range>{.low = 1});
#else
  CHECK_JSON(in::limit(jst::fields<in::Range>{.low = 1}), R"({"low":1})");
#endif
#if WRONG(stored_fields, "'limit'")
  jst::fields<in::Range> stored{.low = 1};
  in::limit(stored);
#else
  const in::Range stored({.low = 1});
  CHECK_JSON(in::limit(stored), R"({"low":1})");
#endif
}

// No constructor has a spare parameter that could swallow the last element.
void lists_that_end_in_zero() {
#if WRONG(zero_after_list, "'fill'")
  in::fill({{1, 2}, 0});
#else
  CHECK_JSON(in::fill({1, 2, 0}), "[1,2,0]");
#endif
#if WRONG(null_after_list, "'trace'")
  in::trace({{{.x = 1, .y = 2}}, nullptr});
#else
  CHECK_JSON(in::trace({{.x = 1, .y = 2}}), R"([{"x":1,"y":2}])");
#endif
#if WRONG(zero_after_object, "'place'")
  in::place({{.x = 1, .y = 2}, 0});
#else
  CHECK_JSON(in::place({.x = 1, .y = 0}), R"({"x":1,"y":0})");
#endif
#if WRONG(zero_after_characters, "no matching")
  (void)js::string(std::vector<char>{'a'}, 0);
#else
  CHECK_JSON(js::string(std::vector<char>{'a'}), "a");
#endif
}

void any_order() {
// See docs/limits.md.
#if __clang_major__ == 14 || __clang_major__ >= 21
  const char* range = R"({"high":2,"low":1})";
  CHECK_JSON(in::limit({.low = 1, .high = 2}), range);
  CHECK_JSON(in::open({.low = 1, .high = 2}), range);
  CHECK_JSON(in::either({.low = 1, .high = 2}), range);
  CHECK_JSON(in::caller()({.low = 1, .high = 2}), range);
  CHECK_JSON(
      in::board({.size = {{.low = 1, .high = 2}}, .parts = {{.label = "a", .kind = "knob"}}}),
      R"({"parts":[{"kind":"knob","label":"a"}],"size":{"high":2,"low":1}})");
  const auto generic = [](auto low) { return in::limit({.low = low, .high = 2}); };
  CHECK_JSON(generic(1), range);
#endif
}

__attribute__((noinline)) void wide_literals(std::uintptr_t stack_before) {
  CHECK_JSON(in::paint({.p599 = "z", .required = true}), R"({"p599":"z","required":true})");
  CHECK_JSON(in::paint({.p000 = 1, .required = true, .inner = {{.p001 = 2, .required = true}}}),
             R"({"p000":1,"required":true,"inner":{"p001":2,"required":true}})");
  CHECK_JSON(in::paintAll({{.p002 = 1, .required = true}, {.p003 = 2, .required = true}}),
             R"([{"p002":1,"required":true},{"p003":2,"required":true}])");
  // One slot for each field would be 48 kB.
  CHECK(stack_before - emscripten_stack_get_current() < 6000);
#if WRONG(wide_without_required, "'paint'")
  in::paint({.p000 = 1});
#else
  static_assert(sizeof(jst::fields<in::Wide>) == 602);
#endif
}

// Reading a byte that nothing has written is no constant expression, so this fails for one.
template <class... T>
constexpr bool start_as_left_out =
    (!jst::in<T, jst::sparse<jst::optional_field<>>>{}.jst_is_given && ...);
static_assert(start_as_left_out<double, js::string, js::any, js::Array<double>, in::Wide>);

template <class... T>
constexpr bool cannot_be_left_out =
    (!std::is_default_constructible_v<jst::in<T, jst::sparse<jst::required_field<>>>> && ...);
static_assert(cannot_be_left_out<double, js::string, js::any, js::Array<double>, in::Wide>);

void wide_literal_that_throws(bool throws) {
  const auto painted = jst::attempt([=] {
    if (throws) return in::paint({.p004 = 1, .p005 = in::fail(), .required = true});
    return in::paint({.p006 = 1, .required = true});
  });
  if (!throws) CHECK_JSON(*painted, R"({"p006":1,"required":true})");
}

int main() {
  lists_of_one();
  one_or_many();
  spellings();
  lists_that_end_in_zero();
  any_order();
  wide_literals(emscripten_stack_get_current());
  wide_literal_that_throws(true);
  wide_literal_that_throws(false);
}
