// An overload with a rest parameter wins over later ones, though C++ prefers those.
#include "check.h"
#include "input.d.h"

namespace input = tc::js::input;

int main() {
  CHECK_EQ(input::add(), 0);
  CHECK_EQ(input::add(1), 1);
  CHECK_EQ(input::add(1, 2), 3);
  CHECK_EQ(input::add(1, 2, 3), 6);
  CHECK_EQ(input::add(1, 2, 3, 4), 10);
  CHECK_EQ(input::add("one").str(), "later");
  CHECK_EQ(input::add(1, "two").str(), "later");

  CHECK_TYPE(input::all(true), bool);
  CHECK_EQ(input::all(true, true, false), false);
  CHECK_EQ(input::all(true, 1).str(), "later");

  CHECK_EQ(input::pad(5), 5);
  CHECK_EQ(input::pad(5, "-"), 6);
  CHECK_EQ(input::pad(5, "-", "+"), 7);
  CHECK_EQ(input::pad(5, 1).str(), "later");

  CHECK_EQ(input::of(7), 7);
  CHECK_EQ(input::route("/home", [](auto request) { return request->path(); }), 5);
}
