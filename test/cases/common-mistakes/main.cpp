// The ten commonest mistakes, then more of their kinds, against the real DOM.
#include "check.h"
#include "input.d.h"

// Under -Werror it would come before the error that a wrong literal gives.
#pragma clang diagnostic ignored "-Wstring-compare"

namespace js = tc::js;
namespace jst = tc::jst;

void commonest(const js::HTMLButtonElement& button) {
#if WRONG(misspelt_member, "no member named 'textContnet' in 'tc::jst::members_of<tc::jst::ref<tc::decl::HTMLButtonElement>>'")
  button->textContnet("Load");
#else
  button->textContent("Load");
#endif
#if WRONG(wrong_argument, "'tabIndex'")
  button->tabIndex("first");
#else
  button->tabIndex(1);
#endif
#if WRONG(readonly_property, "'tagName'")
  button->tagName("A");
#else
  CHECK_EQ(button->tagName().str(), "BUTTON");
#endif
#if WRONG(wrong_literal, "InsertPosition")
  button->insertAdjacentText("inside", "!");
#else
  button->insertAdjacentText("beforeend", "!");
#endif
#if WRONG(wrong_literal_in_field, "RequestInit")
  const js::RequestInit init({.cache = "never"});
#else
  const js::RequestInit init({.cache = "no-store"});
#endif
#if WRONG(missing_field, "StaticRangeInit")
  js::StaticRange(jst::create_js_object,
                  {.endContainer = button, .endOffset = 0, .startContainer = button});
#else
  js::StaticRange(
      jst::create_js_object,
      {.endContainer = button, .endOffset = 0, .startContainer = button, .startOffset = 0});
#endif
#if WRONG(wrong_event, "addEventListener")
  button->addEventListener("click"_s, [](js::KeyboardEvent) {});
#else
  button->addEventListener("keydown"_s, [](js::KeyboardEvent) {});
#endif
#if WRONG(implicit_downcast, "HTMLCanvasElement")
  const js::HTMLCanvasElement body = js::document()->body();
#else
  const js::Element body = js::document()->body();
#endif
#if WRONG(nullable_as_present, "HTMLElement")
  const js::HTMLElement parent = button->parentElement();
#else
  const js::HTMLElement parent = *button->parentElement();
#endif
#if WRONG(broken_constraint, "NodeListOf")
  [[maybe_unused]] const js::NodeListOf<double>* list = nullptr;
#else
  [[maybe_unused]] const js::NodeListOf<js::Element>* list = nullptr;
#endif
}

void mix_ups(const js::HTMLButtonElement& button) {
  static int target = 0;
#if WRONG(number_as_bool, "'disabled'")
  button->disabled(0);
#else
  button->disabled(false);
#endif
#if WRONG(bool_as_number, "'tabIndex'")
  button->tabIndex(true);
#else
  button->tabIndex(std::size_t{1});
#endif
#if WRONG(pointer_as_bool, "'autofocus'")
  button->autofocus(&target);
#else
  button->autofocus(target != 0);
#endif
#if WRONG(text_as_bool, "'draggable'")
  button->draggable("false");
#else
  button->draggable(false);
#endif
#if WRONG(number_as_text, "'id'")
  button->id(0);
#else
  button->id("0");
#endif
#if WRONG(character_as_number, "'tabIndex'")
  button->tabIndex('1');
#else
  button->tabIndex(short{1});
#endif
  button->tabIndex(1U);
#if WRONG(nullptr_as_text, "'title'")
  button->title(nullptr);
#else
  button->title(std::string_view("t"));
#endif
#if WRONG(number_as_bool_field, "AddEventListenerOptions")
  js::AddEventListenerOptions({.once = 1});
#else
  js::AddEventListenerOptions({.once = true});
#endif
#if WRONG(any_as_text, "js::string")
  const js::string parsed = js::JSON::parse("\"a\"");
#else
  const js::string parsed(js::JSON::parse("\"a\""));
#endif
#if WRONG(any_as_argument, "'title'")
  button->title(js::JSON::parse("\"a\""));
#else
  button->title(parsed);
#endif
}

void absent_values(const js::HTMLButtonElement& button) {
#if WRONG(nullable_argument, "'appendChild'")
  js::document()->body()->appendChild(button->firstChild());
#else
  js::document()->body()->appendChild(*button->firstChild());
#endif
#if WRONG(nullable_text, "js::string")
  const js::string name = button->getAttribute("name");
#else
  const js::string name = button->getAttribute("name").value_or("none");
#endif
  CHECK_EQ(name.str(), "none");
#if WRONG(optional_number, "double")
  const double first = js::Array<double>{4, 5}->at(0);
#else
  const double first = *js::Array<double>{4, 5}->at(0);
#endif
  CHECK_EQ(first, 4);
#if WRONG(null_as_text, "'title'")
  button->title(js::null{});
#else
  button->ariaLabel(js::null{});
#endif
#if WRONG(undefined_as_null, "'ariaLabel'")
  button->ariaLabel(js::undefined{});
#else
  button->ariaLabel("Load");
#endif
}

void literals_and_events(const js::HTMLButtonElement& button) {
#if WRONG(misspelt_field, "ScrollIntoViewOptions")
  js::ScrollIntoViewOptions({.behaviour = "smooth"});
#else
  js::ScrollIntoViewOptions({.behavior = "smooth"});
#endif
#if WRONG(wrong_literal_in_argument, "'scrollIntoView'")
  button->scrollIntoView({.block = "top"});
#else
  button->scrollIntoView({.block = "start"});
#endif
#if WRONG(wrong_literal_compared, "DocumentReadyState")
  CHECK(js::document()->readyState() != "ready");
#else
  CHECK(js::document()->readyState() != "interactive");
#endif
#if WRONG(text_known_at_run_time, "only certain strings are allowed here")
  button->insertAdjacentText(js::string("beforeend"), "!");
#else
  button->insertAdjacentText(js::InsertPosition(js::string("beforeend")), "!");
#endif
  button->addEventListener("keyup"_s, [](auto event) { CHECK_EQ(event->key().str(), "a"); });
  button->dispatchEvent(js::KeyboardEvent(jst::create_js_object, "keyup", {.key = "a"}));
#if WRONG(unknown_event, "'addEventListener'")
  button->addEventListener("clack"_s, [](js::PointerEvent) {});
#else
  button->addEventListener("clack"_s, [](js::Event) {});
#endif
#if WRONG(wrong_handler, "'onkeydown'")
  button->onkeydown([](js::MouseEvent) {});
#else
  button->onkeydown([](js::UIEvent) {});
#endif
#if WRONG(wrong_element, "HTMLCanvasElement")
  const js::HTMLCanvasElement canvas = js::document()->createElement("video"_s);
#else
  const js::HTMLCanvasElement canvas = js::document()->createElement("canvas"_s);
#endif
#if WRONG(wrong_context, "no member named 'fillRect'")
  canvas->getContext("webgl"_s)->fillRect(0, 0, 1, 1);
#else
  canvas->getContext("2d"_s)->fillRect(0, 0, 1, 1);
#endif
#if WRONG(unrelated_cast, "HTMLCanvasElement")
  CHECK(js::HTMLCanvasElement(js::document()) == canvas);
#else
  CHECK(js::HTMLCanvasElement(js::Node(canvas)) == canvas);
#endif
#if WRONG(argument_outside_constraint, "'appendChild'")
  button->appendChild("text");
#else
  CHECK_TYPE(button->appendChild(canvas), js::HTMLCanvasElement);
#endif
#if WRONG(missing_argument, "too few arguments")
  button->setAttribute("name");
#else
  button->setAttribute("name", "load");
#endif
}

// The example that opens docs/types.md.
js::Promise<double> status_of(std::string url) {
  js::Response response = co_await js::fetch(url, {.cache = "no-store", .method = "HEAD"});
  co_return response->status();
}

int main() {
  auto button = js::document()->createElement("button"_s);  // js::HTMLButtonElement
  button->textContent("Load");
  button->addEventListener("click"_s, [](js::PointerEvent event) { event->preventDefault(); },
                           {.once = true});
  js::document()->body()->appendChild(button);

  CHECK_TYPE(button, js::HTMLButtonElement);
  const auto click = [&] {
    return button->dispatchEvent(
        js::PointerEvent(jst::create_js_object, "click", {.cancelable = true}));
  };
  CHECK(!click());
  CHECK(click());
  check::begin_async();
  status_of("index.html")->then([](double status) {
    CHECK_EQ(status, 200);
    check::end_async();
  });

  commonest(button);
  mix_ups(button);
  absent_values(button);
  literals_and_events(button);
}
