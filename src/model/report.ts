import type { Place } from "./diagnostics.js";

/** A declaration or member whose C++ form says less than its TypeScript form. */
export interface Note extends Place {
  readonly name: string;
  readonly status: "widened" | "dropped";
  readonly reason: string;
}

/** Counts the declarations and members of the inputs. */
export interface Report {
  readonly summary: { readonly exact: number; readonly widened: number; readonly dropped: number };
  readonly notes: readonly Note[];
}
