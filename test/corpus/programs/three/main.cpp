#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace three = js::three;

struct Ramp : jst::extends<three::Curve<three::Vector3>> {
  three::Vector3 getPoint(double t) {
    return three::Vector3(jst::create_js_object, 3 * t, 4 * t, 0);
  }
  TC_JS_CLASS(Ramp, getPoint)
};

int main() {
  const auto make = jst::create_js_object;
  const three::Vector3 a(make, 3, 4, 0);
  CHECK_EQ(a->length(), 5);
  CHECK_EQ(a->clone()->cross(three::Vector3(make, 0, 0, 1))->x(), 4);
  CHECK_EQ(a->clone()->add({.x = 1, .y = 1, .z = 1})->z(), 1);

  const three::Scene<> scene(make);
  const three::Group<> group(make);
  const three::Mesh<> cube(make, three::BoxGeometry(make, 1, 2, 3),
                           three::MeshBasicMaterial(make, {.color = 0x00ff00}));
  cube->name("cube");
  cube->position()->set(1, 0, 0);
  group->position()->y(2);
  group->add(cube);
  scene->add(group);
  CHECK_EQ(cube->getWorldPosition(three::Vector3(make))->toArray()->join(), "1,2,0");
  CHECK(scene->getObjectByName("cube") == cube);

  int objects = 0;
  scene->traverse([&](three::Object3D<>) { ++objects; });
  CHECK_EQ(objects, 3);

  bool removed = false;
  cube->addEventListener("removed"_s, [&](auto event) { removed = event->type() == "removed"; });
  cube->removeFromParent();
  CHECK(removed);

  const auto ramp = jst::create<Ramp>();
  CHECK_EQ(js::Math::round(ramp->getLength()), 5);
  CHECK_EQ(ramp->getPoints(2)[1]->y(), 2);
}
