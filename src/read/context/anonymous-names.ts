/** What anonymous types are called. */
import ts from "#typescript";
import { memoized, amended } from "../../model/collections.js";

import type { TypeDeclaration } from "../../model/declarations.js";
import { membersOf, type Type } from "../../model/types.js";
import { keyedTypeOf } from "../checker/internals.js";
import { literalsOf } from "../checker/questions.js";
import { qualifiedNameOf } from "../checker/syntax.js";
import { type Reader, type Site, within } from "./reader.js";

/**
 * Names a type after its alias, or `keyof T` as `T_key`, so that the name does not depend on where
 * the type is first used.
 */
export function siteOfAlias(reader: Reader, type: ts.Type, site: Site): Site {
  const keyed = type.aliasSymbol ? undefined : keyedTypeOf(type)?.symbol?.declarations?.[0];
  if (keyed && ts.isInterfaceDeclaration(keyed) && reader.units.unitOf(keyed) === site.unit) {
    return within({ ...site, name: qualifiedNameOf(keyed) }, "key");
  }
  const node = type.aliasTypeArguments ? undefined : type.aliasSymbol?.declarations?.[0];
  if (!node || reader.units.unitOf(node) !== site.unit) return site;
  return amended(site, { name: qualifiedNameOf(node), node });
}

/**
 * Records each place that spells an anonymous type. Each becomes a C++ name, so spelling the type
 * in one more place renames nothing.
 */
export function noteOtherNames(type: Type, { unit, name, node }: Site): void {
  // The DOM's places are left out: each name would add to every header's compile time.
  if (!node || unit.kind === "library") return;
  const declaration = soleAnonymousIn(type);
  if (declaration?.unit !== unit) return;
  const text = name.join(".");
  // An inherited member gives no second name under the type that inherits it.
  if (!text.startsWith(qualifiedNameOf(node).join("."))) return;
  (declaration.places ??= new Map()).set(text, name);
}

const soleAnonymousIn = memoized((type: Type): TypeDeclaration | undefined => {
  const anonymous = membersOf(type).flatMap((each) =>
    each.kind === "reference" && each.declaration.isAnonymous ? each.declaration : [],
  );
  return anonymous.length === 1 ? anonymous[0] : undefined;
});

/**
 * Text that tells an anonymous type from others in the same place: its discriminant's value, as in
 * `Shape_circle`, or else its keys.
 */
export function distinctionOf(reader: Reader, properties: readonly ts.Symbol[]): string {
  const few = properties.slice(0, 8).filter(({ name }) => !name.startsWith("__@"));
  for (const property of few.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))) {
    const literals = literalsOf(reader.checker.getTypeOfSymbol(property));
    if (literals?.length === 1) return String(literals[0]);
  }
  return few.map(({ name }) => name).join(" ");
}

const adopted = new WeakSet<object>();

/** An anonymous type takes the name of its first alias. */
export function adoptName(type: Type, site: Site): void {
  if (type.kind !== "reference" || type.typeArguments.size > 0) return;
  const { declaration } = type;
  if (!declaration.isAnonymous || declaration.unit !== site.unit || adopted.has(declaration))
    return;
  adopted.add(declaration);
  declaration.name = site.name;
}
