#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using namespace js::input;

int main() {
  const Barometer barometer(js::eval(R"(({
    pascal: 1000,
    poll() { return { at: 1, pascal: this.pascal }; },
    reset() { return this.pascal > 0; },
    calibrate(offset) { this.pascal += offset; },
  }))"));
  barometer->calibrate()(13);
  CHECK_TYPE(barometer->poll()(), Pressure);
  CHECK_EQ(barometer->poll()()->pascal(), 1013);
  CHECK_TYPE(barometer->reset(), bool);
  CHECK(barometer->reset());

  const Sensor sensor = barometer;
  CHECK_TYPE(sensor->poll(), Reading);
  CHECK_EQ(sensor->poll()->at(), 1);
  CHECK(sensor->reset()());
  CHECK(sensor->calibrate());
#if WRONG(optional_method, "does not provide a call operator")
  sensor->calibrate()(1);
#else
  (*sensor->calibrate())(1);
#endif
  CHECK_EQ(barometer->poll()()->pascal(), 1014);

  const Sensor plain({.poll = [] { return Reading({.at = 2}); }, .reset = [] { return false; }});
  CHECK(!plain->calibrate());
  CHECK_EQ(plain->poll()->at(), 2);
}
