// One use of each way in which C++ and JavaScript call each other.
#pragma once

#include "scenarios.h"

inline js::Promise<void> await_and_fail(void (*at_end)()) {
  co_await host::wait(30);
  host::say("awaited");
  const auto outcome = co_await jst::settled([]() -> js::Promise<void> {
    co_await host::wait(1);
    host::fail("late");
  }());
  host::say("rejected: " + message_of(outcome.error()));
  at_end();
}

inline void basics(void (*at_end)() = [] {}) {
  host::say(host::echo(std::string("a text of more than twenty-four bytes: é")).str());
  host::say("asked " + std::to_string(int(host::ask([n = 3] { return n; }))));
  host::say("caught " + message_of(jst::attempt([] { host::fail("early"); }).error()));
  host::later(jst::once([at_end] {
    host::say("tick");
    await_and_fail(at_end);
  }));
}
