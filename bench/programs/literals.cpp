// The same object, written with braces and with `jst::obj`.
#include <string>

#include "compare.h"
#include "literals.d.h"

namespace js = tc::js;
using tc::jst::arr;
using tc::jst::obj;

template <class Braces, class Deduced>
void compare_spellings(const char* name, Braces braces, Deduced deduced) {
  compare(name, 50'000, {repeated("braces", braces), repeated("deduced", deduced)});
}

int main() {
  compare_spellings(
      "one key", [](double i) { return js::move({.x = i}); },
      [](double i) { return js::move(obj("x"_s = i)); });
  compare_spellings(
      "two keys", [](double i) { return js::move({.x = i, .y = 2}); },
      [](double i) { return js::move(obj("x"_s = i, "y"_s = 2)); });
  compare_spellings(
      "five keys of eight",
      [](double i) {
        return js::animate({.duration = i, .delay = 1, .name = "fade", .ease = "in", .loop = true});
      },
      [](double i) {
        return js::animate(obj("duration"_s = i, "delay"_s = 1, "name"_s = "fade",
                               "ease"_s = "in"_s, "loop"_s = true));
      });
  compare_spellings(
      "an object and an array inside",
      [](double i) {
        return js::animate({.duration = i, .from = {{.x = 1, .y = 2}}, .stops = {0, 0.5, 1}});
      },
      [](double i) {
        return js::animate(obj("duration"_s = i, "from"_s = obj("x"_s = 1, "y"_s = 2),
                               "stops"_s = arr(0, 0.5, 1)));
      });
  const std::string name(40, 'a');
  compare_spellings(
      "a 40-byte std::string", [&](double i) { return js::animate({.duration = i, .name = name}); },
      [&](double i) { return js::animate(obj("duration"_s = i, "name"_s = name)); });
}
