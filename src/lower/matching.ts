import type { Parameter } from "../model/declarations.js";
import { anyType, type Type, type TypeParameter } from "../model/types.js";
import type { CppType } from "./cpp-types.js";
import { isUndecided, literalObjectsIn, takesList } from "./spellings.js";

/**
 * The template parameters by which the runtime's `signature.h` infers and checks a call: the
 * signature `G_`, an `A<n>_` for each deduced argument, and the outcome `S_`.
 */
export function matchingParameters(
  own: readonly (readonly [TypeParameter, CppType])[],
  deduced: readonly Parameter[],
  spell: (type: Type) => string,
): string[] {
  const bounds = own.map(([{ constraint, default: fallback }, { text }]) => {
    const limits = fallback ? [constraint ?? anyType, fallback] : constraint ? [constraint] : [];
    return `jst::bound<${[text, ...limits.map(spell)].join(", ")}>`;
  });
  const patterns = deduced.map(({ type, kind }) =>
    kind === "rest" ? `jst::rest<${spell(type)}>` : spell(type),
  );
  const template = [
    `class G_ = jst::signature<${[`jst::list<${bounds.join(", ")}>`, ...patterns].join(", ")}>`,
  ];
  const given = ["G_"];
  for (const [position, { kind, type }] of deduced.entries()) {
    const takesBraces =
      kind === "optional" ||
      isUndecided(type) ||
      takesList(type) ||
      literalObjectsIn(type).length > 0;
    const fallback = takesBraces ? ` = typename jst::braces<${given.join(", ")}>::type` : "";
    template.push(kind === "rest" ? `class... A${position}_` : `class A${position}_${fallback}`);
    given.push(kind === "rest" ? `A${position}_...` : `A${position}_`);
  }
  return [...template, `class S_ = typename jst::match<${given.join(", ")}>::outcome::type`];
}
