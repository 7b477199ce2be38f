// YAML, decimals, differences, two kinds of markup and checks of text.
#include <string>
#include <vector>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using jst::arr;
using jst::obj;

void js_yaml() {
  auto settings = js::js_yaml::load("port: 80\nhosts: [a, b]");
  CHECK_EQ(settings["port"].get<double>(), 80);
  CHECK_EQ(js::js_yaml::dump(obj("b"_s = 1, "a"_s = arr(true)), {.sortKeys = true}).str(),
           "a:\n  - true\nb: 1\n");
  CHECK_EQ(js::js_yaml::loadAll("1\n---\n2")->length(), 2);
}

void big() {
  using js::big_js::Big;
  auto price = Big(jst::create_js_object, "0.3");
  CHECK_EQ(price->minus(0.1)->toString().str(), "0.2");
  CHECK(price->times(3)->eq("0.9"));
  CHECK_EQ(price->div(7)->round(3)->toFixed(4).str(), "0.0430");
  Big()->DP(2);
  CHECK_EQ(Big(jst::create_js_object, 2)->sqrt()->toNumber(), 1.41);
}

void diff() {
  auto changes = js::diff::diffChars("tea pot", "tea cup");
  std::string added;
  for (auto change : changes) added += change->added() ? change->value().str() : "";
  CHECK_EQ(added, "cu");
  CHECK_EQ(js::diff::diffWords("A b", "a b", {.ignoreCase = true})->length(), 1);
  auto patch = js::diff::createPatch("list.txt", "one\n", "two\n");
  CHECK(js::diff::applyPatch("one\n", patch) == "two\n");
  CHECK_EQ(js::diff::diffArrays(arr(1, 2), arr(1, 3))[2]->value()[0], 3);
}

void handlebars() {
  auto greeting = js::handlebars::compile("Hi {{name}}, {{kids.length}} kids");
  CHECK_EQ(greeting(obj("name"_s = "Al", "kids"_s = arr("Jo", "Mo"))).str(), "Hi Al, 2 kids");
  js::handlebars::registerHelper("loud", [](js::string text) { return text->toUpperCase(); });
  js::handlebars::registerPartial("sign", "- {{loud name}}");
  CHECK_EQ(js::handlebars::compile("{{> sign}}")(obj("name"_s = "al")).str(), "- AL");
  CHECK_EQ(js::handlebars::compile("{{a}}", {.noEscape = true})(obj("a"_s = "<")).str(), "<");
}

void markdown_it() {
  auto plain = js::markdown_it::default_("commonmark");
  CHECK_EQ(plain->render("# Tides").str(), "<h1>Tides</h1>\n");
  auto rich = js::markdown_it::default_({.html = true, .linkify = true, .typographer = true});
  CHECK_EQ(rich->renderInline("*a* <br>").str(), "<em>a</em> <br>");
  rich->disable({"link", "emphasis"})->enable("link");
  CHECK_EQ(rich->parse("text", obj())[0]->type().str(), "paragraph_open");
}

void validator() {
  CHECK(js::validator::isEmail("ann@example.com"));
  CHECK(js::validator::isLength("abc", {.min = 2, .max = 4}));
  CHECK(js::validator::isURL("ftp://example.com", {.protocols = {"ftp"}}));
  CHECK(js::validator::isPostalCode("0150", "NO"));
  CHECK_EQ(js::validator::escape("<").str(), "&lt;");
}

int main() {
  js_yaml();
  big();
  diff();
  handlebars();
  markdown_it();
  validator();
}
