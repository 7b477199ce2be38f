#include <emscripten/wasm_worker.h>

#include <atomic>

#include "basics.h"

namespace {

std::atomic<bool> is_over;

js::Promise<void> end_with(emscripten_wasm_worker_t worker) {
  while (!is_over) co_await host::wait(10);
  emscripten_terminate_wasm_worker(worker);
}

}  // namespace

int main() {
  const emscripten_wasm_worker_t worker = emscripten_malloc_wasm_worker(1 << 16);
  emscripten_wasm_worker_post_function_v(worker, [] { basics([] { is_over = true; }); });
  end_with(worker);
}
