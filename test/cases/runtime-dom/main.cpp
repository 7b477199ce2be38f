#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;

namespace {

// Listens to the first two of the user's three clicks.
struct Clicks {
  const js::HTMLElement button = *js::document()->getElementById("go");
  int heard = 0;

  TC_JS_MEMBER_FUNCTION(Clicks, on_click, void, (js::MouseEvent event)) {
    CHECK(event->isTrusted());
    if (++heard == 2) button->removeEventListener("click"_s, on_click);
  }
};

void listeners() {
  static Clicks clicks;
  clicks.button->addEventListener("click"_s, clicks.on_click);
  check::begin_async();
  clicks.button->addEventListener("click"_s, [all = 0]() mutable {
    if (++all < 3) return;
    CHECK_EQ(clicks.heard, 2);
    check::end_async();
  });

  // A name known only at run time takes the overload for `EventListener | EventListenerObject`.
  const std::string name = "click";
  const auto element = js::document()->createElement("button"_s);
  int heard = 0;
  const auto listener =
      jst::lambda([&](jst::pass_this_t, js::Element self) { heard += self == element; });
  element->addEventListener(name, listener);
  element->click();
  element->removeEventListener("click"_s, listener);
  element->click();
  CHECK_EQ(heard, 1);
}

void nodes() {
  std::string text;
  for (auto item : js::document()->querySelectorAll("li"_s)) text += item->innerText().str();
  for (js::Element item : js::document()->querySelector("ul"_s)->children())
    text += item->tagName().str();
  CHECK_EQ(text, "abLILI");

  const js::Element button = *js::document()->getElementById("go");
  CHECK(jst::dyn_cast<js::HTMLButtonElement>(button));
  CHECK(!jst::dyn_cast<js::HTMLInputElement>(button));

  const auto invalid = jst::attempt([] { return js::document()->querySelector("##"); });
  CHECK(invalid.error()["name"] == "SyntaxError");
}

js::Promise<double> status_of(std::string url) {
  const js::Response response = co_await js::fetch(url, {.cache = "no-store", .method = "HEAD"});
  co_return response->status();
}

js::Promise<void> requests() {
  CHECK_EQ(co_await status_of("index.html"), 200);
  CHECK_EQ(co_await status_of("absent.html"), 404);

  const js::Response response = co_await js::fetch("package.json");
  std::string body;
  auto chunks = jst::iterate_async(*response->body());
  while (const auto chunk = co_await chunks.next()) {
    for (const std::uint8_t byte : jst::to_vector(*chunk)) body += byte;
  }
  CHECK_EQ(body, "{}");

  const auto refused = co_await jst::settled(js::fetch("index.html", {.integrity = "sha256-AAAA"}));
  CHECK(jst::is<js::TypeError>(refused.error()));
  check::end_async();
}

}  // namespace

int main() {
  listeners();
  nodes();
  check::begin_async();
  requests();
  return 0;
}
