import type { CppType } from "../../cpp/types.js";
import type { Parameter } from "../../model/declarations.js";
import { anyType, type Type, type TypeParameter } from "../../model/types.js";
import { isUndecided, literalObjectsIn, mentionsAnyOf, takesList } from "./spellings.js";

/**
 * The template parameters by which the runtime's `signature.h` infers and checks a call: the
 * signature `G_`, an `A<n>_` for each deduced argument, and the outcome `S_`.
 */
export function matchingParameters(
  own: readonly (readonly [TypeParameter, CppType])[],
  deduced: readonly Parameter[],
  receiver: { readonly pattern?: Type; readonly actual?: CppType },
  spell: (type: Type) => string,
): string[] {
  const bounds = own.map(([parameter, { text }], position) => {
    const { constraint = anyType, default: declared } = parameter;
    const { pattern, actual } = receiver;
    const fallback =
      pattern && actual && mentionsAnyOf([parameter], pattern)
        ? `jst::from_receiver<${position}, ${own.length}, ${spell(pattern)}, ${actual.text}, ${spell(declared ?? constraint)}>`
        : declared && spell(declared);
    const limits = fallback
      ? [spell(constraint), fallback]
      : parameter.constraint
        ? [spell(constraint)]
        : [];
    return `jst::bound<${[text, ...limits].join(", ")}>`;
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
