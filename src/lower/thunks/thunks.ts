/** The wasm imports behind members: one for each action, key and wire signature. */
import { cppString, shortHash } from "../../cpp/escape.js";
import type { CppThunk } from "../../cpp/syntax.js";
import { amended } from "../../model/collections.js";
import type { Parameter, Signature, ValuePath } from "../../model/declarations.js";
import { anyType } from "../../model/types.js";
import { pathJson } from "../types/paths.js";
import { parameterWire, resultWire, type Wire } from "../types/wire-types.js";
import { holderScript, scriptGlobalOf } from "./script-globals.js";
import { type Access, ownName, Script } from "./thunk-script.js";

const writtenValue: Parameter = { name: "value", type: anyType, kind: "required" };

function isSameProperty(a: Access, b: Access): boolean {
  return a.key === b.key && a.owner === b.owner && a.sharedRead === b.sharedRead;
}

/** The thunks of one unit. Its name goes into theirs, so that units never define the same one. */
export class Thunks {
  private readonly bySource = new Map<string, CppThunk>();
  /** The import that a setter made, which its getter asks for next. */
  private lastShared?: { readonly access: Access; readonly text: string };

  constructor(private readonly unitName: string) {}

  get all(): CppThunk[] {
    return [...this.bySource.values()];
  }

  /** A C++ constant that converts to the text of `path`, for the runtime to follow. */
  pathConstant(path: ValuePath): string {
    const holder = this.holderOf(path);
    return holder ? `jst::script_path<&thunk::${holder}<>>{${pathJson(path)}}` : pathJson(path);
  }

  private holderOf(path: ValuePath): string | undefined {
    const global = scriptGlobalOf(path);
    if (global === undefined) return undefined;
    const source = `()<::>{${holderScript(global, `${ownName}.h`, path.script?.orModule)}}`;
    return this.add("global", global, "void", [], source, ["find_global"]);
  }

  /** A C++ expression for the import. */
  importFor(access: Access, declared: Signature): string {
    if (!access.sharedRead) return this.makeImport(access, declared);
    if (!this.lastShared || !isSameProperty(this.lastShared.access, access))
      this.lastShared = { access, text: this.makeImport(access, declared) };
    return this.lastShared.text;
  }

  private makeImport(access: Access, declared: Signature): string {
    const script = new Script((path) => this.holderOf(path));
    const { sharedRead } = access;
    const signature = sharedRead
      ? amended(declared, { parameters: [writtenValue], result: sharedRead })
      : declared;
    const receiver = access.owner ? [] : ["o"];
    const names = receiver.concat(signature.parameters.map((_, i) => `a${i}`));
    const parameters = receiver
      .map((): Wire => "int")
      .concat(signature.parameters.map(parameterWire));
    const result = signature.guard ? "int" : resultWire(signature.result);
    const source = `(${names.join()})<::>{${sharedRead ? script.accessors(access, signature) : script.body(access, signature)}}`;
    const key = access.key?.name ?? access.owner?.keys.at(-1) ?? "";
    const uses = [...script.uses].filter((use) => use !== "value");
    const name = this.add(
      sharedRead ? "access" : access.action,
      key,
      result,
      parameters,
      source,
      uses,
    );
    return `thunk::${name}<>`;
  }

  /** Gives the name of the thunk, which is made unless the unit has an equal one. */
  private add(
    action: string,
    key: string,
    result: CppThunk["result"],
    parameters: CppThunk["parameters"],
    source: string,
    uses: readonly string[],
  ): string {
    const identity = `${result} ${parameters.join()} ${source}`;
    const known = this.bySource.get(identity);
    if (known) return known.name;
    const label = key.replace(/\W/g, "").slice(0, 24);
    const name = `${action}_${label}_${shortHash(this.unitName + identity, 10)}`;
    const text = cppString(source.replaceAll(ownName, `tc_js_${name}`));
    this.bySource.set(identity, { name, result, parameters, source: text, uses });
    return name;
  }
}
