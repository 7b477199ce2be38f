/** The wasm imports behind members: one for each action, key and wire signature. */
import { cppString, shortHash } from "../../cpp/escape.js";
import type { CppThunk } from "../../cpp/syntax.js";
import type { Parameter, Signature } from "../../model/declarations.js";
import { anyType } from "../../model/types.js";
import { parameterWire, resultWire, type Wire } from "../types/wire-types.js";
import { type Access, ownName, Script } from "./thunk-script.js";

const writtenValue: Parameter = { name: "value", type: anyType, kind: "required" };

/** The thunks of one unit. Its name goes into theirs, so that units never define the same one. */
export class Thunks {
  private readonly bySource = new Map<string, CppThunk>();

  constructor(private readonly unitName: string) {}

  get all(): CppThunk[] {
    return [...this.bySource.values()];
  }

  /** A C++ expression for the import. */
  importFor(access: Access, declared: Signature): string {
    const script = new Script();
    const { sharedRead } = access;
    const signature = sharedRead
      ? { ...declared, parameters: [writtenValue], result: sharedRead }
      : declared;
    const receiver = access.owner ? [] : ["o"];
    const names = [...receiver, ...signature.parameters.map((_, i) => `a${i}`)];
    const parameters = [
      ...receiver.map((): Wire => "int"),
      ...signature.parameters.map(parameterWire),
    ];
    const result = signature.guard ? "int" : resultWire(signature.result);
    const source = `(${names.join()})<::>{${sharedRead ? script.accessors(access, signature) : script.body(access, signature)}}`;
    const identity = `${result} ${parameters.join()} ${source}`;
    let thunk = this.bySource.get(identity);
    if (!thunk) {
      const label = (access.key?.name ?? access.owner?.keys.at(-1) ?? "")
        .replace(/\W/g, "")
        .slice(0, 24);
      const name = `${sharedRead ? "access" : access.action}_${label}_${shortHash(this.unitName + identity, 10)}`;
      const text = cppString(source.replaceAll(ownName, `tc_js_${name}`));
      thunk = {
        name,
        result,
        parameters,
        source: text,
        uses: [...script.uses].filter((use) => use !== "value"),
      };
      this.bySource.set(identity, thunk);
    }
    return `thunk::${thunk.name}<>`;
  }
}
