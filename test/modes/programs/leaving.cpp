// Emscripten leaves C++ by throwing: to start a main loop, and for `exit`.
#include <cstdlib>

#include "scenarios.h"

namespace {

struct Game {
  int level = 7;
  int frames = 0;
};

void frame(void* state) {
  volatile char scratch[4096];
  for (auto& each : scratch) each = 1;
  Game& game = *static_cast<Game*>(state);
  host::say("level " + std::to_string(game.level) + " frame " + std::to_string(++game.frames));
  static int calls;
  if (++calls == 2) emscripten_cancel_main_loop();
}

void play(Game& game) {
  emscripten_set_main_loop_arg(frame, &game, 100, true);
  host::say("went on");
}

void play_with_local() {
  Game game;
  play(game);
}

js::Promise<void> after_await(void (*action)()) {
  co_await host::wait(1);
  action();
}

js::Promise<void> before_await(void (*action)()) {
  action();
  co_return;
}

void leave() {
  host::later([] { host::say("ran after exit"); }, 50);
  std::atexit([] { host::say("at exit"); });
  std::exit(3);
}

// After `main` has asked to keep the runtime, only this ends it.
void force_exit() {
  std::atexit([] { host::say("at exit"); });
  emscripten_force_exit(3);
}

const Scenario scenarios[] = {
    {"loop-in-attempt", [] { (void)jst::attempt(play_with_local), host::say("went on"); }},
    {"loop-in-callback", [] { host::run(play_with_local), host::say("went on"); }},
    {"loop-in-timer", [] { host::later(play_with_local); }},
    {"loop-nested-in-timer",
     [] { host::later([] { host::run(play_with_local), host::say("went on"); }); }},
    {"loop-over-capture",
     [] { host::later(jst::once([game = Game(), kept = Witness()]() mutable { play(game); })); }},
    {"loop-before-await", [] { before_await(play_with_local), host::say("went on"); }},
    {"loop-after-await", [] { after_await(play_with_local); }},
    {"exit-in-attempt", [] { (void)jst::attempt(leave), host::say("went on"); }},
    {"exit-in-callback", [] { host::run(leave), host::say("went on"); }},
    {"exit-in-timer", [] { host::later(force_exit), emscripten_exit_with_live_runtime(); }},
    {"exit-after-await", [] { after_await(force_exit), emscripten_exit_with_live_runtime(); }},
    {"exit-before-await", [] { before_await(leave), host::say("went on"); }},
};

}  // namespace

int main(int, char** argv) { return run_scenario(scenarios, argv[1]); }
