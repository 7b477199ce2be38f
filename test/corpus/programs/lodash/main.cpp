#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace _ = js::lodash;

int main() {
  const js::Array<double> numbers{1, 2, 3, 4, 5};
  CHECK_EQ(_::chunk(numbers, 2)[2][0], 5);
  CHECK_EQ(_::sum(_::map(numbers, [](double n) { return n * n; })), 55);
  CHECK_EQ(_::filter(numbers, [](double n) { return n > 3; })->join(), "4,5");
  CHECK_EQ(*_::max(numbers), 5);
  CHECK_EQ(_::uniq(std::vector{2, 1, 2})->length(), 2);
  CHECK_EQ(_::reduce(numbers, [](double sum, double n) { return sum + n; }, 100), 115);
  CHECK_EQ(_::camelCase("green tea"), "greenTea");
  CHECK_EQ(_::range(0, 20, 5)->join("-"), "0-5-10-15");

  const js::Array<js::string> words{"one", "two", "three"};
  const auto byLength = _::groupBy(words, [](js::string word) { return word->length(); });
  CHECK_EQ(byLength["3"]->join(), "one,two");
  CHECK_EQ(_::sortBy(words, [](js::string word) { return word; })[1], "three");
  CHECK_EQ(_::chain(numbers)->map([](double n) { return 2 * n; })->take(2)->value()->join(), "2,4");

  int calls = 0;
  const auto once = _::once([&] { return ++calls; });
  once();
  CHECK_EQ(once(), 1);
}
