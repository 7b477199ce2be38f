// Blocking code, for -sASYNCIFY and -sJSPI.
#include "basics.h"

namespace {

void nap() { emscripten_sleep(5); }

void in_attempt() {
  const auto value = jst::attempt([] { return host::wait(5).getEmval().await().as<int>(); });
  host::say("value " + std::to_string(*value));
  const auto failure = jst::attempt([] {
    (void)jst::attempt(nap);
    nap();
    host::fail("awake");
  });
  host::say("caught " + message_of(failure.error()));
  const auto rejection = jst::attempt([] { host::reject("refused").getEmval().await(); });
  host::say("caught " + message_of(rejection.error()));
}

js::Promise<double> in_coroutine() {
  nap();
  host::say("first");
  co_await host::wait(30);
  nap();
  host::say("second");
  co_return 4;
}

js::Promise<void> failing_coroutine() {
  const auto outcome = co_await jst::settled([]() -> js::Promise<void> {
    co_await host::wait(1);
    nap();
    host::fail("awake");
  }());
  host::say("rejected: " + message_of(outcome.error()));
}

struct Napper : jst::extends<host::Job> {
  void work() { nap(), host::say("awake"); }
  TC_JS_CLASS(Napper, work)
};

const Scenario scenarios[] = {
    {"basics", [] { basics(); }},
    {"attempt", in_attempt},
    {"attempt-in-timer", [] { host::later(in_attempt); }},
    {"timer", [] { host::later(jst::once([kept = Witness()] { nap(), nap(), kept.check(); })); }},
    {"throwing-timer",
     [] { host::later(jst::once([kept = Witness()] { nap(), host::fail("awake"); })); }},
    {"method", [] { host::workLater(jst::create<Napper>()); }},
    {"coroutine", [] { in_coroutine(), host::say("started"); }},
    {"failing-coroutine", [] { failing_coroutine(); }},
    {"coroutine-callback",
     [] {
       host::awaitLater(jst::once([kept = Witness()]() -> js::Promise<double> {
         const double value = co_await in_coroutine();
         kept.check();
         co_return value;
       }));
     }},
    {"callback-while-asleep",
     [] { host::later([] { host::say("tick"); }), emscripten_sleep(50), host::say("awake"); }},
    {"throwing-callback",
     [] {
       const auto outcome = jst::attempt([] { host::run([] { host::fail("at once"); }); });
       host::say("caught " + message_of(outcome.error()));
     }},
    {"nested", [] { host::run(nap), host::say("went on"); }},
    {"result", [] { host::askLater([] { return nap(), 1; }); }},
    {"second-sleeper", [] { host::later(nap), emscripten_sleep(200), host::say("went on"); }},
};

}  // namespace

int main(int, char** argv) { return run_scenario(scenarios, argv[1]); }
