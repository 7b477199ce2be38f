#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  const Kitchen kitchen({.presets = factoryPresets(),
                         .modeName = "Bake",
                         .lastBatch = bake(1),
                         .maker = jst::value_of<Oven>(),
                         .again = bake(jst::as_value),
                         .wrapText = wrap(jst::as_value)});
  CHECK_TYPE(kitchen->presets()->heat(), double);
  CHECK_TYPE(kitchen->presets()->fan(), bool);
  CHECK_EQ(kitchen->presets()->heat(), 180);
#if WRONG(unknown_mode, "call to 'modeName'")
  kitchen->modeName("Steam");
#else
  kitchen->modeName("Grill");
#endif
  CHECK(kitchen->modeName() == "Grill");
  CHECK_TYPE(kitchen->lastBatch(), Tray);
  CHECK_EQ(kitchen->lastBatch()->count(), 2);

  const auto oven = kitchen->maker()(jst::create_js_object, 60);
  CHECK_TYPE(oven, Oven);
  CHECK_EQ(oven.getEmval()["litres"].as<double>(), 60);
  CHECK_TYPE(kitchen->again()(4), Tray);
  CHECK_EQ(kitchen->again()(4)->count(), 8);
  CHECK_TYPE(kitchen->wrapText()("bun"), js::string);
#if WRONG(number_as_text, "no matching")
  kitchen->wrapText()(1);
#else
  CHECK_EQ(kitchen->wrapText()("bun").str(), "bun");
#endif
}
