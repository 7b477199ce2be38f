/** Classes and interfaces. */
import ts from "#typescript";
import { emptyObject, type ObjectDeclaration } from "../../model/declarations.js";
import { referenceTo, type Type, widened } from "../../model/types.js";
import { describe } from "../checker/describe.js";
import { isClassLike } from "../checker/questions.js";
import { identityOf } from "../context/identity.js";
import { type Reader, type Site, siteAt } from "../context/reader.js";
import { readStatics } from "../entries/entries.js";
import { fillObject } from "../members/object.js";
import { readSubclassing } from "../members/subclassing.js";
import {
  isBufferParameter,
  keptParameters,
  parameterOf,
  readTypeParameters,
} from "../members/type-parameters.js";

export function readNamedReference(reader: Reader, type: ts.ObjectType, site: Site): Type {
  const isReference = type.objectFlags & ts.ObjectFlags.Reference;
  const target = (isReference ? (type as ts.TypeReference).target : type) as ts.InterfaceType;
  const declaration = declarationOf(reader, target);
  site.unit.uses.add(declaration.unit);
  if (!target.typeParameters) return referenceTo(declaration);
  const given = isReference ? reader.checker.getTypeArguments(type as ts.TypeReference) : [];
  const typeArguments = target.typeParameters.flatMap((parameter, position) =>
    isBufferParameter(reader, parameter) ? [] : reader.readType(given[position] ?? parameter, site),
  );
  const reference = referenceTo(declaration, typeArguments);
  const buffer = target.typeParameters
    .map((parameter, position) => ({ parameter, argument: given[position] ?? parameter }))
    .find(
      ({ parameter, argument }) =>
        isBufferParameter(reader, parameter) &&
        !argument.isTypeParameter() &&
        argument !== parameter.getConstraint(),
    );
  if (!buffer) return reference;
  const reason = `${describe(reader.checker, type)} takes a view of any kind of buffer`;
  return widened(reference, reason, "supplied");
}

function declarationOf(reader: Reader, type: ts.InterfaceType): ObjectDeclaration {
  const symbol = reader.checker.getMergedSymbol(type.symbol);
  const earlier = reader.named.get(symbol);
  if (earlier?.kind === "object") return earlier;
  const nodes = (symbol.declarations ?? []).filter(
    (node) => ts.isInterfaceDeclaration(node) || ts.isClassLike(node),
  );
  const identity = identityOf(reader, symbol, nodes);
  const known = reader.named.get(symbol);
  if (known?.kind === "object") return known;

  const { unit, name } = identity;
  const parameters = keptParameters(reader, type.typeParameters);
  const typeParameters = parameters.map((parameter) => parameterOf(reader, parameter));
  const declaration = emptyObject({ typeParameters, ...identity });
  declaration.reportItem = reader.report.open(name, nodes);
  declaration.isClass = isClassLike(reader.checker, type);
  reader.named.set(symbol, declaration);
  unit.declarations.push(declaration);
  reader.later(unit, () => {
    const site = siteAt(unit, name, nodes[0]);
    readTypeParameters(reader, type.typeParameters, site);
    fillObject(reader, declaration, type, site, true);
    readStatics(reader, declaration, symbol, site);
    declaration.subclassing = readSubclassing(reader, type, site);
  });
  return declaration;
}
