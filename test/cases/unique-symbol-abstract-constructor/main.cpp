#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

std::string enrolled() { return emscripten::val::global("enrolled").as<std::string>(); }

int main() {
#if WRONG(abstract_class, "no matching constructor")
  const Sprite coin(jst::create_js_object, 2);
#else
  const Coin coin(jst::create_js_object, 2);
#endif
  CHECK_EQ(coin->layer(), 2);

  enrol(jst::value_of<Sprite>());
  CHECK_EQ(enrolled(), "Sprite");
  enrol(jst::value_of<Coin>());
  CHECK_EQ(enrolled(), "Coin");
  CHECK_TYPE(spawn(jst::value_of<Coin>()), Sprite);
#if WRONG(abstract_class_object, "no matching function for call to 'spawn'")
  spawn(jst::value_of<Sprite>());
#else
  CHECK_EQ(spawn(jst::value_of<Coin>())->layer(), 7);
#endif

  CHECK_TYPE(poolKey(), js::symbol);
  CHECK(poolKey() != Sprite::marker());
  CHECK_EQ(coin->symbol_poolKey().str(), "coins");
  coin->symbol_poolKey("spent");
  CHECK_EQ(js::any(coin)[poolKey()].get<js::string>().str(), "spent");
  CHECK_EQ(js::Object::keys(coin)->join().str(), "layer");
  CHECK_EQ(coin->Symbol_iterator()->next()->value().get<double>(), 2);
}
