#include "check.h"
#include "input.d.h"
#include "usage.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace leaks = js::Leaks;

#ifndef ROUNDS
#define ROUNDS 1'000'000
#endif

namespace {

// For the many variants, where the plain form has had all rounds.
constexpr int some_rounds = ROUNDS / 100;

// The first round fills the caches of literals, which are kept.
template <class F>
void check_no_leak(int rounds, F round) {
  round();
  const check::Usage before;
  for (int i = 0; i < rounds; ++i) round();
  CHECK_USAGE_IS(before);
}

void calls(const leaks::Item& item) {
  check_no_leak(ROUNDS, [&] { leaks::echo(item)->name(); });
  check_no_leak(some_rounds, [&] {
    const leaks::Item made = leaks::make({.name = u"name", .tags = {"a", 1LL}, .onUse = [] {}});
    for (auto tag : *made->tags())
      tag.visit([](js::string text) { text.str(); }, [](js::bigint) {});
    jst::optional<leaks::Item>(item).value_or({.name = u"unused", .tags = std::vector{1LL}});
    leaks::absent().value_or({.name = "used"});
    leaks::Item(made.getEmval()).getEmval().as<leaks::Item>();
    jst::dyn_cast<leaks::Item>(js::any(made));
    const js::Set<leaks::Item> set(jst::create_js_object, std::vector{item, made});
    jst::to_vector(set);
    set.begin();
  });
  // More handles than are counted on the C++ side.
  check_no_leak(3, [&] {
    std::vector<js::string> many;
    for (int i = 0; i < 5000; ++i) many.push_back(item->name());
    CHECK(std::vector(many).back() == many.front());
  });
}

void callbacks(const leaks::Item& item) {
  const auto last = jst::lambda([](leaks::Item, double, js::string, leaks::Item c) { return c; });
  check_no_leak(ROUNDS, [&] { leaks::call(last, item); });
  check_no_leak(some_rounds, [&] {
    leaks::call(jst::lambda([item] { return item; }), item);
    leaks::call(jst::once([item] { return item; }), item);
  });
}

void exceptions(const leaks::Item& item) {
  int caught = 0;
  check_no_leak(ROUNDS, [&] { caught += !jst::attempt([&] { leaks::fail(item); }); });
  CHECK_EQ(caught, ROUNDS + 1);

  // What a frame between the throw and the catch owns is freed only by wasm exceptions.
  const check::Usage before;
  CHECK(!jst::attempt([&] { leaks::fail(item->name()); }));
#ifdef WASM_EXCEPTIONS
  CHECK_EQ(check::Usage().handles, before.handles);
#else
  CHECK_EQ(check::Usage().handles, before.handles + 1);
#endif
}

js::Promise<leaks::Item> pass_on(leaks::Item item, bool succeeds) {
  if (!succeeds) co_await leaks::rejected(item);
  co_return item;
}

js::Promise<void> awaits(leaks::Item item) {
  const check::Usage before;
  for (int i = 0; i < ROUNDS; ++i) co_await leaks::resolved(item);
  CHECK_USAGE_IS(before);
  for (int i = 0; i < some_rounds; ++i) {
    co_await pass_on(item, true);
    std::ignore = co_await jst::settled(pass_on(item, false));
    co_await leaks::resolved(item)->then(jst::once(
        [item]() -> js::Promise<leaks::Item> { co_return co_await leaks::resolved(item); }));
    auto items = jst::iterate_async(leaks::stream(item));
    co_await items.next();
  }
  CHECK_USAGE_IS(before);
}

js::Promise<void> plain_lambdas(leaks::Item item) {
  const check::Usage before;
  for (int i = 0; i < some_rounds; ++i)
    leaks::call([name = item->name()](leaks::Item it) { return it; }, item);
  CHECK_EQ(check::Usage().handles, before.handles + some_rounds);
  for (int round = 0; round < 200 && check::Usage() != before; ++round) co_await leaks::collect();
  CHECK_USAGE_IS(before);
}

js::Promise<void> after_main(leaks::Item item) {
  // So that the handles of `main` are gone before anything is counted.
  co_await leaks::collect();
  co_await awaits(item);
  co_await plain_lambdas(item);
  check::end_async();
}

}  // namespace

int main() {
  const leaks::Item item({.name = "item"});
  calls(item);
  callbacks(item);
  exceptions(item);
  check::begin_async();
  after_main(item);
  return 0;
}
