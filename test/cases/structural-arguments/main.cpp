#include "check.h"
#include "input.d.h"

namespace input = tc::js::input;

int main() {
  CHECK_EQ(input::chain(input::link())->next()->next()->label().str(), "first");

#if WRONG(member_of_another_type, "no matching function for call to 'total'")
  input::total(input::lastDiffers());
#else
  CHECK_EQ(input::total(input::alike()), 24);
#endif

#if WRONG(missing_member, "no matching function for call to 'total'")
  input::total(input::lastMissing());
#else
  CHECK_EQ(input::total(input::alsoFlagged()), 25);
#endif

#if WRONG(shared_base_is_not_enough, "no matching function for call to 'flagOf'")
  input::flagOf(input::misflagged());
#else
  CHECK(input::flagOf(input::alsoFlagged()));
#endif

#if WRONG(only_other_keys, "no matching function for call to 'enter'")
  input::enter(input::link());
#else
  CHECK(input::enter(input::blank()));
#endif
  const input::Server<> server = input::serve();
  CHECK_EQ(server->steps()->steps()[0], 80);

#if WRONG(missing_key_deep_inside, "no matching function for call to 'sizeOn'")
  input::sizeOn(input::sizeless());
#else
  CHECK_EQ(input::sizeOn(input::shelf()), 7);
#endif
}
