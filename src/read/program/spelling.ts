import { closest, distance } from "fastest-levenshtein";

/** A sentence to append to a message, or nothing if no candidate is near. */
export function didYouMean(name: string, candidates: readonly string[]): string {
  if (candidates.length === 0) return "";
  const nearest = closest(name, candidates);
  return nearest !== name && distance(name, nearest) <= 2 ? ` Did you mean "${nearest}"?` : "";
}
