/** Tells clang to print `jst::ref<decl::Node>` as `js::Node`, in errors and in an editor. */
import type { CppAlias, CppItem, CppUnit } from "../cpp/syntax.js";
import { groupBy } from "../model/collections.js";
import { renderTemplate } from "./templates.js";

/** Clang holds each name against every other, so their cost grows with the square. */
const mostNames = 1_800;

type PrintedName = NonNullable<CppAlias["printsFor"]> & { readonly name: string };

/** Empty where the unit names no type. */
export function printedNamesText({ identifier, names, definitions }: CppUnit): string {
  const own = new Set(definitions.map((item) => item.kind === "struct" && item.name));
  const printed = [...printedNamesIn(names, "::tc::js")]
    .filter(({ declaration }) => own.delete(declaration))
    .slice(0, mostNames);
  const templates = [...groupBy(printed, ({ template }) => template)].map(([template, types]) => ({
    template,
    attributes: types.map(({ name }) => `clang::preferred_name(${name})`).join(",\n  "),
    types: types.map(({ declaration }) => `${template}<decl::${declaration}>`).join(",\n  "),
  }));
  return templates.length > 0 ? renderTemplate("printed-names.h", { identifier, templates }) : "";
}

function* printedNamesIn(items: readonly CppItem[], scope: string): Generator<PrintedName> {
  for (const item of items) {
    if (item.kind === "namespace") yield* printedNamesIn(item.items, `${scope}::${item.name}`);
    if (item.kind === "alias" && item.printsFor)
      yield { ...item.printsFor, name: `${scope}::${item.name}` };
  }
}
