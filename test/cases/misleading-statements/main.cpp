// A statement that looks like an assignment or a call is one, or draws a diagnostic.
#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

void assignments() {
#if WRONG(text_to_getter, "this assigns to a copy")
  feed()->title() = "sport";
#else
  feed()->title("sport");
#endif
#if WRONG(same_type_to_getter, "this assigns to a copy")
  feed()->sizes() = js::Array<double>{1};
#else
  feed()->sizes(js::Array<double>{1});
#endif
#if WRONG(null_to_getter, "this assigns to a copy")
  feed()->cover() = js::null{};
#else
  feed()->cover(js::null{});
#endif
#if WRONG(lambda_to_getter, "this assigns to a copy")
  feed()->onchange() = [](double) {};
#else
  feed()->onchange([](double) {});
#endif
  js::string title = feed()->title();
  CHECK_EQ(title.str(), "sport");
  title = "other";
  CHECK_EQ(feed()->title().str(), "sport");
  static_assert(std::is_copy_assignable_v<Feed> && std::is_nothrow_move_assignable_v<Feed>);
  static_assert(!std::is_assignable_v<Feed, Feed>);
}

void discarded_reads() {
#if WRONG(constant, "this only reads it")
  reset();
#else
  reset()();
#endif
#if WRONG(variable, "this only reads it")
  restart();
#else
  restart(2);
#endif
#if WRONG(untyped, "this only reads it")
  loose();
#else
  loose()();
#endif
#if WRONG(generic, "this only reads it")
  boxed()->value();
#else
  boxed()->value()();
#endif
#if WRONG(optional_method, "this only reads it")
  feed()->stop();
#else
  CHECK(!feed()->stop());
#endif
  CHECK_EQ(calls().str(), "reset,restart 2,loose,boxed");
}

void optional_methods() {
  int heard = 0;
  feed()->watch([&] { ++heard; });
  CHECK_EQ(heard, 1);
  CHECK_EQ(calls().str(), "watch sport");
  CHECK_EQ(feed()->seek(3), 6);
  CHECK_EQ(feed()->seek("a").str(), "aa");
  CHECK(!jst::attempt([] { feed()->absent(1); }));

  // What cannot be an argument is a new value.
  feed()->stop([&] { ++heard; });
  (*feed()->stop())();
  CHECK_EQ(heard, 2);
  feed()->watch(js::undefined{});
  CHECK(!feed()->watch());
}

void calls_in_one_step() {
  CHECK_EQ(feed()->dispatch({.type = "add"}).str(), R"(sport {"type":"add"})");
  CHECK_EQ(feed()->dispatch()({.type = "add"}).str(), R"(sport {"type":"add"})");
  CHECK_TYPE(feed()->pick(1), double);
  CHECK_EQ(feed()->format(1).get<js::string>().str(), "#1");
#if WRONG(wrong_argument, "'dispatch'")
  feed()->dispatch({.kind = "add"});
#else
  feed()->dispatch([] { return "replaced"; });
#endif
  CHECK_EQ(feed()->dispatch({.type = "add"}).str(), "replaced");
#if WRONG(nullable_function, "'onchange'")
  feed()->onchange(1);
#else
  (*feed()->onchange())(1);
#endif

  int heard = 0;
#if WRONG(setter_or_call, "this sets the property")
  feed()->listen([&] { ++heard; });
#else
  feed()->listen()([&] { ++heard; });
#endif
  CHECK_EQ(heard, 1);
}

void union_of_functions() {
  CHECK_TYPE(formatter()(1), jst::union_t<js::string, double>);
  CHECK_EQ(formatter()(2).get<js::string>().str(), "#2");
#if WRONG(fits_one_member, "no matching function for call to object")
  formatter()("2");
#else
  formatter()(2);
#endif
}

int main() {
  assignments();
  discarded_reads();
  optional_methods();
  calls_in_one_step();
  union_of_functions();
}
