#include <string>

#include "lib.dom.d.h"

namespace js = tc::js;

int main() {
  js::HTMLButtonElement button = js::document()->createElement("button"_s);
  button->textContent("Click me");
  button->style()->padding("1em 2em");
  button->style()->color("white");
  button->style()->backgroundColor("teal");

  button->addEventListener("click"_s, [clicks = 0](js::MouseEvent event) mutable {
    if (event->isTrusted()) ++clicks;
    const js::HTMLButtonElement clicked(*event->currentTarget());
    clicked->textContent("Clicks: " + std::to_string(clicks));
  });
  js::document()->body()->appendChild(button);
}
