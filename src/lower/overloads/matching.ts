import type { CppTemplateParameter } from "../../cpp/syntax.js";
import type { CppType } from "../../cpp/types.js";
import { anyType, type Type, type TypeParameter } from "../../model/types.js";
import type { LambdaPlan } from "./lambda-overloads.js";
import type { PlannedParameter } from "./overloads.js";
import { mentionsAnyOf, takesBraces } from "./spellings.js";

export interface DeducedType {
  readonly name: string;
  /** The aggregate for braces, where it is known without inference. */
  readonly fields?: string;
}

/**
 * The template parameters by which the runtime's `signature.h` infers and checks a call: the
 * signature `G_`, one for each deduced argument, and the outcome `S_`.
 */
export function matchingParameters(
  own: readonly (readonly [TypeParameter, CppType])[],
  deduced: ReadonlyMap<PlannedParameter, DeducedType>,
  receiver: { readonly pattern?: Type; readonly actual?: CppType },
  spell: (type: Type) => string,
  lambdas?: LambdaPlan,
): CppTemplateParameter[] {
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
  const patterns = [...deduced.keys()].map(({ type, kind, isUnconverted }) => {
    const taken = isUnconverted ? `jst::unconverted<${spell(type)}>` : spell(type);
    return kind === "rest" ? `jst::rest<${taken}>` : taken;
  });
  const signature = `jst::signature<${[`jst::list<${bounds.join(", ")}>`, ...patterns].join(", ")}>`;
  const template: CppTemplateParameter[] = [
    // Clangd completes the fields of a default only if it is the aggregate itself.
    ...[...deduced.values()].flatMap(({ name, fields }) =>
      fields ? { name, default: fields } : [],
    ),
    { name: "G_", default: lambdas ? `jst::${lambdas.when}<${signature}>` : signature },
  ];
  const given = ["G_"];
  for (const [parameter, { name, fields }] of deduced) {
    const isRest = parameter.kind === "rest";
    if (!fields)
      template.push(
        isRest ? { kind: "class...", name } : { name, default: whenNotDeduced(parameter, given) },
      );
    given.push(isRest ? `${name}...` : name);
  }
  const outcome = `typename jst::match<${given.join(", ")}>::outcome::type`;
  return [...template, { name: "S_", default: outcome }];
}

/** The type of an argument that is written in braces or left out. */
function whenNotDeduced(
  { kind, type, hasListRival }: PlannedParameter,
  earlier: readonly string[],
): string | undefined {
  const braces = `typename jst::braces<${earlier.join(", ")}>::${hasListRival ? "named" : "type"}`;
  if (takesBraces(type)) return braces;
  if (kind !== "optional") return undefined;
  return hasListRival ? "jst::in<jst::never>" : braces;
}
