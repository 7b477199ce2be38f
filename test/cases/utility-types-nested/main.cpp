#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  const Draft draft({.price = 1});
  CHECK_TYPE(draft->title(), jst::optional<js::string>);
  CHECK_TYPE(draft->price(), jst::optional<double>);
#if WRONG(omitted_member, "no member named 'sku'")
  draft->sku();
#else
  CHECK(draft->price() && !draft->title());
#endif

  const Teaser teaser({.title = "Tea"});
#if WRONG(readonly_member, "'title'")
  teaser->title("Jam");
#else
  CHECK_EQ(teaser->title().str(), "Tea");
#endif

  const Stock stock({.north = 1, .south = 2});
  stock->north(3);
  stock->south(stock->south() + stock->north());

  const Catalogue catalogue(jst::create_js_object);
  catalogue.set("any key", teaser);
  catalogue.set("another", {.title = "Jam"});
  CHECK_TYPE(catalogue["any key"], Teaser);
  CHECK_EQ(catalogue["another"]->title().str(), "Jam");

  const auto published = publish(draft, stock);
  CHECK_EQ(published->title().str(), "untitled");
#if WRONG(member_without, "no member named 'sku'")
  published->sku();
#else
  CHECK_EQ(published->price(), 8);
#endif
  CHECK_EQ(publish({.title = "Tea", .price = 2}, {.north = 1, .south = 1})->price(), 2);
}
