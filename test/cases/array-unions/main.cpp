// Braces can stand for each array of a union, and a union of arrays has their elements.
#include "check.h"
#include "input.d.h"

using namespace tc::js::input;

int main() {
  CHECK_EQ(column({1, 2}).str(), "[1,2]");
  CHECK_EQ(column({true, false}).str(), "[true,false]");
#if WRONG(mixed_elements, "no matching function for call to 'column'")
  column({"a", 2});
#else
  CHECK_EQ(column({"a", "b"}).str(), R"(["a","b"])");
#endif

  CHECK_EQ(points({1, 2}).str(), "[1,2]");
  CHECK_EQ(points({{.x = 1}, {.x = 2}}).str(), R"([{"x":1},{"x":2}])");
  CHECK_EQ(points({{.angle = 1}}).str(), R"([{"angle":1}])");

  CHECK_EQ(matrix({1, 2}).str(), "[1,2]");
  CHECK_EQ(matrix({{1, 2}, {3, 4}}).str(), "[[1,2],[3,4]]");
  CHECK_EQ(loose({1, 2}).str(), "[1,2]");

  CHECK_EQ(plot({.data = {1, 2}}).str(), R"({"data":[1,2]})");
  CHECK_EQ(plot({.data = {"a"}}).str(), R"({"data":["a"]})");

#if WRONG(element_of_unknown_type, "no matching member function for call to 'set'")
  cells().set(0, 5);
#else
  vector().set(0, 5);
#endif
#if WRONG(element_of_nothing, "no viable overloaded operator[]")
  maybe()[0];
#else
  CHECK_EQ((*maybe())[0], 1);
#endif
  CHECK_EQ(vector()[0] + vector()[1], 9);
  CHECK(cells()[1] == "b");
  CHECK_EQ(tc::jst::to_vector(cells()).size(), 2u);
  CHECK_EQ(tc::jst::to_vector(letters()).at(1).str(), "😀");

  const Nested kept = {{1, 2}, {3, 4}};
  CHECK_EQ(matrix(kept).str(), "[[1,2],[3,4]]");
}
