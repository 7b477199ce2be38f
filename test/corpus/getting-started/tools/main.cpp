// Durations, colour scales, a search index, patches, large numbers and zlib.
#include <string>
#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using jst::arr;
using jst::obj;

void ms() {
  using js::ms::ms;
  CHECK_EQ(ms("2 days"), 172'800'000);
  CHECK_EQ(ms(60'000).str(), "1m");
  CHECK_EQ(ms(ms("3h"), {.long_ = true}).str(), "3 hours");
}

void chroma() {
  using js::chroma_js::chroma;
  CHECK_EQ(chroma("red")->hex().str(), "#ff0000");
  CHECK_EQ(chroma(0, 0, 255)->name().str(), "blue");
  CHECK(chroma("pink")->darken()->saturate(2)->luminance() < 0.5);
  CHECK_EQ(chroma()->mix("black", "white", 0.5, "rgb")->hex().str(), "#808080");
  auto scale = chroma()->scale({"white", "black"})->mode("lch")->domain({0, 100});
  CHECK_EQ(scale(100)->hex().str(), "#000000");
  CHECK_EQ(scale->colors(3)->length(), 3);
}

void lunr() {
  auto index = js::lunr::lunr([](auto builder) {
    builder->field("title"), builder->add(obj("id"_s = "1", "title"_s = "High tides"));
  });
  auto found = index->search("tide");
  CHECK_EQ(found[0]->ref().str(), "1");
  CHECK(found[0]->score() > 0);
}

void fast_json_patch() {
  namespace patch = js::fast_json_patch;
  auto person = obj("name"_s = "Al", "phones"_s = arr());
  auto steps = arr(obj("op"_s = "replace"_s, "path"_s = "/name", "value"_s = "Jo"),
                   obj("op"_s = "add"_s, "path"_s = "/age", "value"_s = 7));
  CHECK_EQ(patch::applyPatch(person, steps)->newDocument()["name"_s].str(), "Jo");
  CHECK(patch::applyOperation(person, {.op = "test", .path = "/name", .value = "Al"})->test() ==
        true);
  auto changes = patch::compare(obj("a"_s = 1), obj("a"_s = 2));
  CHECK_EQ(changes[0]->path().str(), "/a");
}

void bignumber() {
  using js::bignumber_js::BigNumber;
  BigNumber x(jst::create_js_object, "1111222233334444555566");
  CHECK_EQ(x->plus(1)->toFixed().str(), "1111222233334444555567");
  BigNumber::set({.DECIMAL_PLACES = 3, .ROUNDING_MODE = 4});
  CHECK_EQ(BigNumber(jst::create_js_object, 2)->div(3)->toString().str(), "0.667");
  CHECK_EQ(BigNumber(jst::create_js_object, "ff", 16)->toFormat(1).str(), "255.0");
  CHECK(BigNumber::sum(1, "2", x)->isGreaterThan(x));
}

void pako() {
  auto packed = js::pako::deflate("tea tea tea", {.level = 9});
  CHECK_EQ(js::pako::inflate(packed)->length(), 11);
  js::pako::Inflate inflater(jst::create_js_object);
  inflater->push(packed, true);
  CHECK_EQ(inflater->err(), 0);
}

int main() {
  ms();
  chroma();
  lunr();
  fast_json_patch();
  bignumber();
  pako();
}
