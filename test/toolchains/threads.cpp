#include <thread>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;

namespace {

// `padding` handles come first, so that each thread numbers the same literals differently.
bool uses_its_own_values(int padding) {
  std::vector<js::string> held;
  for (int i = 0; i < padding; ++i) held.push_back(std::to_string(i));
  bool right = true;
  for (int round = 0; round < 2000; ++round) {
    const js::Calls::Point point({.x = padding, .y = round});
    const js::Calls::Point copy = point;
    right = right && js::string("a literal, é").str() == "a literal, é" && copy->x() == padding &&
            js::Calls::twice(jst::lambda([&](double x) { return x + round; }), 0) == 2 * round;
  }
  return right;
}

}  // namespace

int main() {
  bool first = false, second = false;
  std::thread one([&] { first = uses_its_own_values(3); });
  std::thread other([&] { second = uses_its_own_values(11); });
  CHECK(uses_its_own_values(0));
  one.join();
  other.join();
  CHECK(first && second);
  return 0;
}
