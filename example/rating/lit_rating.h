// <lit-rating>, on Lit's LitElement.
#pragma once

#include <vector>

#include "stars.h"

struct LitRating : jst::extends<js::lit::LitElement> {
  int value = 0;

  // Lit renders again whenever JavaScript sets `value`, or its attribute changes.
  static auto properties() {
    return jst::obj("value"_s =
                        jst::obj("type"_s = jst::value_of<js::Number>(), "reflect"_s = true));
  }

  auto render() {
    std::vector<js::lit::TemplateResult<>> buttons;
    for (int star = 1; star <= most_stars; ++star) {
      buttons.push_back(js::lit::html(
          {"<button part=star aria-label=", " @click=", ">", "</button>"}, label(star),
          [this, star] { choose(star); }, glyph(star, value)));
    }
    return js::lit::html({"", ""}, buttons);
  }

  // Lit does not see an assignment in C++, so it is told.
  void choose(int stars) {
    self()->requestUpdate("value", std::exchange(value, stars));
    announce_change(self());
  }

  TC_JS_CLASS(LitRating, value, properties, render)
};
