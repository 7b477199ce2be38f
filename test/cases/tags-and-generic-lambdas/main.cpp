#include <string>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

void tagged_templates() {
  CHECK_EQ(shout({"a ", " c"}, "b").str(), "A B C");
  CHECK_EQ(shout({"only"}).str(), "ONLY");
  CHECK_EQ(shout({"", R"(\d)", "é"_s}, 1, true).str(), R"(1\DTRUEÉ)");
  CHECK_EQ(makeTag()({"a", "c"}, "b").str(), "ABC");
  CHECK_EQ(either("text").str(), "text");
  CHECK_EQ(either({"text"}), 0);
  CHECK_EQ(either({"a", "b"}, 5), 1);

  const auto parts = [] { return partsOf({"a", "b"}); };
  CHECK(parts() == parts());
  CHECK(parts() != partsOf({"a"}) && parts() != partsOf({"ab"}));
  CHECK(js::Object::isFrozen(parts()) && js::Object::isFrozen(parts()->raw()));
  CHECK_EQ(js::Object::keys(parts())->join().str(), "0,1");

  const std::string name = "x";
#if WRONG(part_known_at_run_time, "no matching function for call to 'shout'")
  shout({name.c_str(), ""}, 1);
#else
  CHECK_EQ(shout({"", ""}, name).str(), "X");
#endif
}

// Each body compiles only with the arguments of the overload that should win.
void generic_lambdas() {
  std::string place;
  emitter()->on("tap"_s, [&](auto event) { place = event->where().str(); });
  CHECK_EQ(place, "top");
  CHECK_EQ(emitter()->ask("size"_s, [](auto size) { return size * 2; }), 6);
  CHECK_EQ(emitter()->ask("word"_s, [](auto word) { return word->toUpperCase(); }).str(), "FOUR");
  CHECK_EQ(emitter()->ask("list", [](auto list) { return list->join(); })[0].str(), "true");
  CHECK_EQ(emitter()->rate("size", [](auto size) { return size + 1; }), 4);
  CHECK_EQ(emitter()->rate("word", [](auto word) { return word.length(); }), 4);
  CHECK_TYPE(emitter()->rate("word", [](js::string) { return true; }), bool);
  const js::Array<double> numbers = {1, 2};
  CHECK_EQ(numbers->reduce([](auto text, auto) { return text->concat("."); }, "n").str(), "n..");

#if WRONG(result_of_another_type, "the result of the lambda does not fit")
  emitter()->ask("size"_s, [](auto) { return "large"; });
#else
  emitter()->ask("size"_s, [](auto) { return 9; });
#endif
}

int main() {
  tagged_templates();
  generic_lambdas();
}
