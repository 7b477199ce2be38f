#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;

void named_types_and_their_bases_are_whole() {
  auto button = js::document()->createElement("button"_s);
  CHECK_TYPE(button, js::HTMLButtonElement);
  button->disabled(true);
  button->style()->color("red");
  button->textContent("Load");
  js::document()->body()->appendChild(button);
  CHECK_EQ(button->outerHTML().str(), R"(<button disabled="" style="color: red;">Load</button>)");
}

void mentioned_types_are_held_passed_upcast_and_tested() {
  auto image = js::document()->createElement("img"_s);
  CHECK_TYPE(image, js::HTMLImageElement);
  image->id("logo");
  js::document()->body()->appendChild(image);
  const js::Node node = image;
  CHECK(*js::document()->getElementById("logo") == node);
  CHECK(jst::dyn_cast<js::HTMLImageElement>(node));
  CHECK(!jst::dyn_cast<js::HTMLVideoElement>(node));
#if WRONG(member_of_opaque_type, "no member named 'alt'")
  image->alt("A logo");
#else
  js::any(image).set("alt", "A logo");
#endif
  CHECK_EQ(image->getAttribute("alt").value_or("").str(), "A logo");
}

void events_keep_their_types() {
  auto button = js::document()->createElement("button"_s);
  int clicks = 0;
  button->addEventListener("click"_s, [&](js::PointerEvent) { ++clicks; }, {.once = true});
  button->click();
  button->click();
  CHECK_EQ(clicks, 1);
#if WRONG(other_event, "no matching member function")
  button->addEventListener("click"_s, [](js::KeyboardEvent) {});
#else
  button->addEventListener("keydown"_s, [](js::KeyboardEvent) {});
#endif
}

void the_rest_is_left_out() {
#if WRONG(unmentioned_function, "no member named 'fetch'")
  js::fetch("/");
#else
  CHECK_EQ(js::Math::max(1, 2), 2);
#endif
}

int main() {
  named_types_and_their_bases_are_whole();
  mentioned_types_are_held_passed_upcast_and_tested();
  events_keep_their_types();
  the_rest_is_left_out();
}
