import { expect, test } from "vitest";
import { explain } from "../../src/index.js";
import { typescriptenc } from "../support/cli.js";
import { temporaryFolder } from "../support/folders.js";

const files = {
  "depot.d.ts": `declare const brand: unique symbol;
    export interface Item { readonly id: string; delete(all?: boolean): Item | null; [brand]: 1 }
    export declare class Crate<T> {
      constructor(first: T);
      /** @deprecated use weigh */
      "net-weight": number;
      stack(on: Crate<T>): void;
      stack(level: 1 | 2, ...tags: string[]): this;
      static empty(): Crate<string>;
    }
    export interface Parcel extends Item {}
    export declare const latest: Parcel | undefined;
    export declare enum Side { Left = "L" }
    export declare function dock(): void;
    export declare namespace dock { let berth: number }
    export {};`,
};

function explained(name: string): string {
  const options = { inputs: ["depot.d.ts"], lib: ["es5"], cwd: temporaryFolder(files) };
  const { text, diagnostics } = explain(name, options);
  return text + diagnostics.map(({ message }) => message).join();
}

test("the command line prints each overload with its C++ and its status", async () => {
  const args = ["--explain", "Crate.stack", "depot.d.ts", "--lib", "es5"];
  const { exitCode, stdout } = await typescriptenc(temporaryFolder(files), ...args);
  expect(exitCode).toBe(0);
  expect(stdout.trimEnd().split("\n")).toEqual([
    "depot.Crate.stack",
    "  TypeScript  stack(on: Crate<T>): void",
    "  C++         x->stack(js::depot::Crate<T> on) -> void",
    "  Status      exact",
    "",
    "  TypeScript  stack(level: 1 | 2, ...tags: string[]): this",
    "  C++         x->stack(double level, js::string... tags) -> decltype(x)",
    "  Status      widened: it allows only some values, but C++ can pass any number",
  ]);
});

test.each([
  ["Crate", "js::depot::Crate<T>(jst::create_js_object, T first)"],
  ["net-weight", /x->net_weight\(double value\)[^]*Deprecated +use weigh/],
  ["js::depot::Crate<>::empty", "js::depot::Crate<>::empty() -> js::depot::Crate<js::string>"],
  ["latest.delete", "js::depot::latest()->delete_([bool all]) -> jst::nullable<js::depot::Item>"],
  ["Parcel.prototype.id", "depot.Parcel.id (from Item)"],
  ["Item[brand]", "dropped: no module exports the symbol"],
  ["Crate.empty().net-weight", "js::depot::Crate<>::empty()->net_weight() -> double"],
  ["Side.Left", "js::depot::Side::Left"],
  ["dock.berth", "js::depot::dock_class::berth() -> double"],
  ["Crate.stak", 'Crate has no member "stak". Did you mean Crate.stack?'],
  ["parcel", 'nothing named "parcel". Did you mean Parcel'],
])("--explain %s", (name, expected) => {
  expect(explained(name)).toMatch(expected);
});
