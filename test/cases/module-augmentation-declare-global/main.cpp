#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  const Basket basket(jst::create_js_object);
  CHECK_TYPE(basket->coupon(), jst::optional<js::string>);
  CHECK(!basket->coupon());
  CHECK(basket->redeem("FREE"));
  CHECK_EQ((*basket->coupon()).str(), "FREE");

  js::activeBasket(basket);
  CHECK_TYPE(js::activeBasket(), Basket);
  CHECK_EQ(emscripten::val::global("activeBasket")["total"].as<double>(), 5);
  clearBasket(js::activeBasket());
  CHECK_EQ(basket->total(), 0);
  CHECK_EQ(js::shopLocale().str(), "de");
}
