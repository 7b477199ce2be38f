#include <chrono>
#include <map>

#include "check.h"
#include "input.d.h"
#include "usage.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace leaks = js::Leaks;

namespace {

constexpr int rounds = 2000;

struct Node {
  std::string name;
  js::any extra;
  std::optional<js::string> label;
  std::map<std::string, std::vector<float>> series;
  std::vector<Node> children;
};
TC_JS_STRUCT(Node, name, extra, label, series, children)

// Fails after it has met handles.
struct Mismatch {
  js::any extra;
  js::string label;
  int name;
};
TC_JS_STRUCT(Mismatch, extra, label, name)

Node sample() {
  const Node leaf{std::string(1000, 'x'), js::any("leaf"), {}, {}, {}};
  return {"root", js::any(1LL), js::string("label"), {{"a", {1, 2}}}, {leaf, leaf}};
}

// Whether all went as it should.
bool values(const Node& node) {
  const js::any object = leaks::echo(node);
  bool right = jst::parse<Node>(object) && !jst::parse<Mismatch>(node);
  right &= object["series"].get<std::map<std::string, std::vector<int>>>().size() == 1;
  right &= !jst::attempt([&] { object.get<int>(); });
  for (auto child : object["children"]) right &= child["extra"] == "leaf";
  leaks::call([](Node given, int, std::int64_t b, float) { return b + given.children.size(); },
              object);

  js::string text;
  text += "a" + *node.label + 1LL + u"b";
  right &= text < u"z" && std::hash<js::string>()(text) != 0;
  const jst::optional<js::string> maybe = leaks::label(true);
  jst::nullable<js::string> again = maybe;
  const std::optional<std::string> bytes = again;
  again.reset();
  leaks::take(leaks::label(true), 1LL, std::chrono::system_clock::now());
  leaks::scores(std::map<std::string, int>{{*bytes, 1}});
  right &=
      leaks::state().visit([](decltype("open"_s)) { return true; }, [](auto) { return false; });

  const std::vector<std::uint8_t> data = jst::to_vector(leaks::bytes(node.series.at("a")));
  jst::copy<js::Uint8Array>(data)->set(data);
  return right;
}

jst::task<Node> load(Node node, bool succeeds) {
  if (!succeeds) co_await leaks::rejected();
  co_await js::any(1);
  co_return node;
}

jst::task<bool> tasks(Node node) {
  load(node, true);
  jst::task<Node> kept = load(node, true);
  co_await leaks::wait(kept);
  co_await leaks::wait(kept);
  co_await kept;
  co_await jst::when_all(std::move(kept), leaks::echo(1));
  const auto failed = co_await jst::settled(jst::when_all(load(node, false), load(node, true)));
  co_return !failed;
}

// The first round fills the caches of literals and readers, which are kept.
jst::task<> run() {
  const Node node = sample();
  bool right = values(node);
  right &= co_await tasks(node);
  const check::Usage before;
  for (int i = 0; i < rounds; ++i) {
    right &= values(node);
    right &= co_await tasks(node);
  }
  CHECK_USAGE_IS(before);
  CHECK(right);
  check::end_async();
}

}  // namespace

int main() {
  check::begin_async();
  run();
}
