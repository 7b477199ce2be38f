// The console and the timers exist without the DOM.
#include "check.h"
#include "input.d.h"

namespace js = tc::js;
using namespace tc::js;

int main() {
  js::console()->log("sum", 1 + 2);
  console()->info("unqualified");
  CHECK_TYPE(setInterval([] {}, 1), js::object);
  CHECK_TYPE(js::setInterval([] {}, 1), js::object);

  check::begin_async();
  const double cancelled = js::setTimeout([] { js::console()->log("cancelled"); });
  js::clearTimeout(cancelled);
  setTimeout(
      [] {
        js::console()->log("later");
        check::end_async();
      },
      20);
  js::queueMicrotask([] { js::console()->log("soon"); });
  CHECK(cancelled > 0);
#if WRONG(misspelt, "no member named 'lgo'")
  js::console()->lgo("text");
#else
  CHECK_TYPE(js::console()->log("text"), void);
#endif
}
