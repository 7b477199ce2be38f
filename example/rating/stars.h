// What the two elements share. Each has a `value` attribute and property, and fires `change`.
#pragma once

#include <string>

#include "web.d.h"

namespace js = tc::js;
namespace jst = tc::jst;

inline constexpr int most_stars = 5;

inline std::string glyph(int star, int value) { return star <= value ? "★" : "☆"; }

inline std::string label(int star) {
  return std::to_string(star) + " of " + std::to_string(most_stars);
}

inline void announce_change(const js::HTMLElement& element) {
  element->dispatchEvent(js::Event(jst::create_js_object, "change", {.bubbles = true}));
}
