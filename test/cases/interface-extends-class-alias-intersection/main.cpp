#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
#if WRONG(constructor_of_interface, "no matching constructor")
  const Bulb bulb(jst::create_js_object, 1);
#else
  const Bulb bulb(Plant(jst::create_js_object, 1));
#endif
  bulb->depth(5);
  bulb->water(2);
  repot(bulb);
  CHECK_EQ(bulb->depth(), 5);
#if WRONG(private_member, "no member named 'genome'")
  bulb->genome();
#else
  CHECK_EQ(bulb->height(), 6);
#endif

  const Offer offer({.price = 3, .colour = "red", .until = "May"});
  CHECK_EQ(offer->price(), 3);
  CHECK_EQ(offer->colour().str() + offer->until().str(), "redMay");
  const Bouquet bouquet({.price = 9, .colour = "blue", .stems = 7});
  CHECK_EQ(bouquet->price() + bouquet->stems(), 16);
  CHECK_EQ(bouquet->colour().str(), "blue");
  const Priced priced = bouquet;
  const ShelfItem item = bouquet, offered = offer;
  CHECK_EQ(priced->price() + item->price() + offered->price(), 21);

  const Bed bed(js::Array<Bulb>{bulb});
  bed->sunny(true);
  bed->push(bulb);
  CHECK_TYPE(bed[0], Bulb);
  CHECK_EQ(bed[1]->depth(), 5);
  const js::Array<Bulb> bulbs = bed;
  CHECK_EQ(bulbs->length(), 2);
}
