// Everyday mistakes against the DOM, each followed by words that must be in its message's first
// lines.
#include "app.d.h"

namespace js = tc::js;
namespace jst = tc::jst;

void mistakes(js::HTMLButtonElement button, js::CanvasRenderingContext2D pen) {
  // misspelt member: no member named 'textContnet'
  button->textContnet("Load");
  // text for a number: jst::in<double>
  button->tabIndex("first");
  // number for a boolean: jst::in<bool>
  button->disabled(0);
  // wrong one of several arguments: jst::in<double>
  pen->fillRect(0, 0, "10", 10);
  // missing argument: too few arguments
  button->setAttribute("name");
  // extra argument: too many arguments
  button->click(1);
  // write to a readonly property: readonly
  button->tagName("A");
  // listener for another event: PointerEvent
  button->addEventListener("click"_s, [](js::KeyboardEvent) {});
  // handler for another event: KeyboardEvent
  button->onkeydown([](js::MouseEvent) {});
  // nullable as its value: tc::jst::null
  js::HTMLElement parent = button->parentElement();
  // nullable text as text: tc::jst::null
  js::string name = button->getAttribute("name");
  // nullable as an argument: tc::jst::null
  button->appendChild(button->firstChild());
  // base as its subclass: to 'ref<decl::HTMLCanvasElement>'
  js::HTMLCanvasElement canvas = js::document()->body();
  // any as text: from 'jst::any' to 'js::string'
  js::string parsed = js::JSON::parse("1");
  // misspelt literal: InsertPosition
  button->insertAdjacentText("inside", "!");
  // misspelt literal for a property: CanvasLineCap
  pen->lineCap("rund");
  // wrong field in braces: init?: RequestInit
  js::fetch("/", {.methd = "HEAD"});
  // missing field in braces: init: ShadowRootInit
  button->attachShadow({.delegatesFocus = true});
  // wrong field with jst::fields: 'methd' does not refer to any field
  js::fetch("/", jst::fields<js::RequestInit>{.methd = "HEAD"});
  // missing field with jst::fields: required field
  button->attachShadow(jst::fields<js::ShadowRootInit>{.delegatesFocus = true});
  // wrong key with jst::obj: methd
  js::fetch("/", jst::obj("methd"_s = "HEAD"));
  // missing key with jst::obj: missing_key
  button->attachShadow(jst::obj());
  // braces for any: jst::obj
  js::structuredClone({.a = 1});
  // list of one for any: jst::arr
  js::reportError({7});
  // assignment to a getter: x->name(value)
  button->textContent() = "Load";
  // read in place of a call: add () to call it
  button->onclick();
}
