#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;

int main() {
  const js::GeoPoint point({.lat = 4, .lon = 9});
  const auto forecast = js::meteo_core_js::lookUp(point);
  CHECK_TYPE(forecast, js::meteo_core_js::Forecast);
  CHECK_EQ(forecast->rain(), 4);
  CHECK_EQ(forecast->wind(), 9);
  CHECK_EQ(js::meteo_charts_bar_v2::draw(forecast).str(), "4 mm, 9 kn");
  CHECK_EQ(js::meteo_legacy::default_()["version"].get<double>(), 3);
}
