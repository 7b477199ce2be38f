#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  const Express express(jst::create_js_object);
  const rail::stock::Train train = express;
  const Vehicle vehicle = express;
  CHECK(train == vehicle);
  CHECK(train->crew()->assigned() == express);

  CHECK_TYPE(express->home(), rail::Station);
  const rail::Station::Platform platform = express->home()->platforms()[0];
  CHECK_TYPE(*platform->waiting(), Express);
  CHECK(*platform->waiting() == express);
  CHECK_TYPE(express->home()->signal(), Aspect);
  CHECK(express->home()->signal() == Aspect::Proceed);

#if WRONG(downcast, "no viable conversion")
  const Express again = vehicle;
#else
  const Express again(vehicle);
#endif
#if WRONG(broken_constraint, "constraints not satisfied for alias template 'Roster'")
  CHECK(Roster<rail::Station>(train->crew().getEmval())->assigned() == again);
#else
  CHECK(Roster<Express>(train->crew().getEmval())->assigned() == again);
#endif
}
