/** What the checker knows but its public typings leave out. The version of TypeScript is pinned. */
import ts from "#typescript";

interface InternalChecker {
  resolveExternalModuleSymbol(symbol: ts.Symbol): ts.Symbol;
}

function internal(checker: ts.TypeChecker): InternalChecker {
  return checker as unknown as InternalChecker;
}

/** What `export =` names, or the module itself. */
export function assignedSymbolOf(checker: ts.TypeChecker, module: ts.Symbol): ts.Symbol {
  return internal(checker).resolveExternalModuleSymbol(module);
}

function intrinsicNameOf(type: ts.Type): string | undefined {
  return (type as { intrinsicName?: string }).intrinsicName;
}

export function isTrue(type: ts.Type): boolean {
  return intrinsicNameOf(type) === "true";
}

/** The node of a conditional or mapped type. */
export function computingNodeOf(type: ts.Type): ts.Node | undefined {
  const { root, declaration } = type as { root?: { node: ts.Node }; declaration?: ts.Node };
  return root?.node ?? declaration;
}

/** The `any` that stands for a name that could not be resolved. */
export function isErrorType(type: ts.Type): boolean {
  const name = intrinsicNameOf(type);
  return name === "error" || name === "unresolved";
}

export function isThisType(type: ts.Type): boolean {
  return (type as { isThisType?: boolean }).isThisType === true;
}

/** The constraint as it is written; `getConstraint` gives `string | number | symbol` for `keyof T`. */
export function declaredConstraintOf(parameter: ts.TypeParameter): ts.Type | undefined {
  const isConstrained = parameter.symbol.declarations?.some(
    (node) => ts.isTypeParameterDeclaration(node) && node.constraint,
  );
  if (!isConstrained) return undefined;
  const hasBase = parameter.getConstraint() !== undefined;
  const { constraint } = parameter as { constraint?: ts.Type };
  // For `S extends T`, `getConstraint` gives nothing though there is a constraint. Where there
  // really is none, the checker stores a placeholder, which is an object type.
  return hasBase || !(constraint && constraint.flags & ts.TypeFlags.Object)
    ? constraint
    : undefined;
}

/** For the union that `keyof T` gives: `T`. */
export function keyedTypeOf(type: ts.Type): ts.Type | undefined {
  const { origin } = type as { origin?: ts.Type };
  return origin && origin.flags & ts.TypeFlags.Index ? (origin as ts.IndexType).type : undefined;
}

interface TransientLinks {
  readonly checkFlags?: number;
  readonly nameType?: ts.Type;
  readonly target?: ts.Symbol;
}

function linksOf(symbol: ts.Symbol): TransientLinks {
  return (symbol as { links?: TransientLinks }).links ?? {};
}

const checkFlags = { instantiated: 1, synthetic: 2 | 4, readonly: 8, mapped: 1 << 18 };

/** For a member that a mapped type, union or intersection made: whether it is readonly. */
export function computedReadonlyOf(symbol: ts.Symbol): boolean | undefined {
  const flags = linksOf(symbol).checkFlags ?? 0;
  if (flags & checkFlags.readonly) return true;
  return flags & (checkFlags.mapped | checkFlags.synthetic) ? false : undefined;
}

/** A member as it is declared, before `this` and type arguments are filled in. */
export function uninstantiated(symbol: ts.Symbol): ts.Symbol {
  const { checkFlags: flags = 0, target } = linksOf(symbol);
  return flags & checkFlags.instantiated && target ? target : symbol;
}

/** For a member whose key is a symbol: the constant that holds the key. */
export function keySymbolOf(member: ts.Symbol): ts.Symbol | undefined {
  if (!(member.escapedName as string).startsWith("__@")) return undefined;
  return (linksOf(member).nameType ?? linksOf(uninstantiated(member)).nameType)?.symbol;
}

interface Mapper {
  readonly source?: ts.Type;
  readonly target?: ts.Type;
  readonly sources?: readonly ts.Type[];
  readonly targets?: readonly ts.Type[];
  readonly mapper1?: Mapper;
  readonly mapper2?: Mapper;
}

export interface Instantiation {
  /** For an instance of a type literal: the generic literal. */
  readonly target?: ts.Type;
  readonly parameters: readonly ts.Type[];
  readonly typeArguments: readonly ts.Type[];
}

/** For an instance of a type literal or conditional type: what replaces each parameter. */
export function instantiationOf(type: ts.Type): Instantiation | undefined {
  const { target, mapper } = type as { target?: ts.Type; mapper?: Mapper };
  const parameters = mapper?.sources ?? (mapper?.source && [mapper.source]);
  const typeArguments = mapper?.targets ?? (mapper?.target && [mapper.target]);
  return parameters && typeArguments && { target, parameters, typeArguments };
}

export interface MappedParts {
  readonly declaration: ts.MappedTypeNode;
  readonly constraintType?: ts.Type;
  /** The type whose members are mapped: the `T` of `[K in keyof T]`. */
  readonly modifiersType?: ts.Type;
  readonly typeParameter?: ts.Type;
  readonly templateType?: ts.Type;
}

export function mappedPartsOf(checker: ts.TypeChecker, type: ts.Type): MappedParts {
  // Resolving the members fills in the parts.
  checker.getPropertiesOfType(type);
  return type as unknown as MappedParts;
}

/** The `K` of `[K in Keys]`. */
export function mappedKeyOf(checker: ts.TypeChecker, node: ts.MappedTypeNode): ts.Type {
  const { symbol } = node.typeParameter as unknown as { symbol: ts.Symbol };
  return checker.getDeclaredTypeOfSymbol(symbol);
}

/** For an instance of a mapped type: each outer type parameter, and what replaces it. */
export function mappedArgumentsOf(checker: ts.TypeChecker, type: ts.Type): [ts.Type, ts.Type][] {
  const { mapper } = type as { mapper?: Mapper };
  const sourcesOf = (each: Mapper | undefined): ts.Type[] =>
    each
      ? [each.source ?? each.sources ?? [], sourcesOf(each.mapper1), sourcesOf(each.mapper2)].flat()
      : [];
  const key = mappedKeyOf(checker, mappedPartsOf(checker, type).declaration);
  return [...new Set(sourcesOf(mapper))]
    .filter((parameter) => parameter !== key)
    .map((parameter) => [parameter, applyMapper(checker, parameter, mapper)]);
}

/**
 * A generic alias with its default type arguments. The checker resolves only nodes that belong to a
 * file, so the new reference is given the alias as its parent.
 */
export function defaultInstanceOf(
  checker: ts.TypeChecker,
  alias: ts.TypeAliasDeclaration,
): ts.Type {
  const reference = ts.factory.createTypeReferenceNode(alias.name);
  const inFile = { parent: alias, flags: ts.NodeFlags.None };
  return checker.getTypeFromTypeNode(Object.assign(reference, inFile));
}

/** Replaces type parameters. */
export function instantiate(
  checker: ts.TypeChecker,
  type: ts.Type,
  replace: (parameter: ts.Type) => ts.Type,
): ts.Type {
  const byFunction = 3;
  return applyMapper(checker, type, { kind: byFunction, func: replace });
}

/** The checker has no public way to apply a mapper, but it applies one to a signature's result. */
function applyMapper(checker: ts.TypeChecker, type: ts.Type, mapper: unknown): ts.Type {
  const signature = { flags: 0, target: { resolvedReturnType: type }, mapper };
  return checker.getReturnTypeOfSignature(signature as unknown as ts.Signature);
}

export function importsOf(file: ts.SourceFile): readonly ts.StringLiteralLike[] {
  return (file as { imports?: readonly ts.StringLiteralLike[] }).imports ?? [];
}

/** What a file declares at its top level, exported or not. */
export function localsOf(file: ts.SourceFile): ts.Symbol[] {
  return [...((file as { locals?: ts.SymbolTable }).locals?.values() ?? [])];
}
