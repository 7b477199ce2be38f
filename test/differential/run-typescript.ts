import path from "node:path";
import vm from "node:vm";
import ts from "#typescript";
import { writeTree } from "../support/folders.js";

/** What became of one reading of a call. */
export type Verdict = { readonly received: string } | { readonly error: string };

/** For each list of readings, the verdict of `tsc --strict` on each reading. `folder` holds `input.d.ts`. */
export function runTypeScript(
  calls: readonly (readonly string[])[],
  script: string,
  folder: string,
): Verdict[][] {
  const lines = calls.flatMap((readings) => readings.map((text) => `() => { ${text}; },`));
  const source = `var calls = [\n${lines.join("\n")}\n];\n`;
  writeTree(folder, { "calls.ts": source });
  const options = {
    strict: true,
    types: [],
    lib: ["lib.es2015.d.ts"],
    target: ts.ScriptTarget.ES2020,
  };
  const files = ["input.d.ts", "calls.ts"].map((name) => path.join(folder, name));
  const program = ts.createProgram(files, { ...options, skipDefaultLibCheck: true });
  const errors = new Map<number, string>();
  for (const { file, start = 0, messageText } of ts.getPreEmitDiagnostics(program)) {
    const message = ts.flattenDiagnosticMessageText(messageText, " ").replace(/\s+/g, " ");
    if (!file?.fileName.endsWith("calls.ts")) throw new Error(`the round is invalid: ${message}`);
    errors.set(file.getLineAndCharacterOfPosition(start).line - 1, message);
  }

  const context = vm.createContext();
  vm.runInContext(`${script}\n${ts.transpile(source, options)}`, context);
  let line = -1;
  return calls.map((readings) =>
    readings.map((): Verdict => {
      const error = errors.get(++line);
      if (error !== undefined) return { error };
      return {
        received: vm.runInContext(`calls[${line}](), received.splice(0).join()`, context) as string,
      };
    }),
  );
}
