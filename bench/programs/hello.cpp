#include "lib.dom.d.h"

int main() {
  auto paragraph = tc::js::document()->createElement("p");
  paragraph->innerText("Hello");
  paragraph->style()->color("red");
  tc::js::document()->body()->appendChild(paragraph);
}
