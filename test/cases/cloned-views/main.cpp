#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

double buffer_size(const js::any& view) { return view["buffer"]["byteLength"].get<double>(); }

int main() {
  std::vector<float> samples{1, 2, 3};
  const js::Float32Array view = jst::view<js::Float32Array>(samples);

  port()->postMessage(view);
  CHECK_EQ(buffer_size(last()->clone()), 12);
  CHECK(jst::to_vector(last()->clone().get<js::Float32Array>()) == samples);
  CHECK_EQ(buffer_size(structuredClone(view->subarray(1))), 8);
  store()->put(js::DataView(jst::create_js_object, view->buffer(), view->byteOffset(), 4));
  CHECK_EQ(buffer_size(last()->clone()), 4);
  CHECK(last()->clone().call("getFloat32", 0, true) == 1);

  // Deep inside a message that has a cycle, and that is itself left unchanged.
  const js::Map<js::string, js::any> map(jst::create_js_object);
  const js::any message = jst::obj("list"_s = jst::arr(0, view), "map"_s = map);
  map->set("view", view)->set("message", message);
  store()->put(message);
  const js::any clone = last()->clone();
  CHECK_EQ(buffer_size(clone["list"][1]), 12);
  CHECK(clone["map"].call("get", "view") == clone["list"][1]);
  CHECK(clone["map"].call("get", "message") == clone);
  CHECK(message["list"][1] == view);

  // Nothing else is copied: neither a message without views, nor the argument of another function.
  const js::any copied = jst::obj("samples"_s = jst::copy<js::Float32Array>(samples));
  port()->postMessage(copied);
  CHECK(last()->given() == copied);
  cache()->put(view);
  CHECK(last()->given() == view);
}
