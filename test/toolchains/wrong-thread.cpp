// Must abort: on the other thread, the handle's number is some other value or none.
#include <thread>

#include "input.d.h"

int main() {
  static const tc::js::string text("of the main thread");
  std::thread([] { text.length(); }).detach();
  // Node would otherwise end before the thread has started.
  tc::js::Calls::collectUntil([] { return false; }, [] {});
  return 0;
}
