#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  CHECK_TYPE(liveBids(), Feed<>);
  CHECK_TYPE(liveBids()->next(), Bid);
  CHECK_TYPE(liveBids()->peek()->value(), Bid);
  const Bid low = liveBids()->next(), high = liveBids()->next();
  CHECK_TYPE(high->outranks(low), bool);
  CHECK(high->outranks(low) && !low->outranks(high));
  CHECK_EQ(liveBids()->peek()->value()->amount(), 3);

  const js::Array<Bid> bids = {low, high};
  CHECK_TYPE(best(bids), Bid);
#if WRONG(unranked, "Ranked")
  best(js::Array<double>{1, 2});
#else
  CHECK(best(bids) == high);
#endif

  static std::string drained;
  const Drain<js::string> drain({.put = [](js::string text) { drained += text.str(); }});
#if WRONG(number_into_drain, "no matching")
  drain->put()(1);
#else
  drain->put()("a");
#endif
  CHECK_EQ(drained, "a");

  const Slot<double> slot({.held = 1});
  slot->held(2);
  CHECK_TYPE(slot->held(), double);
  CHECK_EQ(slot->held(), 2);

  CHECK_TYPE(pin(low), Bid);
  CHECK_TYPE(pin(1), double);
  CHECK_EQ(pin("text").str(), "text");

  using Either = jst::union_t<js::string, double>;
  static_assert(std::is_convertible_v<Feed<Bid>, Feed<Ranked<Bid>>>);
  static_assert(!std::is_convertible_v<Feed<Ranked<Bid>>, Feed<Bid>>);
  static_assert(std::is_convertible_v<Drain<Either>, Drain<js::string>>);
  static_assert(!std::is_convertible_v<Drain<js::string>, Drain<Either>>);
  static_assert(!std::is_convertible_v<Slot<double>, Slot<Either>>);
  static_assert(!std::is_convertible_v<Slot<Either>, Slot<double>>);
}
