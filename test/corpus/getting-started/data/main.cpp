// Validation, a cache, full-text search and a template tag.
#include <string>
#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using jst::arr;
using jst::obj;

void superstruct() {
  namespace s = js::superstruct;
  auto post =
      s::object(obj("id"_s = s::number(), "title"_s = s::string(), "tags"_s = s::array(s::string()),
                    "writer"_s = s::object(obj("id"_s = s::number()))));
  auto data =
      obj("id"_s = 3, "title"_s = "Tides", "tags"_s = arr("sea"), "writer"_s = obj("id"_s = 1));
  s::assert_(data, post);
  CHECK(s::is(data, post));
  auto [error, value] = s::validate(obj("id"_s = "three"), post);
  CHECK_EQ(error->message().str().substr(0, 11), "At path: id");
  auto even =
      s::define("even", [](js::any n) { return static_cast<int>(n.get<double>()) % 2 == 0; });
  CHECK(!s::is(3, even));
  auto counter = s::object(obj("count"_s = s::defaulted(s::number(), 5)));
  CHECK_EQ(s::create(obj(), counter)["count"_s], 5);
}

void quick_lru() {
  js::quick_lru::QuickLRU<js::string, double> cache(jst::create_js_object, {.maxSize = 100});
  cache->set("tea", 4);
  cache->set("milk", 2, {.maxAge = 60'000});
  CHECK(cache->has("tea"));
  CHECK_EQ(*cache->get("tea"), 4);
  double sum = 0;
  for (auto [key, price] : cache) sum += price;
  CHECK_EQ(sum + cache->size(), 8);
}

void minisearch() {
  js::minisearch::MiniSearch<> index(jst::create_js_object,
                                     {.fields = {"title", "text"}, .storeFields = {"title"}});
  index->addAll(arr(obj("id"_s = 1, "title"_s = "Tides", "text"_s = "the sea rises"),
                    obj("id"_s = 2, "title"_s = "Peaks", "text"_s = "the snow falls")));
  auto found = index->search("sea");
  CHECK(found[0]["title"] == "Tides");
  CHECK_EQ(index->search("sno", {.prefix = true})->length(), 1);
  CHECK_EQ(index->search("tides", obj("boost"_s = obj("title"_s = 2), "fuzzy"_s = 0.2))->length(),
           1);
  CHECK_EQ(index->search("the", {.filter = [](auto hit) { return hit->id() == 2; }})->length(), 1);
  CHECK_EQ(index->autoSuggest("pea")[0]->suggestion().str(), "peaks");
}

void dedent() {
  using js::dedent::dedent;
  CHECK_EQ(dedent({"\n  one\n    ", "\n"}, 2).str(), "one\n  2");
  CHECK_EQ(dedent("\n  plain\n").str(), "plain");
  auto untrimmed = dedent()->withOptions({.trimWhitespace = false});
  CHECK_EQ(untrimmed({"  ", " "}, "a").str(), "a ");
}

int main() {
  superstruct();
  quick_lru();
  minisearch();
  dedent();
}
