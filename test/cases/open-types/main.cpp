// Types that depend on a type parameter.
#include "check.h"
#include "input.d.h"

#if __has_warning("-Wmissing-designated-field-initializers")
#pragma clang diagnostic ignored "-Wmissing-designated-field-initializers"
#endif

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

void partial_literals() {
  const Settings quiet({.volume = 1, .theme = "dark"});
  const Store<Settings> store(jst::create_js_object, quiet);
#if WRONG(field_of_no_such_name, "no matching member function for call to 'update'")
  store->update({.loudness = 5});
#else
  store->update({.volume = 5});
#endif
#if WRONG(field_with_another_value, "no matching member function for call to 'update'")
  store->update({.theme = "blue"});
#else
  store->update({.theme = "light"});
#endif
  CHECK_EQ(js::JSON::stringify(store->state()).str(), R"({"volume":5,"theme":"light"})");
  store->update([](Settings now) { return changed(now, {.volume = now->volume() + 1}); });
  CHECK_EQ(store->state()->volume(), 6);
  store->patch()(jst::partial<Settings>({.volume = 9}));
  CHECK_EQ(store->state()->volume(), 9);
  store->reset({.theme = "light"});
  CHECK_EQ(js::JSON::stringify(store->state()).str(), R"({"volume":1,"theme":"light"})");
  store->reset();
  CHECK(store->state()->theme() == "dark");
}

void recursive_conditionals() {
  CHECK_EQ(cell(2)->value() * 3, 6);
  CHECK_EQ(cell(cell(2))->value(), 2);
  CHECK_TYPE(cell(js::Array<double>{1})->value(), js::Array<js::any>);
  CHECK_TYPE(cell(Settings({.volume = 1, .theme = "dark"}))->value(), js::any);
  CHECK_EQ(innermost(4), 4);
  CHECK_EQ(innermost(js::Array<js::Array<double>>{{7}}).get<double>(), 7);
}

int main() {
  partial_literals();
  recursive_conditionals();

  CHECK(!parameter("id"));
  CHECK_EQ(parameter(":id")->value().str(), ":id");
  CHECK_EQ(mark(Settings({.volume = 3, .theme = "dark"}))->volume(), 3);

  CHECK(js::input::select("li")[0]->marked());
  CHECK(js::input::find(Marked({.marked = true})).get<0>()->marked());
#if WRONG(neither_constraint, "argument_does_not_fit")
  js::input::find(1);
#else
  CHECK_EQ(js::input::find("li").get<1>().str(), "li");
#endif
  CHECK_EQ(format("%d of %d", 1, 2).str(), "1 of 2");
  CHECK_EQ(Money::of(5)->cents() + Money::of(jst::create_js_object, 2)->cents(), 7);

  CHECK_EQ(selection()->sorted()->name().str(), "coins");
  double cents = 0;
  selection()->each([&](auto coin) { cents += coin->cents(); });
  CHECK_EQ(cents, 3);

  CHECK_EQ(units()->inches(5.08), 2);
  CHECK_EQ(converter()->inches(2.54), 1);
}
