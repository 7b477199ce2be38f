import ts from "#typescript";
import type { EnumDeclaration } from "../../model/declarations.js";
import { referenceTo, type Type } from "../../model/types.js";
import { documentationOf } from "../checker/documentation.js";
import { identityOf } from "../context/identity.js";
import type { Reader, Site } from "../context/reader.js";

/** An enum, or one of its members. */
export function readEnumType(reader: Reader, type: ts.Type, site: Site): Type {
  const { symbol } = type;
  const node = symbol.valueDeclaration;
  const isMember = node !== undefined && ts.isEnumMember(node);
  const owner = isMember ? reader.checker.getSymbolAtLocation(node.parent.name) : symbol;
  const declaration = enumDeclarationOf(reader, owner ?? symbol);
  site.unit.uses.add(declaration.unit);
  return isMember
    ? { kind: "enumMember", declaration, key: symbol.name }
    : referenceTo(declaration);
}

export function enumDeclarationOf(reader: Reader, symbol: ts.Symbol): EnumDeclaration {
  const { checker, report } = reader;
  const known = (): EnumDeclaration | undefined => reader.named.get(symbol) as EnumDeclaration;
  const nodes = known() ? [] : (symbol.declarations ?? []).filter(ts.isEnumDeclaration);
  const identity = identityOf(reader, symbol, nodes);
  const made = known();
  if (made) return made;

  const path = reader.paths.of(symbol);
  const reportItem = report.open(identity.name, nodes);
  const members = new Map<string, EnumDeclaration["members"][number]>();
  for (const node of nodes.flatMap((each) => [...each.members])) {
    const key = checker.getSymbolAtLocation(node.name)?.name ?? node.name.getText();
    const member = {
      key,
      value: checker.getConstantValue(node),
      documentation: documentationOf([node]),
      reportItem: report.open([...identity.name, key], [node]),
    };
    const isUnknown = member.value === undefined && !path;
    if (isUnknown)
      member.reportItem.reason =
        "no module exports this enum, so the member's position is its value";
    if (!members.has(key))
      members.set(key, isUnknown ? { ...member, value: members.size } : member);
  }
  const declaration: EnumDeclaration = {
    kind: "enum",
    ...identity,
    typeParameters: [],
    members: [...members.values()],
    path,
    reportItem,
  };
  reader.named.set(symbol, declaration);
  identity.unit.declarations.push(declaration);
  return declaration;
}
