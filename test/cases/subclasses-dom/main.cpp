// C++ classes on the browser's own classes and interfaces.
#include <string>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;

struct Cup : jst::extends<js::HTMLElement> {
  static js::Array<js::string> observedAttributes() { return {"size"}; }
  void connectedCallback() { log += "connected "; }
  void attributeChangedCallback(std::string name, jst::nullable<js::string>, std::string now) {
    log += name + "=" + now + " ";
  }
  void click() {
    log += "click ";
    super()->click();
  }
  double sugar() const { return lumps; }
  void sugar(int more) { lumps += more; }

  std::string log;
  int lumps = 1;
  TC_JS_CLASS(Cup, observedAttributes, connectedCallback, attributeChangedCallback, click, sugar)
};

struct Bell : jst::extends<js::EventTarget> {
  bool dispatchEvent(js::Event event) { return ++rung, super()->dispatchEvent(event); }
  int rung = 0;
  TC_JS_CLASS(Bell, dispatchEvent)
};

struct Ear : jst::extends<js::EventListenerObject> {
  void handleEvent(js::Event event) { heard += event->type().str(); }
  std::string heard;
  TC_JS_CLASS(Ear, handleEvent)
};

struct Counting : jst::extends<js::UnderlyingDefaultSource<double>> {
  jst::task<> pull(js::ReadableStreamDefaultController<double> controller) {
    co_await js::Promise<>::resolve();
    controller->enqueue(++last);
  }
  int last = 0;
  TC_JS_CLASS(Counting, pull)
};

#if WRONG(inherited_method, "Deaf::dispatchEvent does not fit")
struct Deaf : jst::extends<js::HTMLElement> {
  bool dispatchEvent(double);
  TC_JS_CLASS(Deaf, dispatchEvent)
};
#else
struct Deaf : jst::extends<js::HTMLElement> {
  bool dispatchEvent(js::Event);
  TC_JS_CLASS(Deaf, dispatchEvent)
};
#endif

js::Promise<void> streams() {
  const js::ReadableStream<double> stream(jst::create_js_object, jst::create<Counting>());
  const auto reader = stream->getReader();
  co_await reader->read();
  CHECK((co_await reader->read())->value() == 2);
  check::end_async();
}

int main() {
  const js::HTMLElement early = *js::document()->getElementById("early");
  js::any(early).set("sugar", 2);
  CHECK(!jst::native<Cup>(early));
  js::customElements()->define("tea-cup", jst::value_of<Cup>());
  const js::EventListenerObject ear = jst::create<Ear>();
  early->addEventListener("click", ear);
  early->click();
  CHECK_EQ(jst::native<Cup>(early)->log, "size=2 connected click ");
  CHECK_EQ(jst::native<Cup>(early)->lumps, 3);
  CHECK(jst::native<Cup>(js::document()->createElement("tea-cup")));
  CHECK_EQ(jst::create<Cup>()->localName().str(), "tea-cup");

  const js::EventTarget bell = jst::create<Bell>();
  bell->addEventListener("ring", ear);
  CHECK(bell->dispatchEvent(js::Event(jst::create_js_object, "ring")));
  CHECK_EQ(jst::native<Bell>(bell)->rung, 1);
  CHECK_EQ(jst::native<Ear>(ear)->heard, "clickring");

  check::begin_async();
  streams();
}
