import v8 from "node:v8";
import vm from "node:vm";

/**
 * A run is over before most optimised code has repaid its compilation, which takes a third of the
 * CPU time on Node 20. So only the hottest functions are optimised. Later engines lack this flag.
 */
export function tuneEngineForOneRun(): void {
  if (process.versions.v8.startsWith("11.")) v8.setFlagsFromString("--interrupt-budget=2000000");
}

const largeHeap = 300 * 2 ** 20;

/** For a moment at which most of the heap has died. V8 would first let the heap grow much further. */
export function collectLargeHeap(): void {
  if (v8.getHeapStatistics().used_heap_size < largeHeap) return;
  v8.setFlagsFromString("--expose-gc");
  vm.runInNewContext("globalThis.gc?.()");
}
