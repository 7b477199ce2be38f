// Money, vectors, statistics, compression, XML and slugs.
#include <string>
#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using jst::arr;
using jst::obj;

void currency() {
  using js::currency_js::currency;
  CHECK_EQ(currency(jst::create_js_object, 2.51)->add(0.01)->value(), 2.52);
  CHECK_EQ(currency(jst::create_js_object, "$1,200.50")->multiply(2)->format().str(), "$2,401.00");
  CHECK_EQ(currency(jst::create_js_object, 1.12)->distribute(5)[0]->value(), 0.23);
  CHECK_EQ(
      currency(jst::create_js_object, 1234, {.symbol = "kr ", .separator = " ", .precision = 0})
          ->format()
          .str(),
      "kr 1 234");
  CHECK_EQ(currency(jst::create_js_object, 250, {.fromCents = true})->dollars(), 2);
}

void gl_matrix() {
  namespace gl = js::gl_matrix;
  auto point = gl::vec3_class::fromValues(1, 2, 3);
  auto model = gl::mat4_class::create();
  gl::mat4_class::translate(model, model, {10, 0, 0});
  gl::vec3_class::transformMat4(point, point, model);
  CHECK_EQ(point[0], 11);
  CHECK_EQ(gl::vec3_class::dot(point, arr(0, 1, 0)), 2);
  CHECK(gl::glMatrix::toRadian(180) > 3.14);
}

void simple_statistics() {
  namespace ss = js::simple_statistics;
  CHECK_EQ(ss::mean({1, 2, 6}), 3);
  CHECK_EQ(ss::quantile(std::vector{1, 2, 3}, 0.5), 2);
  auto fit = ss::linearRegression({{0, 1}, {1, 3}});
  CHECK_EQ(ss::linearRegressionLine(fit)(2), 5);
  CHECK_EQ(ss::shuffle(arr("only"))[0].str(), "only");
}

void fflate() {
  auto bytes = js::fflate::strToU8("tea tea tea");
  auto packed = js::fflate::compressSync(bytes, {.level = 6, .mem = 8});
  CHECK_EQ(js::fflate::strFromU8(js::fflate::decompressSync(packed)).str(), "tea tea tea");
  auto archive = js::fflate::zipSync(
      obj("notes"_s = obj("a.txt"_s = bytes), "b.txt"_s = arr(bytes, obj("level"_s = 0))),
      {.level = 1});
  auto files =
      js::fflate::unzipSync(archive, {.filter = [](auto file) { return file->name() != "b.txt"; }});
  CHECK_EQ(files["notes/a.txt"]->length(), 11);
}

void fast_xml_parser() {
  namespace xml = js::fast_xml_parser;
  xml::XMLParser parser(jst::create_js_object,
                        {.attributeNamePrefix = "@", .ignoreAttributes = false});
  auto tree = parser->parse("<cup size='2'>tea</cup>");
  CHECK(tree["cup"]["@size"] == "2");
}

void slugify() {
  using js::slugify::slugify;
  CHECK_EQ(slugify("high tide").str(), "high-tide");
  CHECK_EQ(slugify("high tide", "_").str(), "high_tide");
  CHECK_EQ(slugify("High Tide!", {.lower = true, .strict = true}).str(), "high-tide");
  js::slugify::extend(obj("☂"_s = "rain"));
  CHECK_EQ(slugify("☂").str(), "rain");
}

int main() {
  currency();
  gl_matrix();
  simple_statistics();
  fflate();
  fast_xml_parser();
  slugify();
}
