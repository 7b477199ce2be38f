import { parseArgs } from "node:util";
import type { GenerateOptions } from "../model/options.js";
import { moduleKeys, type PlacedInput } from "./module-keys.js";

/** One call of add_typescripten_target. */
export interface Call {
  readonly header: string;
  readonly inputs: string[];
}

export interface Request {
  readonly calls: readonly Call[];
  /** For all that is generated but the calls' own headers. */
  readonly folder: string;
  readonly stamp: string;
  /** Make does not notice that a byproduct is gone, unless the stamp depends on it. */
  readonly watchesOutputs: boolean;
  readonly load: "both" | "node" | "browser" | "bundler" | "none";
  readonly options: GenerateOptions & { readonly cwd: string };
}

const one = { type: "string" } as const;
const many = { type: "string", multiple: true } as const;

/** Reads the arguments that cmake/TypeScriptenRule.cmake writes. Each --input is of the --header before it. */
export function parseRequest(args: string[]): Request {
  const { values, tokens } = parseArgs({
    args,
    tokens: true,
    options: {
      header: many,
      input: many,
      only: many,
      lib: many,
      namesakes: many,
      folder: one,
      stamp: one,
      load: one,
      tsconfig: one,
      strict: { type: "boolean" },
      integers: { type: "boolean" },
      "watch-outputs": { type: "boolean" },
    },
  });
  const calls: Call[] = [];
  for (const token of tokens) {
    if (token.kind !== "option" || token.value === undefined) continue;
    if (token.name === "header") calls.push({ header: token.value, inputs: [] });
    if (token.name === "input") calls.at(-1)?.inputs.push(token.value);
  }
  const { folder, stamp, load, input } = values as Required<typeof values>;
  const { only, lib, tsconfig, strict, integers } = values;
  const cwd = process.cwd();
  const own = input.map((each) => ({ folder: cwd, input: each }));
  return {
    calls,
    folder,
    stamp,
    watchesOutputs: values["watch-outputs"] ?? false,
    load: load as Request["load"],
    options: {
      inputs: input,
      cwd,
      moduleKeys:
        load === "none" ? {} : moduleKeys(own, (values.namesakes ?? []).flatMap(placedInputs)),
      only: only?.flatMap((names) => names.split(",")),
      lib,
      tsconfigFile: tsconfig,
      strict,
      integers,
    },
  };
}

/** Reads `folder|input|folder|input…`. */
function placedInputs(text: string): PlacedInput[] {
  return [...text.matchAll(/([^|]+)\|([^|]+)/g)].map(([, folder = "", input = ""]) => ({
    folder,
    input,
  }));
}
