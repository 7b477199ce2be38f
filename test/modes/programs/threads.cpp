// A thread lives while it waits for JavaScript, and no longer.

#include <atomic>
#include <thread>

#include "basics.h"

namespace {

// Another thread joins, so that the main thread stays free to serve the workers.
void on_thread(void (*body)()) {
  static std::atomic<bool> is_joined;
  std::thread([body] {
    std::thread(body).join();
    host::say("joined");
    is_joined = true;
  }).detach();
  []() -> js::Promise<void> {
    while (!is_joined) co_await host::wait(10);
    // The workers of Emscripten 3.1.6 would keep Node running.
    host::end();
  }();
}

void tick() { host::say("tick"); }

js::Promise<void> await_twice() {
  const js::string text("awaited");
  co_await host::wait(50);
  co_await host::wait(50);
  host::say(text);
}

void member_function() {
  struct Listener {
    int calls = 0;
    TC_JS_MEMBER_FUNCTION(Listener, on_tick, void, ()) {
      tick();
      if (++calls == 2) delete this;
    }
  };
  host::repeat(2, (new Listener)->on_tick);
}

const Scenario scenarios[] = {
    {"basics", [] { on_thread([] { basics(); }); }},
    {"await", [] { on_thread([] { await_twice(); }); }},
    {"called-at-once", [] { on_thread([] { host::keep([] { tick(); }); }); }},
    {"function", [] { on_thread([] { host::later(tick, 50); }); }},
    {"repeated", [] { on_thread([] { host::repeat(3, [] { tick(); }); }); }},
    {"never-called", [] { on_thread([] { host::ignore([] { tick(); }); }); }},
    {"member-function", [] { on_thread(member_function); }},
};

}  // namespace

int main(int, char** argv) { return run_scenario(scenarios, argv[1]); }
