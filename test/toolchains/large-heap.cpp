// Built so that all data lies above 2 GB, where an address read as an `int` is negative.
#include <emscripten/heap.h>

#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;

int main() {
  std::vector<float> samples{1, 2};
  const void* const addresses[] = {"literal", &samples, samples.data()};
  for (const void* address : addresses) CHECK(reinterpret_cast<std::uintptr_t>(address) >> 31);

  const js::Float32Array copied = jst::copy<js::Float32Array>(samples);
  const js::Float32Array viewed = jst::view<js::Float32Array>(samples);
  const std::size_t size = emscripten_get_heap_size();
  const std::string grown(64 << 20, 'x');
  CHECK(emscripten_get_heap_size() > size);

  CHECK(js::string(grown).str() == grown);
  CHECK(jst::to_vector(copied) == samples);
  CHECK(jst::to_vector(jst::view<js::Float32Array>(samples)) == samples);
  // An old view is empty, or still right where the engine can grow a buffer in place.
  const std::vector<float> seen = jst::to_vector(viewed);
  CHECK(seen.empty() || seen == samples);
  return 0;
}
