/** The JavaScript of a wasm import. */
import { shortHash, thunkString } from "../../cpp/escape.js";
import type { Key, Signature, ValuePath } from "../../model/declarations.js";
import { isPrimitive, membersOf, type Type } from "../../model/types.js";
import { mayBeFunction } from "../overloads/spellings.js";
import { parameterWire, resultWire } from "../types/wire-types.js";
import { moduleNamesText } from "./script-globals.js";

/** What JavaScript does, and to what: a key of the receiver or of a path, or else that value itself. */
export interface Access {
  readonly action: "get" | "set" | "call" | "new";
  /** Absent for the receiver, which is the first argument. */
  readonly owner?: ValuePath;
  readonly key?: Key;
  /** Of a property whose getter and setter share one import: the type that is read. */
  readonly sharedRead?: Type;
  /** The receiver is the class object, which the runtime supplies. */
  readonly isOfClass?: boolean;
}

/** Stands for the thunk's own name, which is known only once its text is. */
export const ownName = "\0";

export class Script {
  readonly uses = new Set<string>();

  /** `holderOf` names the thunk that finds a script's global, if `path` starts at one. */
  constructor(private readonly holderOf: (path: ValuePath) => string | undefined) {}

  use(name: string, ...values: string[]): string {
    this.uses.add(name);
    return `tc_js_${name}(${values.join()})`;
  }

  /** The object whose property is the first key of `path`. */
  private holder(path: ValuePath): string {
    const thunk = this.holderOf(path);
    return thunk === undefined ? "globalThis" : this.use(thunk);
  }

  /** A missing global is an error, unless it is only read and may be `undefined`. */
  value(path: ValuePath, isChecked = true): string {
    const { module, keys } = path;
    const [first, ...others] = keys;
    const steps = (from: string, rest: readonly string[]): string =>
      from + rest.map((key) => `[${thunkString(key)}]`).join("");
    if (!module) {
      if (first === undefined) return "globalThis";
      const global = steps(this.holder(path), [first]);
      return steps(
        isChecked ? `(${global}||${this.use("missing", thunkString(first))})` : global,
        others,
      );
    }
    const names = moduleNamesText(module);
    const cache = `${ownName}.m${shortHash(module.specifier, 3)}`;
    const loaded = `(${cache}||(${cache}=${this.use("module", names, String(Number(module.isAssigned)))}))`;
    const isDefault = first === "default" && !module.isAssigned;
    return isDefault ? steps(this.use("default_export", loaded), others) : steps(loaded, keys);
  }

  key({ name, symbol }: Key): string {
    return `[${symbol ? this.value(symbol, false) : thunkString(name)}]`;
  }

  target({ action, owner, key }: Access, result: Type): string {
    const object = owner ? this.value(owner) : "Emval.toValue(o)";
    if (key) return object + this.key(key);
    const [name, ...others] = owner && !owner.module ? owner.keys : [];
    if (!owner || name === undefined || others.length > 0 || action === "call" || action === "new")
      return object;
    const global = this.value(owner, false);
    const mayBeAbsent = membersOf(result).some((each) => isPrimitive(each, "undefined"));
    if (action === "set" || mayBeAbsent) return global;
    return `(${thunkString(name)} in ${this.holder(owner)}?${global}:${this.use("missing", thunkString(name))})`;
  }

  act(access: Access, { parameters, result, guard }: Signature): string {
    const values = parameters.map((parameter, i) => {
      if (guard?.subject === i) return "x";
      if (parameterWire(parameter) === "double") return `a${i}`;
      const value = this.use("value", `a${i}`);
      if (parameter.kind === "rest") return `...${value}`;
      return parameter.isCloned ? this.use("cloneable", value) : value;
    });
    const invoke = (given: readonly string[]): string => {
      if (access.action === "call" && !access.owner && !access.key) {
        return `Reflect.apply(Emval.toValue(o),${this.use("receiver", "o")},[${given.join()}])`;
      }
      const target = this.target(access, result);
      if (access.action === "get") return target;
      if (access.action === "set") return `${target}=${given.join()}`;
      return access.action === "new"
        ? `new(${target})(${given.join()})`
        : `${target}(${given.join()})`;
    };
    // An optional argument that is left out is not passed at all.
    return parameters.reduceRight(
      (longer, { kind }, i) =>
        kind === "optional" ? `a${i}?${longer}:${invoke(values.slice(0, i))}` : longer,
      invoke(values),
    );
  }

  accessors(access: Access, signature: Signature): string {
    const set = this.act({ ...access, action: "set" }, signature);
    // The import has the getter's result, and the engine is slow to make a number of `undefined`.
    return `if(a0)return ${set},0;${this.body({ ...access, action: "get" }, { ...signature, parameters: [] })}`;
  }

  body(access: Access, signature: Signature): string {
    const { guard, result, parameters } = signature;
    const action = this.act(access, signature);
    if (guard) {
      const { subject } = guard;
      const tested = subject === "this" ? undefined : parameters[subject];
      const receiver = access.owner ? this.value(access.owner) : "Emval.toValue(o)";
      const value = !tested
        ? receiver
        : parameterWire(tested) === "double"
          ? `a${subject}`
          : this.use("value", `a${subject}`);
      return `var x=${value};return(${action})?Emval.toHandle(x):0`;
    }
    const wire = resultWire(result);
    if (wire === "void") return `(${action})`;
    // The engine converts a number for WebAssembly sooner than a boolean.
    if (wire === "bool") return `return(${action})?1:0`;
    if (wire === "double") return `return (${action})`;
    if (access.action === "get" && mayBeFunction(result)) {
      const owner = access.key
        ? access.owner
        : access.owner && { ...access.owner, keys: access.owner.keys.slice(0, -1) };
      return `return ${this.use("method_handle", owner ? this.value(owner) : "Emval.toValue(o)", action)}`;
    }
    return `return Emval.toHandle(${action})`;
  }
}
