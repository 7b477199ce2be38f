// React function components and hooks, with MUI's Button and Snackbar.
#include <string_view>

#include "web.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace react = js::react;
using js::mui_material_Button::Button;
using js::mui_material_Snackbar::Snackbar;
using js::mui_material_Snackbar::SnackbarCloseReason;
using js::sky::CardProps;
using js::sky::Sight;
using react::createElement;
using Variant = js::mui_material_Button::ButtonOwnProps_variant;

namespace {

// An element without props.
auto tag(std::string_view name, auto... children) {
  return createElement(name, js::null{}, children...);
}

auto card(CardProps props) {
  const Sight sight = props->sight();
  const auto disc = createElement("div", {.style = {{.backgroundColor = sight->colour()}}});
  const Variant variant = props->seen() ? Variant("contained") : Variant("outlined");
  const auto button = createElement(Button(), {.variant = variant, .onClick = props->onToggle()},
                                    props->seen() ? "Seen" : "Mark as seen");
  return tag("article", tag("figure", disc), tag("h2", sight->name()), tag("p", sight->hint()),
             button);
}

js::Promise<void> load_sights(react::Dispatch<js::Array<Sight>> set_sights) {
  const js::Response response = co_await js::fetch("sights.json");
  set_sights(js::Array<Sight>(co_await response->json()));
}

auto sky_log() {
  // React tells components apart by identity, so each becomes a JavaScript function only once.
  static const react::FC<CardProps> Card = card;

  const auto [sights, set_sights] = react::useState<js::Array<Sight>>({});
  const auto [seen, set_seen] = react::useState<js::Array<Sight>>({});
  const auto [news, set_news] = react::useState<js::string>("");
  react::useEffect([set = set_sights] { load_sights(set); }, {});

  // Before clang 16, a lambda captures a structured binding only under a name of its own.
  const auto card_for = [seen = seen, set_seen = set_seen, set_news = set_news](Sight sight) {
    const bool is_seen = seen->includes(sight);
    const auto toggle = [=] {
      set_seen(is_seen ? seen->toSpliced(seen->indexOf(sight), 1) : seen->concat(sight));
      set_news(sight->name()->concat(is_seen ? " is off your log" : " is in your log"));
    };
    return createElement(
        Card, {.key = sight->name(), .sight = sight, .seen = is_seen, .onToggle = toggle});
  };

  const auto score = tag("output", seen->length(), " of ", sights->length(), " seen");
  const auto close = [set_news = set_news](auto /*event*/, SnackbarCloseReason reason) {
    if (reason != "clickaway") set_news("");
  };
  const auto snackbar = createElement(
      Snackbar(jst::as_value),
      {.autoHideDuration = 4000, .message = news, .onClose = close, .open = news != ""});
  return tag("main", tag("header", tag("h1", "Sky log"), score),
             tag("section", sights->map(card_for)), snackbar);
}

}  // namespace

int main() {
  const react::FC<> SkyLog = sky_log;
  const auto root = js::react_dom_client::createRoot(*js::document()->getElementById("root"));
  root->render(createElement(SkyLog));
}
