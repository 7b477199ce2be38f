#include <emscripten/bind.h>

#include "check.h"
#include "input.d.h"
#include "usage.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;
using emscripten::val;

Side side_for(Tone tone, Ratio ratio) {
  CHECK(tone == Tone::High && ratio == Ratio::Half);
  return Side::Left;
}

Mood opposite(Mood mood) { return mood == Mood::Calm ? Mood::Wild : Mood::Calm; }

EMSCRIPTEN_BINDINGS(crossings) {
  emscripten::function("sideFor", &side_for);
  emscripten::function("opposite", &opposite);
  emscripten::enum_<Mood>("Mood").value("Calm", Mood::Calm).value("Wild", Mood::Wild);
}

void registered_enum() {
  const val members = val::module_property("Mood");
  CHECK_EQ(members["Wild"]["value"].as<int>(), 7);
  CHECK(val::module_property("opposite")(members["Calm"]).strictlyEquals(members["Wild"]));
  CHECK(val(Mood::Calm).as<Mood>() == Mood::Calm);
}

void values_without_handles() {
  const Ratio ratio = Ratio::Half;
  CHECK_EQ(val(Tone::High).as<double>(), 4);
  CHECK_EQ(val((Tone::Low | Tone::High) & Tone::Low).as<double>(), 1);
  CHECK_EQ(val(ratio).as<double>(), 0.5);
  CHECK_EQ(val(Side::Left).as<std::string>(), "left");
  CHECK_EQ(val("text"_s).as<std::string>(), "text");
  CHECK(val(js::undefined{}).isUndefined());
  CHECK(val(js::null{}).isNull());
  CHECK(val(0.5).as<Ratio>() == Ratio::Half);
  CHECK_EQ(val::module_property("sideFor")(4, 0.5).as<std::string>(), "left");

  val object(jst::obj("tones"_s = jst::arr(Tone::Low)));
  object.set("side"_s, Side::Left);
  CHECK_EQ(val::global("JSON").call<std::string>("stringify", object, js::null{}),
           R"({"tones":[1],"side":"left"})");
}

void callbacks() {
  const auto scoped = jst::lambda([](double x) { return x + 1; });
  CHECK_EQ(val(scoped)(1).as<double>(), 2);
  CHECK(val(scoped).strictlyEquals(val(scoped)));
  CHECK_EQ(val(jst::once([](double x) { return x * 3; }))(2).as<double>(), 6);
  double total = 0;
  val(jst::arr(1, 2)).call<void>("forEach", [&](double x) { total += x; });
  CHECK_EQ(total, 3);
}

void values_of_another_realm() {
  CHECK(jst::is<js::Date>(foreign("new Date()")));
  CHECK(jst::is<js::Uint8Array>(foreign("new (class extends Uint8Array {})(1)")));
  CHECK(!jst::is<js::Int8Array>(foreign("new Uint8Array(1)")));
  CHECK(!jst::is<js::Date>(foreign("new (class Date {})()")));
  CHECK(!jst::is<js::Date>(foreign("Object.create(null)")));
  CHECK(!jst::is<js::Date>(foreign("'text'")));
}

int main() {
  values_without_handles();
  const check::Usage before;
  values_without_handles();
  CHECK_USAGE_IS(before);
  registered_enum();
  callbacks();
  values_of_another_realm();
}
