// A map of the world with D3, on which the larger countries are darker.
#include <string>
#include <vector>

#include "web.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace d3 = js::d3;
using js::atlas::Country;

namespace {

double square_kilometres(Country country) {
  constexpr double earth_radius = 6371;
  return d3::geoArea(country) * earth_radius * earth_radius;
}

std::string area_text(double area) { return d3::format(",.2r")(area).str() + " km²"; }

void point_at(jst::pass_this_t, js::SVGPathElement shape, js::PointerEvent, Country country) {
  d3::selectAll(".pointed")->classed("pointed", false);
  d3::select(shape)->classed("pointed", true)->raise();
  d3::select("output")->text(country->properties()->name().str() + ": about " +
                             area_text(square_kilometres(country)));
}

void draw_legend(d3::ScaleSequential<js::string> colour) {
  const auto entries = d3::select("svg")
                           ->append("g"_s)
                           ->attr("class", "legend")
                           ->selectAll("g")
                           ->data(std::vector{1e4, 1e5, 1e6, 1e7})
                           ->join("g"_s)
                           ->attr("transform", [](double, double position) {
                             return "translate(" + std::to_string(250 + 120 * position) + " 500)";
                           });
  entries->append("rect"_s)->attr("width", 16)->attr("height", 16)->attr("fill", colour);
  entries->append("text"_s)->attr("x", 22)->attr("y", 12)->text(area_text);
}

js::Promise<void> draw_map() {
  const js::atlas::Atlas atlas = *co_await d3::json<js::atlas::Atlas>("countries.json");
  const auto countries = js::topojson_client::feature(atlas, atlas->objects()->countries());

  const d3::GeoSphere globe({.type = "Sphere"});
  const auto path = d3::geoPath(d3::geoEqualEarth()->fitSize({960, 480}, globe));
  const auto colour =
      d3::scaleSequentialLog(d3::interpolateYlOrRd(jst::as_value))->domain({1e4, 2e7});

  const auto svg = d3::select("svg");
  svg->append("path"_s)->attr("class", "sea")->attr("d", path(globe));
  svg->append("path"_s)->attr("class", "graticule")->attr("d", path(d3::geoGraticule10()));
  svg->append("g"_s)
      ->selectAll("path")
      ->data(countries->features())
      ->join("path"_s)
      ->attr("class", "country")
      ->attr("aria-label", [](Country country) { return country->properties()->name(); })
      ->attr("d", path)
      ->attr("fill", [colour](Country country) { return colour(square_kilometres(country)); })
      ->on("pointerenter", point_at);
  draw_legend(colour);
}

}  // namespace

int main() { draw_map(); }
