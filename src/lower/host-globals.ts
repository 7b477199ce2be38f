/**
 * `js::console()` and the timers, for a program whose headers do not declare them.
 *
 * They stand in a namespace that `tc::js` only uses, so any declared `js::console` hides them, in
 * whichever order the headers are included. After `using namespace tc::js` nothing is hidden, so a
 * header that declares such a name also emits a marker, which switches the stand-in off.
 */
import { type CppItem, type CppUnit, statement } from "../cpp/syntax.js";
import { hostGlobalNames } from "../model/host-unit.js";

function tagOf(name: string): string {
  return `jst_global_${name}`;
}

export function asStandIns(unit: CppUnit): CppUnit {
  const items = unit.names.map((item): CppItem => {
    if (item.kind !== "function") return item;
    const unlessDeclared = [
      { name: "jst_tag", default: `${tagOf(item.name)}*` },
      { kind: "decltype(jst_stand_in(jst_tag()))", default: "0" },
    ];
    return { ...item, template: [...item.template, ...unlessDeclared] };
  });
  return {
    ...unit,
    names: [
      ...hostGlobalNames.map((name) => statement(`struct ${tagOf(name)}`)),
      statement("int jst_stand_in(...)"),
      { kind: "namespace", name: "jst_host", items },
      statement("using namespace jst_host"),
    ],
  };
}

/** A marker gives `void`, which the stand-in's last template parameter cannot be. */
export function withMarkers(unit: CppUnit): CppUnit {
  const markers = hostGlobalNames
    .filter((name) => unit.names.some((item) => item.kind === "function" && item.name === name))
    .map((name) => statement(`void jst_stand_in(struct ${tagOf(name)}*)`));
  return { ...unit, names: [...unit.names, ...markers] };
}
