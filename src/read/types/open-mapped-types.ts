/** Mapped types over a type parameter, which the runtime computes once a program supplies it. */
import ts from "#typescript";
import type { ConditionalDeclaration, Mapping } from "../../model/declarations.js";
import { anyType, type Reference, referenceTo, type Type, widened } from "../../model/types.js";
import { describe } from "../checker/describe.js";
import { hasExactKeys } from "../checker/exact-keys.js";
import { mappedArgumentsOf, mappedKeyOf, mappedPartsOf } from "../checker/internals.js";
import { addsOptional, copiedTypeOf, mapsArray } from "../checker/mapped-types.js";

import { type Reader, type Site, siteAt } from "../context/reader.js";
import { parameterOf } from "../members/type-parameters.js";
import { filteredTypeOf, readKeys, templateAt } from "./conditional-types.js";
import { fallBack } from "./open-types.js";
import { recordOf } from "./records.js";

export function readOpenMapped(reader: Reader, type: ts.Type, site: Site): Type {
  const { checker } = reader;
  const [key, value] = type.aliasTypeArguments ?? [];
  if (key && value && type.aliasSymbol === reader.librarySymbol("Record")) {
    return recordOf(reader, reader.readType(key, site), reader.readType(value, site), site);
  }
  const copied = addsOptional(checker, type) ? undefined : copiedTypeOf(checker, type);
  if (copied || !isComputable(checker, type)) return fallBack(reader, type, copied, site);

  const { declaration: node } = mappedPartsOf(checker, type);
  const template = templateOf(reader, node, mapsArray(checker, type));
  site.unit.uses.add(template.declaration.unit);
  const keys = keysOf(checker, node);
  const typeArguments = mappedArgumentsOf(checker, type).map(
    ([parameter, argument]) =>
      [
        parameterOf(reader, parameter),
        parameter === keys ? readKeys(reader, argument, site) : reader.readType(argument, site),
      ] as const,
  );
  return widened(
    { ...template, typeArguments: new Map(typeArguments) },
    `${describe(checker, type)} depends on a type parameter, so C++ computes it by looser rules, or else it is any`,
  );
}

function isComputable(checker: ts.TypeChecker, type: ts.Type): boolean {
  const { declaration, constraintType } = mappedPartsOf(checker, type);
  const name = declaration.nameType && checker.getTypeFromTypeNode(declaration.nameType);
  // For `[K in keyof T]`, the runtime takes the keys from the type that is given for `T`.
  const written = keysOf(checker, declaration);
  const keys = written.flags & ts.TypeFlags.Index ? written : constraintType;
  return (
    keys !== undefined && hasExactKeys(checker, keys) && (!name || hasExactKeys(checker, name))
  );
}

function keysOf(checker: ts.TypeChecker, { typeParameter }: ts.MappedTypeNode): ts.Type {
  const { constraint } = typeParameter;
  return constraint ? checker.getTypeFromTypeNode(constraint) : checker.getAnyType();
}

function optionalityOf({ questionToken }: ts.MappedTypeNode): Mapping["optionality"] {
  if (!questionToken) return "kept";
  return questionToken.kind === ts.SyntaxKind.MinusToken ? "removed" : "added";
}

const objectTemplates = new WeakMap<ts.Type, Reference>();
const arrayTemplates = new WeakMap<ts.Type, Reference>();

/** All instances of one mapped type share a declaration. */
function templateOf(reader: Reader, node: ts.MappedTypeNode, isArray: boolean): Reference {
  const { checker } = reader;
  const unit = reader.units.unitOf(node);
  reader.stateOf(unit);
  const written = checker.getTypeFromTypeNode(node);
  const templates = isArray ? arrayTemplates : objectTemplates;
  const known = templates.get(written);
  if (known) return known;

  const key = mappedKeyOf(checker, node);
  const keys = keysOf(checker, node);
  const source = withoutSubstitution(mappedPartsOf(checker, written).modifiersType);
  const isHomomorphic = keys.flags & ts.TypeFlags.Index && source?.isTypeParameter();
  const declaration: ConditionalDeclaration = {
    ...templateAt(unit, node, isArray ? "array_mapping" : "mapping"),

    mapping: { optionality: optionalityOf(node), isArray },
    distributed: source && isHomomorphic ? parameterOf(reader, source) : undefined,
    inferred: [parameterOf(reader, key)],
    parts: { source: anyType, key_set: anyType, name: anyType, value: anyType },
  };
  const { name } = declaration;
  unit.declarations.push(declaration);
  reader.later(unit, () => {
    const site = { ...siteAt(unit, name, node), depth: 1 };
    const renamed = node.nameType ? checker.getTypeFromTypeNode(node.nameType) : key;
    const value = node.type ? checker.getTypeFromTypeNode(node.type) : checker.getAnyType();
    const isKey = filteredTypeOf(value) === key;
    declaration.parts = {
      source: source ? reader.readType(source, site) : anyType,
      key_set: readKeys(reader, keys, site),
      name: readKeys(reader, renamed, site),
      value: isKey ? readKeys(reader, value, site) : reader.readType(value, site),
    };
  });
  const template = referenceTo(declaration);
  templates.set(written, template);
  return template;
}

function withoutSubstitution(type: ts.Type | undefined): ts.Type | undefined {
  return type && type.flags & ts.TypeFlags.Substitution
    ? (type as ts.SubstitutionType).baseType
    : type;
}
