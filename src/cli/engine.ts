import v8 from "node:v8";

/**
 * A run is over before most optimised code has repaid its compilation, which takes a third of the
 * CPU time on Node 20. So only the hottest functions are optimised. Later engines lack this flag.
 */
export function tuneEngineForOneRun(): void {
  if (process.versions.v8.startsWith("11.")) v8.setFlagsFromString("--interrupt-budget=2000000");
}
