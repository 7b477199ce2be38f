// Templates, versions, query strings and colours.
#include <string>
#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using jst::arr;
using jst::obj;

void mustache() {
  auto view = obj("who"_s = "Ann", "sum"_s = [] { return 2 + 4; });
  CHECK_EQ(js::mustache::render("{{who}} pays {{sum}}", view).str(), "Ann pays 6");
  auto crew = obj("crew"_s = arr(obj("name"_s = "Bo"), obj("name"_s = "Cy")));
  CHECK_EQ(
      js::mustache::render("{{#crew}}{{>one}}{{/crew}}", crew, obj("one"_s = "{{name}};")).str(),
      "Bo;Cy;");
  CHECK_EQ(js::mustache::render("<%n%>", obj("n"_s = 1), obj(), arr("<%", "%>")).str(), "1");
  js::mustache::parse("{{cached}}");
}

void semver() {
  namespace semver = js::semver;
  CHECK(semver::valid("2.4.1") == "2.4.1");
  CHECK(!semver::valid("two"));
  CHECK(semver::clean(" =v2.4.1 ") == "2.4.1");
  CHECK(semver::satisfies("2.4.1", "2.x || >=4"));
  CHECK(semver::gt("3.0.0", "2.4.1"));
  CHECK_EQ(semver::minVersion(">=1.5.0")->version().str(), "1.5.0");
  CHECK(semver::valid(semver::coerce("v7")) == "7.0.0");
  CHECK(semver::inc("2.4.1", "prerelease", "rc") == "2.4.2-rc.0");
  CHECK(semver::maxSatisfying(arr("1.0.0", "1.2.0"), "^1") == "1.2.0");
}

void qs() {
  auto query = js::qs::parse("town=Oslo");
  CHECK(query["town"] == "Oslo");
  CHECK_EQ(js::qs::stringify(query).str(), "town=Oslo");
  CHECK_EQ(js::qs::stringify(obj("a"_s = obj("b"_s = "c")), {.encode = false}).str(), "a[b]=c");
  CHECK_EQ(js::qs::stringify(obj("n"_s = arr(1, 2)), {.arrayFormat = "repeat"}).str(), "n=1&n=2");
  CHECK(js::qs::parse("?a=1;b=2", obj("ignoreQueryPrefix"_s = true, "delimiter"_s = ";"))["b"] ==
        "2");
  CHECK(js::qs::parse("a.b=c", {.allowDots = true})["a"]);
}

void colord() {
  using js::colord::colord;
  CHECK_EQ(colord("#00f")->toHex().str(), "#0000ff");
  CHECK_EQ(colord("#00f")->alpha(0.5)->toRgbString().str(), "rgba(0, 0, 255, 0.5)");
  CHECK(colord("rgb(240, 240, 240)")->isLight());
  CHECK_EQ(colord({.r = 255, .g = 0, .b = 0})->toHsl()->l(), 50);
  CHECK_EQ(colord(obj("h"_s = 120, "s"_s = 100, "l"_s = 50))->darken(0.25)->toHex().str(),
           "#008000");
  CHECK(js::colord::getFormat("#abc") == "hex");
}

int main() {
  mustache();
  semver();
  qs();
  colord();
}
