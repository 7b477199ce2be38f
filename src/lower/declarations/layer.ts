import type { CppItem, CppStruct } from "../../cpp/syntax.js";
import type { Namer } from "../names/namer.js";
import { withDelayedResults } from "./results.js";

/** A template over its base `B_`, which the runtime stacks with those of a type's ancestors. */
export function layer(
  name: string,
  members: readonly CppItem[],
  outerNames: Namer,
  base = "B_",
): CppStruct {
  const { items, template } = withDelayedResults(members, outerNames);
  const results = template.map((each) => `class ${each.name} = ${each.default}`);
  return {
    kind: "struct",
    template: ["class B_", ...results],
    name,
    base,
    isVersioned: true,
    items,
  };
}
