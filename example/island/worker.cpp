// The worker: it lights the vertices that it is sent, and sends them back.
#include "lighting.h"

namespace js = tc::js;
namespace jst = tc::jst;

int main() {
  js::addEventListener("message"_s, [](js::MessageEvent<> event) {
    const Lighting job = *jst::parse<Lighting>(event->data());
    std::vector<Vertex> vertices(job.vertices->length() / sizeof(Vertex));
    jst::view<js::Uint8Array>(vertices)->set(job.vertices);
    cast_light(vertices, job.sun_degrees);
    job.vertices->set(jst::view<js::Uint8Array>(vertices));
    js::postMessage(job, {job.vertices->buffer()});
  });
  // A message that came before the listener was there would have been lost.
  js::postMessage("ready");
}
