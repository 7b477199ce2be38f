/** The WebIDL as the tests read it: through the package's own interface, apart from the compiler's. */
import { createRequire } from "node:module";

interface IdlNode {
  readonly type: string;
  readonly name?: string;
  readonly idlType?: { readonly idlType: unknown; readonly nullable: boolean };
  readonly arguments?: readonly IdlNode[];
  readonly members?: readonly IdlNode[];
  readonly special?: string;
  readonly inheritance?: string;
  readonly target?: string;
  readonly includes?: string;
}

export interface SpecifiedMember {
  readonly kind: string;
  readonly name: string;
  readonly isStatic: boolean;
  /** The C++ type, if it is an integer. */
  readonly integer?: string;
  readonly parameters: readonly SpecifiedMember[];
}

const cppTypes: Readonly<Record<string, string>> = {
  byte: "signed char",
  octet: "unsigned char",
  short: "short",
  "unsigned short": "unsigned short",
  long: "int",
  "unsigned long": "unsigned",
  "long long": "long long",
  "unsigned long long": "unsigned long long",
};

/** By interface, mixin, dictionary or namespace: its members, inherited ones last. */
export async function specifiedMembers(): Promise<Map<string, SpecifiedMember[]>> {
  const webref = createRequire(import.meta.url)("@webref/idl") as {
    parseAll: () => Promise<Record<string, IdlNode[]>>;
  };
  const nodes = Object.values(await webref.parseAll()).flat();
  const typedefs = new Map(nodes.filter(({ type }) => type === "typedef").map((n) => [n.name, n]));
  const integerOf = (node: IdlNode | undefined): string | undefined => {
    const name = node?.idlType?.idlType;
    return typeof name === "string" ? (cppTypes[name] ?? integerOf(typedefs.get(name))) : undefined;
  };
  const describe = (node: IdlNode): SpecifiedMember => ({
    kind: node.type,
    name: node.name ?? node.type,
    isStatic: node.special === "static",
    integer: integerOf(node),
    parameters: node.arguments?.map(describe) ?? [],
  });
  const membersOf = (name: string): SpecifiedMember[] => {
    const parts = nodes.filter((node) => (node.name ?? node.target) === name);
    const own = parts.flatMap(({ members }) => members?.map(describe) ?? []);
    const inherited = parts
      .flatMap(({ includes, inheritance }) => includes ?? inheritance ?? [])
      .flatMap(membersOf)
      .filter((each) => each.kind !== "constructor" && !own.some((it) => it.name === each.name));
    return [...own, ...inherited];
  };
  const names = new Set(nodes.flatMap(({ name, members }) => (members && name) || []));
  return new Map([...names].map((name) => [name, membersOf(name)]));
}
