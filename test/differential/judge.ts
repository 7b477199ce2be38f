/** Compares what TypeScript and C++ made of one call. */
import type { Round } from "./round.js";
import { runTypeScript, type Verdict } from "./run-typescript.js";

export function isValid(verdicts: readonly Verdict[]): boolean {
  return verdicts.some((verdict) => "received" in verdict);
}

/** For each call, what TypeScript makes of it. `received` has the calls that C++ accepted. */
export function verdictsOn(
  round: Round,
  received: ReadonlyMap<number, string>,
  folder: string,
): Verdict[][] {
  const plain = runTypeScript(
    round.calls.map((call) => call.readings()),
    round.script,
    folder,
  );
  // What C++ falls back on counts only where no plain reading is valid. To tsc an array is also a
  // `{ length: number }`, but braces make no list for that type.
  const readings = round.calls.map((call, number) => {
    const sent = received.get(number);
    const verdicts = plain[number] ?? [];
    if (sent === undefined || faultOf(sent, verdicts) === undefined) return [];
    const keyLists = keyListsIn(sent);
    if (!isValid(verdicts)) return call.readings(keyLists);
    const withLength = keyLists.filter((keys) => keys.includes("length"));
    return withLength.length > 0 ? call.readings(withLength) : [];
  });
  if (readings.flat().length === 0) return plain;
  const fallbacks = runTypeScript(readings, round.script, folder);
  return plain.map((verdicts, number) => [...verdicts, ...(fallbacks[number] ?? [])]);
}

/** What is wrong with a call that C++ accepted and that gave JavaScript `received`, if anything is. */
export function faultOf(received: string, verdicts: readonly Verdict[]): string | undefined {
  const expected = verdicts.flatMap((verdict) => ("received" in verdict ? verdict.received : []));
  if (expected.includes(received)) return undefined;
  if (expected.length > 0) return `C++ sent ${received}, and TypeScript ${expected.join(" or ")}`;
  const errors = verdicts.flatMap((verdict) => ("error" in verdict ? verdict.error : []));
  return `C++ sent ${received}, and tsc refuses it: ${errors[0]}`;
}

/** The keys of each object in a description of what JavaScript received. */
function keyListsIn(received: string): string[][] {
  const open: string[][] = [];
  const closed = new Map<string, string[]>();
  for (const [token, key] of received.matchAll(/[{}]|(\w+): /g)) {
    const keys = token === "}" ? open.pop() : undefined;
    if (keys?.length) closed.set(keys.join(), keys);
    if (token === "{") open.push([]);
    if (key) open.at(-1)?.push(key);
  }
  return [...closed.values()];
}
