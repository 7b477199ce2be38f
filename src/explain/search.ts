/** Finds what a dotted name means, or else what it may have been meant as. */
import { distance } from "fastest-levenshtein";
import { InputError } from "../model/diagnostics.js";
import { declaredIn, reachedFrom, type Subject } from "./subjects.js";

const mostSuggestions = 5;

/** The given subjects and all that is declared in them, outermost first. */
export function allSubjects(roots: readonly Subject[]): Subject[] {
  const all = [...roots];
  const seen = new Set<object>();
  for (const subject of all) {
    if (subject.kind !== "entry" || seen.has(subject.entry)) continue;
    seen.add(subject.entry);
    for (const inner of declaredIn(subject)) all.push(inner);
  }
  return all;
}

/** The first part of `name` may stand at any depth. Throws `InputError` if nothing is found. */
export function findSubjects(name: string, all: readonly Subject[]): Subject[] {
  // The name of a module may itself have a dot, as `chart.js` does.
  const module = all
    .flatMap((each) => (each.kind === "entry" && each.entry.isModule ? each.entry.name : []))
    .filter((each) => `${name}.`.startsWith(`${each}.`))
    .reduce((longest, each) => (each.length > longest.length ? each : longest), "");
  const parts = [module, ...partsOf(name.slice(module.length))].filter(Boolean);
  let candidates = all;
  let found: Subject[] = [];
  for (const [position, part] of parts.entries()) {
    if (position > 0) candidates = found.flatMap(reachedFrom);
    const matches = candidates.filter((each) => plain(nameOf(each)) === plain(part));
    const isLast = position === parts.length - 1;
    if (matches.length === 0 && part === "prototype" && !isLast) continue;
    if (matches.length === 0) throw notFound(name, parts.slice(0, position), part, candidates);
    if (part !== "prototype" || isLast) found = matches;
  }
  if (found.length === 0) throw InputError.of(`--explain ${name}: that is not a name`);
  return found;
}

/** Takes C++'s punctuation too, so that a name can be pasted from either language. */
function partsOf(name: string): string[] {
  return name
    .replace(/^(::)?(tc::)?js::/, "")
    .replace(/\[Symbol\.(\w+)\]/g, ".Symbol_$1")
    .replace(/\(\)|<[^<>]*>/g, "")
    .split(/\.|::|->|#|(?=\[)/);
}

function nameOf({ path }: Subject): string {
  return path.at(-1) ?? "";
}

/** A member whose key is the symbol `k` is `[k]` in TypeScript and `symbol_k` in C++. */
function plain(name: string): string {
  return name.replace(/^\[(\w+)\]$/, "symbol_$1");
}

function notFound(
  name: string,
  before: readonly string[],
  part: string,
  candidates: readonly Subject[],
): InputError {
  const wanted = part.toLowerCase();
  const allowed = Math.max(1, Math.min(3, Math.floor(wanted.length / 3)));
  const near = [...new Set(candidates.map(nameOf))]
    .map((each) => ({ each, gap: distance(wanted, each.toLowerCase()) }))
    .filter(
      ({ each, gap }) =>
        gap <= allowed || (wanted.length > 3 && each.toLowerCase().includes(wanted)),
    )
    .sort((a, b) => a.gap - b.gap)
    .slice(0, mostSuggestions)
    .map(({ each }) => [...before, each].join("."));
  const problem =
    before.length > 0
      ? `${before.join(".")} has no member "${part}"`
      : `the inputs declare nothing named "${part}"`;
  const hint = near.length > 0 ? ` Did you mean ${near.join(", ")}?` : "";
  return InputError.of(`--explain ${name}: ${problem}.${hint}`);
}
