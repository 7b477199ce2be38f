#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  const Viewer viewer(js::eval(R"(({
    state: { zoom: 3, title: "Map", centre: { lat: 50, lon: 8 } },
    read(key) { return this.state[key]; },
  }))"));

#if WRONG(unknown_sort_key, "call to 'sortBy'")
  viewer->sortBy("lat");
#else
  viewer->sortBy("title");
#endif
  CHECK(viewer->sortBy() == "title");
  viewer->lat(2);
  CHECK_TYPE(viewer->lat(), double);
  CHECK_EQ(viewer->lat(), 2);
  CHECK_TYPE(viewer->latest(), jst::union_t<Spot, js::string, double>);
  viewer->latest(1);
  CHECK_EQ(viewer->latest().get<double>(), 1);
  viewer->latest("text");
  CHECK_EQ(viewer->latest().get<js::string>().str(), "text");
  viewer->latest({.lat = 1, .lon = 2});
  CHECK_EQ(viewer->latest().get<Spot>()->lon(), 2);

  CHECK_TYPE(viewer->read("zoom"_s), double);
  CHECK_TYPE(viewer->read("centre"_s), Spot);
  CHECK_EQ(viewer->read("centre"_s)->lat(), 50);
#if WRONG(unknown_key, "no matching member function for call to 'read'")
  viewer->read("pitch"_s);
#else
  CHECK_EQ(viewer->read("zoom"_s), 3);
#endif
#if WRONG(unknown_plain_key, "no matching member function for call to 'read'")
  viewer->read("pitch");
#else
  CHECK_EQ(viewer->read("zoom").get<double>(), 3);
#endif
  CHECK_TYPE(viewer->nothing(), js::undefined);
}
