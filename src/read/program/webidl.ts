/** The integer types of the web platform, from the W3C's WebIDL. */
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { groupBy } from "../../model/collections.js";
import type { IdlMember, IntegerType, WebIdl } from "../../model/integers.js";

/** As much of webidl2's syntax tree as is read here. */
interface IdlType {
  readonly generic: string;
  readonly idlType: string | readonly IdlType[];
}

interface Node {
  readonly type: string;
  readonly name?: string;
  readonly idlType?: IdlType;
  readonly arguments?: readonly Node[];
  readonly members?: readonly Node[];
  readonly inheritance?: string | null;
  readonly target?: string;
  readonly includes?: string;
}

const integerTypes: ReadonlyMap<string, IntegerType> = new Map([
  ["byte", "int8"],
  ["octet", "uint8"],
  ["short", "int16"],
  ["unsigned short", "uint16"],
  ["long", "int32"],
  ["unsigned long", "uint32"],
  ["long long", "int64"],
  ["unsigned long long", "uint64"],
]);

let loaded: WebIdl | undefined;

/** Parsing takes a while, so it is done on the first call only. */
export function loadWebIdl(): WebIdl {
  return (loaded ??= indexDefinitions(parseSpecifications()));
}

function parseSpecifications(): Node[] {
  const require = createRequire(import.meta.url);
  const { parse } = require("webidl2") as { parse: (text: string) => Node[] };
  // The package's own interface is asynchronous, and `generate` is not.
  const folder = path.dirname(require.resolve("@webref/idl"));
  return fs
    .readdirSync(folder)
    .filter((file) => file.endsWith(".idl"))
    .sort()
    .flatMap((file) => parse(fs.readFileSync(path.join(folder, file), "utf8")));
}

function indexDefinitions(nodes: readonly Node[]): WebIdl {
  const parts = groupBy(nodes, ({ name, target }) => name ?? target ?? "");

  function integerOf(type: IdlType | undefined): IntegerType | undefined {
    if (!type || type.generic || typeof type.idlType !== "string") return undefined;
    const typedef = parts.get(type.idlType)?.find((each) => each.type === "typedef");
    return typedef ? integerOf(typedef.idlType) : integerTypes.get(type.idlType);
  }

  function memberOf(node: Node): IdlMember {
    return {
      integer: integerOf(node.idlType),
      parameters: (node.arguments ?? []).map(({ name = "", idlType }) => ({
        name,
        integer: integerOf(idlType),
      })),
    };
  }

  function find(owner: string, key: string): IdlMember[] {
    const definitions = parts.get(owner) ?? [];
    const own = definitions
      .flatMap(({ members }) => members ?? [])
      .filter(({ type, name }) => (type === "constructor" ? type : name) === key);
    if (own.length > 0 || key === "constructor") return own.map(memberOf);
    const mixed = definitions.flatMap(({ includes }) => (includes ? find(includes, key) : []));
    if (mixed.length > 0) return mixed;
    return definitions.flatMap(({ inheritance }) => (inheritance ? find(inheritance, key) : []));
  }

  return find;
}
