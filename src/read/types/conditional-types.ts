/** Conditional types that the runtime decides, once a program supplies the type arguments. */
import ts from "#typescript";
import type { ConditionalDeclaration, Unit } from "../../model/declarations.js";
import {
  anyType,
  type Reference,
  referenceTo,
  type Type,
  unionOf,
  widened,
} from "../../model/types.js";
import { describe } from "../checker/describe.js";
import { asksForConstant, hasExactKeys } from "../checker/exact-keys.js";
import { instantiationOf } from "../checker/internals.js";
import { isOptional, isSymbolKeyed, partsOfUnion } from "../checker/questions.js";
import { qualifiedNameOf } from "../checker/syntax.js";
import { type Reader, type Site, siteAt } from "../context/reader.js";
import { parameterOf, readTypeArguments } from "../members/type-parameters.js";

/** Gives nothing where the union of both branches is just as precise; the caller then uses that. */
export function readConditional(
  reader: Reader,
  type: ts.ConditionalType,
  site: Site,
): Type | undefined {
  const { root } = type;
  const branches = [root.node.trueType, root.node.falseType];
  if (!branches.some((branch) => needsDeciding(reader, branch))) return undefined;
  const instance = instantiationOf(type);
  if (!instance && "mapper" in type && type.mapper) return undefined;
  const template = templateOf(reader, root);
  site.unit.uses.add(template.declaration.unit);
  return widened(
    instance ? { ...template, typeArguments: readTypeArguments(reader, instance, site) } : template,
    `${describe(reader.checker, type)} depends on a type parameter, so C++ decides it by looser rules`,
  );
}

/** For `T extends U ? T : never` and its reverse: `T`, which says more than its constraint. */
export function filteredTypeOf(type: ts.Type): ts.Type | undefined {
  if (!(type.flags & ts.TypeFlags.Conditional)) return undefined;
  const { root, checkType } = type as ts.ConditionalType;
  const kept = [root.node.trueType, root.node.falseType].filter(
    ({ kind }) => kind !== ts.SyntaxKind.NeverKeyword,
  );
  const isFilter = kept.every((branch) => branch.getText() === root.node.checkType.getText());
  return isFilter ? checkType : undefined;
}

const computedKeys = ts.TypeFlags.Conditional | ts.TypeFlags.IndexedAccess;

/** Elsewhere `Exclude<keyof T, K>` is widened to `keyof T`. Here the runtime decides it. */
export function readKeys(reader: Reader, type: ts.Type, site: Site): Type {
  if (type.isUnion() && type.types.some(({ flags }) => flags & computedKeys)) {
    return unionOf(type.types.map((each) => readKeys(reader, each, site)));
  }
  if (type.flags & ts.TypeFlags.IndexedAccess) {
    const { objectType, indexType } = type as ts.IndexedAccessType;
    const operands = [reader.readType(objectType, site), readKeys(reader, indexType, site)];
    return { kind: "operator", name: "at", operands };
  }
  const [keys] = type.isIntersection()
    ? type.types.filter(({ flags }) => flags & computedKeys)
    : [type];
  if (keys && keys !== type) return readKeys(reader, keys, site);
  if (!keys || !isConditional(keys)) return reader.readType(type, site);
  const template = templateOf(reader, keys.root);
  site.unit.uses.add(template.declaration.unit);
  const { parameters = [], typeArguments = [] } = instantiationOf(keys) ?? {};
  const given = parameters.map(
    (parameter, position) =>
      [
        parameterOf(reader, parameter),
        readKeys(reader, typeArguments[position] ?? parameter, site),
      ] as const,
  );
  return { ...template, typeArguments: new Map(given) };
}

function isConditional(type: ts.Type): type is ts.ConditionalType {
  return (type.flags & ts.TypeFlags.Conditional) !== 0;
}

/**
 * Whether a branch mentions `any`, `this` or a type parameter. The union of both branches would
 * then say too little.
 */
function needsDeciding(reader: Reader, node: ts.Node): boolean {
  if (node.kind === ts.SyntaxKind.AnyKeyword || node.kind === ts.SyntaxKind.UnknownKeyword)
    return true;
  if (node.kind === ts.SyntaxKind.ThisType) return true;
  const symbol = ts.isTypeReferenceNode(node) && reader.checker.getSymbolAtLocation(node.typeName);
  if (symbol && symbol.flags & ts.SymbolFlags.TypeParameter) return true;
  return ts.forEachChild(node, (child) => needsDeciding(reader, child)) ?? false;
}

/**
 * Reads a pattern without types such as `{ [raw]?: true }`. C++ does not compare symbol keys, so
 * every object would match those.
 */
function withoutSymbolOnlyTypes(reader: Reader, pattern: ts.Type, site: Site): Type {
  const isSymbolOnly = (type: ts.Type): boolean => {
    const members = type.flags & ts.TypeFlags.Object ? type.getProperties() : [];
    return members.length > 0 && members.every((each) => isSymbolKeyed(each) && isOptional(each));
  };
  const members = partsOfUnion(pattern);
  if (!members.some(isSymbolOnly)) return reader.readType(pattern, site);
  return unionOf(
    members.filter((each) => !isSymbolOnly(each)).map((each) => reader.readType(each, site)),
  );
}

/** What the declarations of conditional and mapped types have in common. */
export function templateAt(
  unit: Unit,
  node: ts.Node,
  suffix: string,
): Omit<ConditionalDeclaration, "inferred" | "parts"> {
  const name = [...qualifiedNameOf(node)];
  name.push(`${name.pop() ?? "type"}_${suffix}`);
  return {
    kind: "conditional",
    unit,
    name,
    distinction: node.getText(),
    isAnonymous: true,
    isInternal: true,
    typeParameters: [],
  };
}

const templates = new WeakMap<ts.ConditionalRoot, Reference>();

function templateOf(reader: Reader, root: ts.ConditionalRoot): Reference {
  const { node, checkType, extendsType, isDistributive, inferTypeParameters = [] } = root;
  const unit = reader.units.unitOf(node);
  reader.stateOf(unit);
  const known = templates.get(root);
  if (known) return known;
  const declaration: ConditionalDeclaration = {
    ...templateAt(unit, node, "condition"),

    distributed: isDistributive ? parameterOf(reader, checkType) : undefined,
    inferred: inferTypeParameters.map((parameter) => parameterOf(reader, parameter)),
    parts: { check: anyType, pattern: anyType, yes: anyType, no: anyType },
  };
  const { name } = declaration;
  unit.declarations.push(declaration);
  reader.later(unit, () => {
    const site = { ...siteAt(unit, name, node), depth: 1 };
    const branch = (each: ts.TypeNode): Type =>
      reader.readType(reader.checker.getTypeFromTypeNode(each), site);
    const [yes, no] = [branch(node.trueType), branch(node.falseType)];
    const either = asksForConstant(node.extendsType) ? unionOf([yes, no]) : undefined;
    // `Extract<F, "s"> extends never` would always be false if the filter were widened to `F`.
    const isFilter = filteredTypeOf(checkType) && hasExactKeys(reader.checker, checkType);
    declaration.parts = {
      check: isFilter ? readKeys(reader, checkType, site) : reader.readType(checkType, site),
      pattern: withoutSymbolOnlyTypes(reader, extendsType, site),
      yes: either ?? yes,
      no: either ?? no,
    };
  });
  const template = referenceTo(declaration);
  templates.set(root, template);
  return template;
}
