#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  const Menu inner({.title = "Recent", .entries = js::Array<Entry>(jst::create_js_object)});
  const Menu menu({.title = "File", .entries = {{.caption = "Open", .submenu = inner}}});
  CHECK_TYPE(menu->entries()[0], Entry);
  CHECK_TYPE(*menu->entries()[0]->submenu(), Menu);
  CHECK_EQ(menu->entries()[0]->submenu()->title().str(), "Recent");

  const Nest<js::string> nest(js::JSON::parse(R"({"item": "a", "deeper": {"item": ["b"]}})"));
  CHECK_TYPE(nest->deeper(), Nest<js::Array<js::string>>);
  CHECK_TYPE(nest->deeper()->deeper()->item(), js::Array<js::Array<js::string>>);
  CHECK_EQ(nest->deeper()->item()[0].str(), "b");

  using Settings = js::Record<js::string, Setting>;
  const Setting file = loadSetting(menu, nest).get<Settings>()["File"];
  CHECK_EQ(file.get<js::Array<Setting>>()[0].get<js::string>().str(), "a");
  CHECK_EQ(file.get<js::Array<Setting>>()[2].get<double>(), 1);
  const Setting text = "a", number = 1, list = js::Array<Setting>{text, number};
  const Settings map(jst::create_js_object);
#if WRONG(bool_as_setting, "no matching member function for call to 'set'")
  map.set("list", true);
#else
  map.set("list", list);
#endif
  CHECK_EQ(js::JSON::stringify(Setting(map)).str(), R"({"list":["a",1]})");

  const Chain last = {2, js::null{}};
  const Chain chain = {1, last};
  const auto [value, next] = chain;
  CHECK_TYPE(chain.get<1>(), jst::union_t<Chain, js::null>);
  CHECK_EQ(value + (*next).get<0>(), 3);
  CHECK(!(*next).get<1>());

  const Step stop = [] { return js::undefined{}; };
  const Step step = [stop] { return stop; };
  CHECK_TYPE(step(), jst::optional<Step>);
  CHECK(step() && !(*step())());
}
