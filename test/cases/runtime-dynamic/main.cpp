#include <emscripten/bind.h>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace dynamic = js::Dynamic;

namespace {

const dynamic::Dog global_dog(jst::create_js_object);
const double global_callback_result =
    js::Array<double>(jst::create_js_object, {4})->map([](double x) { return x * 2; })[0];

js::any json(std::string_view text) { return js::JSON::parse(text); }

void classes() {
  const dynamic::Animal animal(jst::create_js_object), dog = global_dog;
  CHECK(!jst::dyn_cast<dynamic::Dog>(animal));
  CHECK_EQ((*jst::dyn_cast<dynamic::Dog>(dog))->bark().str(), "woof");
  CHECK(jst::is<dynamic::Animal>(js::any(dog)));
  CHECK(!jst::is<dynamic::Animal>(json(R"({"name": "alike"})")));
  CHECK(!jst::is<js::NotInThisEnvironment>(js::any(dog)));

#if WRONG(unrelated_types, "no matching function")
  jst::is<js::string>(dog);
#else
  CHECK(!jst::is<js::string>(js::any(dog)));
#endif
}

void primitives() {
  CHECK_EQ(*jst::dyn_cast<double>(json("1.5")), 1.5);
  CHECK(!jst::is<double>(json("\"1\"")));
  CHECK(jst::is<bool>(json("false")) && !jst::is<bool>(json("0")));
  CHECK(jst::is<js::null>(json("null")) && !jst::is<js::undefined>(json("null")));
  CHECK(jst::is<js::bigint>(js::any(1LL)) && !jst::is<js::bigint>(json("1")));
  CHECK(jst::is<js::object>(json("[]")) && !jst::is<js::object>(json("null")));
  CHECK(jst::is<dynamic::Side>(js::any("right")) && !jst::is<dynamic::Side>(js::any("up")));
  CHECK(jst::dyn_cast<dynamic::Tone>(js::any("high")) == dynamic::Tone::High);
  CHECK(!jst::dyn_cast<dynamic::Tone>(js::any("High")));
  CHECK(jst::is<jst::optional<double>>(js::any(js::undefined())));
}

void arrays_and_shapes() {
  CHECK(jst::is<js::Array<double>>(json("[1, 2]")));
  CHECK(!jst::is<js::Array<double>>(json(R"([1, "2"])")));
  CHECK(jst::is<dynamic::Tree>(json("[1, [2]]")) && !jst::is<dynamic::Tree>(json("[1, [true]]")));
  using Entry = jst::tuple<js::string, double>;
  CHECK(jst::is<Entry>(json(R"(["a", 1])")));
  CHECK(!jst::is<Entry>(json(R"(["a"])")) && !jst::is<Entry>(json(R"(["a", 1, 2])")));
  using Ended = jst::tuple<jst::rest<double>, bool>;
  CHECK(jst::is<Ended>(json("[true]")) && jst::is<Ended>(json("[1, 2, true]")));
  CHECK(!jst::is<Ended>(json("[]")) && !jst::is<Ended>(json("[1, 2]")));
  CHECK(jst::is<js::Iterable<double>>(json("[]")) && !jst::is<js::Iterable<double>>(json("{}")));

  CHECK(jst::is<dynamic::Circle>(json(R"({"kind": "circle", "radius": 1})")));
  CHECK(!jst::is<dynamic::Circle>(json(R"({"kind": "circle", "radius": "1"})")));
  CHECK(!jst::is<dynamic::Cube>(json(R"({"kind": "circle", "side": 1, "depth": 1})")));
  CHECK(!jst::is<dynamic::Circle>(json("1")));

  const dynamic::Shape cube(json(R"({"kind": "box", "side": 1, "depth": 1})"));
  CHECK(jst::is<dynamic::Cube>(cube) && jst::is<dynamic::Box>(cube));
  CHECK(!jst::is<dynamic::Circle>(cube));
  CHECK(!jst::is<dynamic::Options>(dynamic::Mixed(json("[1]"))));
}

std::string name_of(const js::any& value) {
  return dynamic::Mixed(value).visit(
      [](bool) { return "boolean"; }, [](double) { return "number"; },
      [](const std::string&) { return "text"; }, [](js::Array<double>) { return "numbers"; },
      [](js::Array<js::string>) { return "texts"; }, [](dynamic::Options) { return "options"; },
      [](dynamic::Animal) { return "animal"; }, [](dynamic::Dog) { return "dog"; },
      [](auto) { return "other"; });
}

void visiting() {
  CHECK_EQ(name_of(1), "number");
  CHECK_EQ(name_of(false), "boolean");
  CHECK_EQ(name_of("left"), "text");
  CHECK_EQ(name_of(json("[1]")), "numbers");
  CHECK_EQ(name_of(json(R"(["1"])")), "texts");
  CHECK_EQ(name_of(json("{}")), "options");
  CHECK_EQ(name_of(dynamic::Animal(jst::create_js_object)), "animal");
  CHECK_EQ(name_of(global_dog), "dog");
  CHECK_EQ(name_of(js::null()), "other");
  CHECK_EQ(name_of([] {}), "other");
  const js::any outside("up");
  CHECK(jst::is<js::TypeError>(jst::attempt([&] { return name_of(outside); }).error()));

  const auto size_of = [](std::string_view text) {
    return dynamic::Shape(json(text))
        .visit([](dynamic::Circle it) { return it->radius(); },
               [](dynamic::Box it) { return it->side(); },
               [](dynamic::Cube it) { return it->depth(); });
  };
  CHECK_EQ(size_of(R"({"kind": "circle", "radius": 1})"), 1);
  CHECK_EQ(size_of(R"({"kind": "square", "side": 2})"), 2);
  CHECK_EQ(size_of(R"({"kind": "box", "side": 2, "depth": 3})"), 3);

  for (const bool is_label : {true, false}) {
    const dynamic::Field field(json(is_label ? R"({"value": "1"})" : R"({"value": 1})"));
    field.visit([&](dynamic::Label) { CHECK(is_label); },
                [&](dynamic::Amount) { CHECK(!is_label); });
  }
}

void the_dynamic_any() {
  const js::any object = json(R"({"list": [1, 2], "zero": 0})");
  object.set("list2", std::vector{3});
  CHECK_EQ(object["list"].call("concat", object["list2"]).call("join", "-").get<js::string>().str(),
           "1-2-3");
  CHECK_EQ(static_cast<double>(object["list"][1]), 2);
  CHECK(object["list"] && !object["zero"] && !object["absent"]);
  CHECK_EQ(js::any([](double a, double b) { return a - b; })(5, 3).get<double>(), 2);

  CHECK(object["list"] == object["list"]);
  CHECK(json("[]") != json("[]"));
  CHECK(json("1") == 1 && json("1") != "1" && json("0") != false);
  CHECK(json("null") != js::undefined());
  const js::any not_a_number(__builtin_nan(""));
  CHECK(not_a_number != not_a_number);

#if WRONG(assigning_a_property, "no viable overloaded '='")
  object["zero"] = js::any(1);
#else
  object.set("zero", js::any(1));
#endif
}

dynamic::Dog the_dog() { return global_dog; }

EMSCRIPTEN_BINDINGS(embind_first) { emscripten::function("theDog", &the_dog); }

void embind() {
  using emscripten::val;
  const js::any bark_at(val::module_property("barkAt")), get_dog(val::module_property("theDog"));
  CHECK(get_dog() == global_dog);
  CHECK(bark_at(get_dog(), "you") == "woof you");
  CHECK(val(global_dog).as<dynamic::Dog>() == global_dog);
}

template <class F>
bool fails_naming(const char* name, F action) {
  const auto outcome = jst::attempt(action);
  return !outcome && js::Error(outcome.error())->message()->includes(name);
}

void missing_names() {
  CHECK(fails_naming("'missingFunction'", [] { js::missingFunction(); }));
  CHECK(fails_naming("'NotInThisEnvironment'",
                     [] { js::NotInThisEnvironment made(jst::create_js_object); }));
  CHECK(fails_naming("'missing-module'", [] { js::missing_module::run(); }));
}

}  // namespace

int main() {
  CHECK_EQ(global_dog->name().str(), "animal");
  CHECK_EQ(global_callback_result, 8);
  classes();
  primitives();
  arrays_and_shapes();
  visiting();
  the_dynamic_any();
  embind();
  missing_names();
  return 0;
}
