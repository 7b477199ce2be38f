#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

template <class First, class Second, class Union>
void tells_apart(const Union& first, const Union& second) {
  CHECK(jst::is<First>(first) && !jst::is<Second>(first));
  CHECK(jst::is<Second>(second) && !jst::is<First>(second));
  CHECK(jst::is<First>(js::any(first)) && !jst::is<First>(js::any(second)));
  CHECK_EQ(first.visit([](First) { return 1; }, [](Second) { return 2; }), 1);
  CHECK_EQ(second.visit([](First) { return 1; }, [](Second) { return 2; }), 2);
}

// An opaque type converts as the whole one does.
static_assert(std::is_convertible_v<Writer<Animal>, Writer<Dog>>);
static_assert(!std::is_convertible_v<Writer<Dog>, Writer<Animal>>);

int main() {
  tells_apart<Circle, Square>(shape(true), shape(false));
  tells_apart<ByName, ByNumber>(identified(true), identified(false));
  tells_apart<DogOwner, CatOwner>(owner(true), owner(false));
  tells_apart<Saw, Drill>(tool(true), tool(false));
#if WRONG(member_of_opaque_type, "no member named 'radius'")
  shape(true).get<Circle>()->radius();
#else
  CHECK(js::any(shape(true))["radius"] == 1);
#endif
}
