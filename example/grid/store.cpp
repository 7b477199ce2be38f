#include "store.h"

#include <algorithm>

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::stockroom;

namespace {

State initial_state() {
  return State({.parts = {{.code = "B-0630", .name = "Hex bolt M6 × 30", .count = 240},
                          {.code = "B-0850", .name = "Hex bolt M8 × 50", .count = 12},
                          {.code = "N-0600", .name = "Lock nut M6", .count = 410},
                          {.code = "N-0800", .name = "Wing nut M8", .count = 85},
                          {.code = "W-0600", .name = "Spring washer M6", .count = 530},
                          {.code = "R-6080", .name = "Ball bearing 608", .count = 4},
                          {.code = "S-0440", .name = "Wood screw 4 × 40", .count = 960},
                          {.code = "H-0075", .name = "Brass hinge 75 mm", .count = 36}},
                .search = ""});
}

// Redux wants a new state for each change, and the old one untouched.
State reduce(jst::optional<State> previous, Action action) {
  if (!previous) return initial_state();
  const State state = js::structuredClone(*previous);
  action.visit([&](Searched searched) { state->search(searched->text()); },
               [&](Selected selected) { state->selected(selected->code()); },
               [&](Counted counted) {
                 for (Part part : state->parts()) {
                   if (part->code() != state->selected()) continue;
                   part->count(std::max(0.0, part->count() + counted->change()));
                 }
               });
  return state;
}

}  // namespace

Store make_store() { return js::redux::legacy_createStore(reduce); }
