/** Spells the types of a library's properties from the checker alone, to compare with a header. */
import ts from "#typescript";
import { cppIdentifier } from "../../src/cpp/escape.js";

export interface ExpectedProperty {
  readonly owner: string;
  readonly name: string;
  readonly type: string;
}

const primitives: readonly [ts.TypeFlags, string][] = [
  [ts.TypeFlags.NumberLike, "double"],
  [ts.TypeFlags.BooleanLike, "bool"],
  [ts.TypeFlags.String, "js::string"],
  [ts.TypeFlags.BigIntLike, "js::bigint"],
  [ts.TypeFlags.Any | ts.TypeFlags.Unknown, "js::any"],
  [ts.TypeFlags.Null, "js::null"],
  [ts.TypeFlags.Undefined, "js::undefined"],
];

/** Absent for a type that needs a generated name, or a rule of its own. */
function spell(checker: ts.TypeChecker, type: ts.Type, around: ts.Type[] = []): string | undefined {
  if (around.includes(type)) return undefined;
  const primitive = primitives.find(([flags]) => type.flags & flags);
  if (primitive) return primitive[1];
  const instance = (template: string, parts: readonly ts.Type[]): string | undefined => {
    const spelt = parts.map((part) => spell(checker, part, [...around, type]));
    return spelt.includes(undefined) ? undefined : `${template}<${spelt.join(", ")}>`;
  };
  if (type.isUnion()) {
    const alias = type.aliasTypeArguments ? undefined : type.aliasSymbol?.name;
    const isLiterals = alias && type.types.every((each) => each.isStringLiteral());
    return isLiterals ? `js::${alias}` : instance("jst::union_t", type.types);
  }
  if (isPlainInterface(type)) return `js::${type.symbol.name}`;
  const generic = ["Array", "ReadonlyArray", "Promise", "NodeListOf", "HTMLCollectionOf"];
  return generic.includes(type.symbol?.name)
    ? instance(`js::${type.symbol.name}`, checker.getTypeArguments(type as ts.TypeReference))
    : undefined;
}

function isPlainInterface(type: ts.Type): type is ts.InterfaceType {
  const isGlobal = type.symbol?.declarations?.some((node) => ts.isSourceFile(node.parent));
  return type.isClassOrInterface() && !type.typeParameters && isGlobal === true;
}

/** Of each interface of lib.dom: its own and inherited properties whose type is simple to spell. */
export function expectedDomProperties(): ExpectedProperty[] {
  const options = { strict: true, types: [] };
  const program = ts.createProgram([ts.getDefaultLibFilePath(options)], options);
  const checker = program.getTypeChecker();
  const file = program.getSourceFiles().find(({ fileName }) => fileName.endsWith("/lib.dom.d.ts"));
  const interfaces = file?.statements.filter(ts.isInterfaceDeclaration) ?? [];
  const types = new Set(interfaces.map((node) => checker.getTypeAtLocation(node)));
  return [...types].filter(isPlainInterface).flatMap((owner) =>
    owner.getProperties().flatMap((property) => {
      const isReadable = property.flags & (ts.SymbolFlags.Property | ts.SymbolFlags.GetAccessor);
      const type = isReadable && spell(checker, checker.getTypeOfSymbol(property));
      const name = cppIdentifier(property.name);
      return type && /^\w+$/.test(property.name) ? { owner: owner.symbol.name, name, type } : [];
    }),
  );
}
