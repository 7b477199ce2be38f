// Functions for embind's --emit-tsd, whose parameters and results are typed handles.
#include <emscripten/bind.h>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace shop = js::shop;

js::string title(shop::Book book) { return book->title(); }
js::Array<shop::Book> unpack(shop::stock::Shelf<shop::Book> shelf) { return {shelf->first()}; }
jst::nullable<js::Date> due(shop::Binding, const shop::Receipt&) { return nullptr; }
js::Promise<double> count(jst::function<double(js::string, jst::optional<bool>)> by) {
  co_return by("a");
}
decltype(shop::where()) locate(jst::tuple<double, js::Record<js::string, double>>) {
  return shop::where();
}

EMSCRIPTEN_BINDINGS(exports) {
  emscripten::function("title", &title);
  emscripten::function("unpack", &unpack);
  emscripten::function("due", &due);
  emscripten::function("count", &count);
  emscripten::function("locate", &locate);
}

int main() {
  CHECK_EQ(emscripten::val(js::Date(jst::create_js_object, 5)).call<double>("getTime"), 5);
  const shop::Book book({.title = "Emma"});
  CHECK_EQ(emscripten::val::module_property("title")(book).as<js::string>().str(), "Emma");
}
