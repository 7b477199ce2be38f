// The hand-written twin of hello.cpp.
#include <emscripten/val.h>

using emscripten::val;

int main() {
  val paragraph = val::global("document").call<val>("createElement", val("p"));
  paragraph.set("innerText", "Hello");
  paragraph["style"].set("color", "red");
  val::global("document")["body"].call<void>("appendChild", paragraph);
}
