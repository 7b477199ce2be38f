// JavaScript calls a method that C++ overrides, and a lambda that does the same work.
#include "classes.d.h"

#include "compare.h"

namespace js = tc::js;
namespace jst = tc::jst;

namespace {

struct Ball : jst::extends<js::Body> {
  double speed = 2;
  int hits = 0;
  double step(double time) { return speed * time; }
  void hit(js::object) { ++hits; }
  TC_JS_CLASS(Ball, step, hit)
};

}  // namespace

int main() {
  constexpr int calls = 1'000'000;
  const js::Body body = jst::create<Ball>();
  Ball* const ball = jst::native<Ball>(body);
  const jst::function<double(double)> step = [ball](double time) { return ball->speed * time; };
  const jst::function<void(js::object)> hit = [ball](js::object) { ++ball->hits; };
  compare("a number in and out", calls,
          {{"lambda", [&](int times) { return js::stepFunction(step, times); }},
           {"override", [&](int times) { return js::stepBody(body, times); }}});
  compare("an object in", calls,
          {{"lambda", [&](int times) { return js::hitFunction(hit, times); }},
           {"override", [&](int times) { return js::hitBody(body, times); }}});
}
