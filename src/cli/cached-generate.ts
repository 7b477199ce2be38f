import { CachedTranslation } from "../cache/translations.js";
import type { GenerateOptions } from "../model/options.js";
import { type RawResult, resultOf } from "../result.js";
import { collectLargeHeap } from "./engine.js";

/** `generate`, through the user's cache. TypeScript is loaded only if that has nothing. */
export async function generateCached(options: GenerateOptions): Promise<RawResult> {
  const cached = CachedTranslation.of(options);
  const known = cached?.read();
  if (known) return resultOf(options, () => known);
  const { translate } = await import("../translate.js");
  return resultOf(options, () => {
    const translation = translate(options, collectLargeHeap);
    cached?.write(translation);
    return translation;
  });
}
