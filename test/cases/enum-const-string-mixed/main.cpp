#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

std::string last_call() { return emscripten::val::global("lastCall").as<std::string>(); }

int main() {
  CHECK(callLift(Floor::Cellar, Door::Unknown) == Reply::Refused);
  CHECK_EQ(last_call(), R"([-1,""])");
  CHECK(callLift(Floor::Ground, Door::Open, Maker::Local) == Reply::Deferred);
  CHECK_EQ(last_call(), R"([0,"door.open",41])");
  callLift(Floor::Lobby, Door::half_shut, Maker::Imported);
  CHECK_EQ(last_call(), R"([0,"door.half","abroad"])");
  callLift(Floor::Mezzanine, openDoor());
  CHECK_EQ(last_call(), R"([0.5,"door.open"])");
  CHECK(openDoor() == Door::Open);
  CHECK_EQ(js::JSON::stringify(Reply::Refused).str() + js::JSON::stringify(Reply::Deferred).str(),
           R"(0"later")");

#if WRONG(other_enum, "Floor")
  callLift(Door::Open, Door::Open);
#else
  callLift(Floor::Roof, Door::Open);
#endif
  CHECK_EQ(last_call(), R"([8,"door.open"])");
#if WRONG(number_as_enum, "Floor")
  callLift(8, Door::Open);
#else
  callLift(Floor::Roof, Door::Open);
#endif
#if WRONG(string_as_enum, "Door")
  callLift(Floor::Roof, "door.open");
#else
  callLift(Floor::Roof, Door::Open);
#endif
}
