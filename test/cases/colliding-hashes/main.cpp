#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using First = js::Shape1vv4s37;
using Second = js::Shape1rcccwc;

// Without these, a change of the hash would leave nothing to test.
static_assert(jst::detail::order_key<First> == jst::detail::order_key<Second>);
static_assert(jst::detail::order_key<js::Shapeo75ks5<double>> ==
              jst::detail::order_key<js::Shape11u1g3l<double>>);

int main() {
  CHECK_TYPE(js::either(true), jst::union_t<First, Second>);
  CHECK_TYPE(js::either(true), jst::union_t<Second, First, Second>);
  CHECK_TYPE(*js::eitherOrNull(), jst::union_t<First, Second>);
  CHECK_EQ(js::either(true).visit([](First) { return 1; }, [](Second) { return 2; }), 1);
  CHECK_EQ(js::either(false).visit([](First) { return 1; }, [](Second) { return 2; }), 2);
  CHECK(js::either(false)->kind() == "second");

  CHECK_TYPE(js::firstOrOther()->size(), double);
  CHECK_TYPE(js::secondOrOther()->size(), jst::union_t<double, js::string>);
  CHECK(js::secondOrOther()->size() == "large");

  CHECK_EQ(js::leftOrBoth(true)->left(), 1);
#if WRONG(member_of_the_other_union, "no member named 'left'")
  js::rightOrBoth(true)->left();
#else
  CHECK_EQ(js::rightOrBoth(true)->right(), 2);
#endif
}
