// An island: its level comes as JSON, its mesh is C++ structs, and a worker casts its shadows.
#include "lighting.h"
#include "renderer.h"

namespace js = tc::js;
namespace jst = tc::jst;

TC_JS_STRUCT(Hill, x, z, radius, height, roughness)
TC_JS_STRUCT(Level, name, sea, hills)

namespace {

using Message = js::MessageEvent<>;

template <class Element = js::HTMLElement>
Element find(std::string_view selector) {
  return *js::document()->querySelector<Element>(selector);
}

jst::task<Level> load_level(std::string url) {
  const js::Response response = co_await js::fetch(url);
  if (!response->ok()) jst::raise(js::Error(jst::create_js_object, url + " is missing"));
  // After a failure, `*` throws the error, which rejects the task.
  co_return *jst::parse<Level>(co_await response->json());
}

jst::task<js::Worker> start_worker() {
  const js::Worker worker(jst::create_js_object, "worker.js");
  const js::Promise<Message> ready(jst::create_js_object, [&](auto resolve, auto reject) {
    worker->onmessage([resolve](Message message) { resolve(message); });
    worker->onerror(
        [reject] { reject(js::Error(jst::create_js_object, "the worker did not start")); });
  });
  co_await ready;
  co_return worker;
}

class Island {
 public:
  Island(const Level& level, js::Worker worker)
      : mesh_(mesh_of(level)), renderer_(canvas_, mesh_, level.sea), worker_(worker) {
    worker_->onmessage([this](Message message) { show(*jst::parse<Lighting>(message->data())); });
    sun_->onchange([this] { ask_for_light(); });
    js::window()->onresize([this] { renderer_.draw(turn_); });
    canvas_->onpointermove([this](js::PointerEvent event) {
      if (event->buttons() & 1) renderer_.draw(turn_ -= event->movementX() / 200.0);
    });
    ask_for_light();
  }

 private:
  void ask_for_light() const {
    const Lighting job{jst::copy<js::Uint8Array>(mesh_.vertices),
                       static_cast<float>(sun_->valueAsNumber())};
    worker_->postMessage(job, {job.vertices->buffer()});
  }

  void show(const Lighting& lit) const {
    renderer_.replace_vertices(lit.vertices);
    renderer_.draw(turn_);
    find("output")->textContent(js::string("Sun at ") + lit.sun_degrees + "° · " +
                                mesh_.indices.size() / 3 + " triangles");
  }

  js::HTMLCanvasElement canvas_ = find<js::HTMLCanvasElement>("canvas");
  js::HTMLInputElement sun_ = find<js::HTMLInputElement>("input");
  Mesh mesh_;
  Renderer renderer_;
  js::Worker worker_;
  float turn_ = 0;
};

jst::task<> show_island() {
  const auto [level, worker] = co_await jst::when_all(load_level("level.json"), start_worker());
  find("h1")->textContent(level.name);
  // It lives as long as the page.
  new Island(level, worker);
}

jst::task<> start() {
  const jst::result<void> shown = co_await jst::settled(show_island());
  if (!shown) find("output")->textContent("No island: " + js::Error(shown.error())->message());
}

}  // namespace

int main() { start(); }
