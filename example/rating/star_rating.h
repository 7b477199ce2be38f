// <star-rating>, on HTMLElement.
#pragma once

#include <algorithm>
#include <cstdlib>

#include "stars.h"

class StarRating : public jst::extends<js::HTMLElement> {
 public:
  StarRating() {
    const js::ShadowRoot root = self()->attachShadow({.mode = "open"});
    for (int star = 1; star <= most_stars; ++star) {
      const auto button = js::document()->createElement("button"_s);
      button->part("star");
      button->ariaLabel(label(star));
      button->addEventListener("click"_s, [this, star] {
        value(star);
        announce_change(self());
      });
      root->append(button);
    }
    draw();
  }

  static js::Array<js::string> observedAttributes() { return {"value"}; }

  void attributeChangedCallback() {
    const std::string text = self()->getAttribute("value").value_or("").str();
    value_ = std::clamp(std::atoi(text.c_str()), 0, most_stars);
    draw();
  }

  int value() const { return value_; }
  void value(int stars) { self()->setAttribute("value", std::to_string(stars)); }

 private:
  // The buttons are not kept in members: their handles would keep the element from being collected.
  void draw() {
    int star = 0;
    for (const js::Element& button : self()->shadowRoot()->children())
      button->textContent(glyph(++star, value_));
  }

  int value_ = 0;

  TC_JS_CLASS(StarRating, observedAttributes, attributeChangedCallback, value)
};
