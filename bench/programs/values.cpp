// C++'s own values: a struct against embind's `value_object`, and a vector against a view of it.
#include <emscripten/bind.h>

#include <string>

#include "compare.h"
#include "values.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
using emscripten::val;

namespace {

struct Particle {
  int id;
  double x, y, z;
  float speed, heading, mass;
  int age;
  bool alive;
  std::string name;
};
TC_JS_STRUCT(Particle, id, x, y, z, speed, heading, mass, age, alive, name)

EMSCRIPTEN_BINDINGS(values) {
  emscripten::value_object<Particle>("Particle")
      .field("id", &Particle::id)
      .field("x", &Particle::x)
      .field("y", &Particle::y)
      .field("z", &Particle::z)
      .field("speed", &Particle::speed)
      .field("heading", &Particle::heading)
      .field("mass", &Particle::mass)
      .field("age", &Particle::age)
      .field("alive", &Particle::alive)
      .field("name", &Particle::name);
}

double weigh(const Particle& particle) {
  return particle.id + particle.mass + particle.name.size();
}

void structs() {
  constexpr int many = 50'000;
  const val raw = val::global("particles"), raw_first = raw["first"];
  const auto typed = js::particles();
  const js::Particle first = typed->first();
  Particle particle = raw_first.as<Particle>();
  compare("a ten-field struct to JavaScript", many,
          {repeated("value_object",
                    [&](int i) { return particle.id = i, raw.call<double>("weigh", particle); }),
           repeated("typed", [&](int i) { return particle.id = i, typed->weigh(particle); })});
  compare("a ten-field struct from JavaScript", many,
          {repeated("value_object", [&](int) { return weigh(raw_first.as<Particle>()); }),
           repeated("typed", [&](int) { return weigh(*jst::parse<Particle>(first)); })});
}

void frames() {
  std::vector<std::uint8_t> frame(1920 * 1080 * 4);
  const js::Uint8ClampedArray image(jst::create_js_object, frame.size());
  const auto by_view = [&](int i) {
    frame[0] = i;
    image->set(jst::view<js::Uint8Array>(frame));
    return image[0];
  };
  const auto by_vector = [&](int i) {
    frame[0] = i;
    image->set(frame);
    return image[0];
  };
  compare("a 1080p frame to set()", 10, {repeated("view", by_view), repeated("typed", by_vector)});
}

}  // namespace

int main() {
  structs();
  frames();
}
