#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;

void streams() {
  namespace rx = js::rxjs;
  std::string seen;
  rx::range(1, 6)
      ->pipe(rx::filter([](double n) { return int(n) % 2 == 0; }),
             rx::map([](double n) { return n * 10; }))
      ->subscribe([&](double n) { seen += std::to_string(int(n)) + " "; });
  CHECK_EQ(seen, "20 40 60 ");

  double total = 0;
  bool completed = false;
  rx::from(js::Array<double>{1, 2, 3})
      ->pipe(rx::mergeMap([](double n) { return rx::of(n + 1); }))
      ->subscribe({.next = [&](double n) { total += n; }, .complete = [&] { completed = true; }});
  CHECK_EQ(total, 9);
  CHECK(completed);

  const rx::BehaviorSubject<js::string> subject(jst::create_js_object, "first");
  const auto subscription = subject->subscribe([&](js::string text) { seen = text.str(); });
  subject->next("second");
  subscription->unsubscribe();
  subject->next("third");
  CHECK_EQ(seen, "second");
  CHECK_EQ(subject->getValue(), "third");
}

void store() {
  const auto store =
      js::redux::legacy_createStore([](jst::optional<double> state, js::Count action) {
        const double count = state.value_or(0);
        return action->type() == "add" ? count + action->amount() : count;
      });
  int changes = 0;
  const auto unsubscribe = store->subscribe([&] { ++changes; });
  store->dispatch()({.type = "add", .amount = 2});
  unsubscribe();
  store->dispatch()({.type = "add", .amount = 3});
  CHECK_EQ(store->getState(), 5);
  CHECK_EQ(changes, 1);
}

int main() {
  streams();
  store();
}
