#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  const Deck deck(js::eval(R"(({
    load: (format) => (format === "wav" ? { rate: 44100 } : { bars: 12 }),
    seek(...values) { this.last = JSON.stringify(values); },
    queue(...values) { this.last = JSON.stringify(values); },
    tag: (name) => name === "live",
    echo: (value) => value,
  }))"));
  const auto last = [&] { return deck.getEmval()["last"].as<std::string>(); };

  CHECK_TYPE(deck->load("wav"_s), Sample);
  CHECK_TYPE(deck->load("midi"), Score);
  CHECK_EQ(deck->load("wav")->rate(), 44100);
#if WRONG(unknown_format, "no matching member function for call to 'load'")
  deck->load("ogg"_s);
#else
  CHECK_EQ(deck->load("midi"_s)->bars(), 12);
#endif

  deck->seek(2);
  CHECK_EQ(last(), "[2]");
  deck->seek();
  CHECK_EQ(last(), "[]");
  CHECK_TYPE(deck->tag("live"), bool);
  CHECK(deck->tag("live"));

  const js::Array<js::string> titles = {"a", "b"};
  deck->queue(titles);
  CHECK_EQ(last(), R"([["a","b"]])");
  deck->queue(js::ReadonlyArray<js::string>(titles));
  CHECK_EQ(last(), R"([["a","b"]])");
  deck->queue({"c", "d"});
  CHECK_EQ(last(), R"([["c","d"]])");
  deck->queue("a", std::string("b"), js::string("c"));
  CHECK_EQ(last(), R"(["a","b","c"])");
  deck->queue();
  CHECK_EQ(last(), "[]");

  CHECK_TYPE(deck->echo("a"), js::string);
  CHECK_TYPE(deck->echo(1), double);
  CHECK_EQ(deck->echo("a").str(), "a");
#if WRONG(echo_of_bool, "no matching member function for call to 'echo'")
  deck->echo(true);
#else
  CHECK_EQ(deck->echo(1), 1);
#endif
}
