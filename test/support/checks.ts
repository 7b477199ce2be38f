import { expect } from "vitest";

/** What a program printed. `stderr` has the reports of check.h. */
export interface Output {
  readonly stdout: string;
  readonly stderr: string;
}

function count(stderr: string, report: string): number {
  return stderr.split("\n").filter((line) => line.startsWith(`[check] ${report}`)).length;
}

export function unfinishedAsyncParts(stderr: string): number {
  return count(stderr, "begin") - count(stderr, "end");
}

export function withoutRoutineReports(stderr: string): string {
  return stderr.replace(/^\[check\] (passed|begin|end)$\n?/gm, "");
}

export function expectChecksToPass({ stderr }: Output): void {
  expect(count(stderr, "failed"), withoutRoutineReports(stderr)).toBe(0);
  expect(unfinishedAsyncParts(stderr), "calls of begin_async() with no end_async()").toBe(0);
  expect(count(stderr, "passed"), "checks that ran").toBeGreaterThan(0);
}
