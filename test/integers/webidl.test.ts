import { expect, test } from "vitest";
import { compile } from "../../src/compile.js";
import type { CppFunction, CppItem, CppStruct } from "../../src/cpp/syntax.js";
import { type SpecifiedMember, specifiedMembers } from "./specifications.js";

const integer = "(?:unsigned |signed )?(?:long long|short|char)|unsigned|int";

/** The integer in a spelt type, "double" for any other number, and else nothing. */
function numberIn(text = ""): string | undefined {
  const marked = new RegExp(`(?:^|integer<)(${integer})(?:$|[,>])`).exec(text);
  const isNumber =
    /^(jst::in<)?(double|alias::(?=.*double)((double|null|undefined)(_or_)?)+(_\w{4})?)($|[,>])/;
  return marked?.[1] ?? (isNumber.test(text) ? "double" : undefined);
}

function structsIn(items: readonly CppItem[]): CppStruct[] {
  return items.filter((item) => item.kind === "struct");
}

/** Each number of a function, with the members of WebIDL that describe it. */
function numbersOf(declared: CppFunction, overloads: readonly SpecifiedMember[]) {
  const result = /^jst::\w+<(jst::maybe_integer<[^>]*>|[^,>]*)/.exec(declared.expression)?.[1];
  const isAttribute = overloads.every(({ kind }) => kind !== "operation" && kind !== "constructor");
  const all = overloads.flatMap(({ parameters }) => parameters);
  return [
    { place: "", text: declared.isConstexpr ? declared.result?.text : result, rivals: overloads },
    ...declared.parameters.map(({ name, type }) => ({
      place: `(${name})`,
      text: type.text,
      rivals: isAttribute ? overloads : all.filter((each) => each.name === name),
    })),
  ];
}

test("each number of lib.dom is the integer that WebIDL declares, or else a double", async () => {
  const specified = await specifiedMembers();
  const dom = compile({ inputs: ["lib.dom"], integers: true }).units.find(
    ({ unit }) => unit.kind === "library",
  );
  const checked = new Map<string, string>();
  const wrong: string[] = [];
  const check = (place: string, text: string | undefined, rivals: readonly SpecifiedMember[]) => {
    const actual = numberIn(text);
    if (actual === undefined || rivals.length === 0) return;
    const integers = rivals.flatMap((each) => each.integer ?? []);
    // Overloads may give one name to two widths.
    const allowed = new Set(integers).size === 1 ? integers : [...integers, "double"];
    checked.set(place, actual);
    if (!allowed.includes(actual)) wrong.push(`${place} is ${actual}, not ${allowed[0]}`);
  };
  const named = (owner: string, name: string): SpecifiedMember[] =>
    specified.get(owner)?.filter((each) => each.name === name.replace(/_$/, "")) ?? [];

  for (const { name: owner, items } of structsIn(dom?.definitions ?? [])) {
    for (const item of structsIn(items).flatMap((layer) => layer.items)) {
      if (item.kind !== "function") continue;
      const name = item.role === "constructor" ? "constructor" : item.name;
      for (const { place, text, rivals } of numbersOf(item, named(owner, name)))
        check(`${owner}.${name}${place}`, text, rivals);
    }
  }
  for (const { name: owner, items } of structsIn(dom?.fields ?? [])) {
    for (const item of items.flatMap((each) => (each.kind === "anyOrder" ? each.items : each))) {
      const field = item.kind === "statement" && /^(jst::in<.*>) (\w+)/.exec(item.text);
      if (field) check(`${owner}{${field[2]}}`, field[1], named(owner, field[2] ?? ""));
    }
  }

  expect(wrong).toEqual([]);
  expect([...checked.values()].filter((type) => type !== "double").length).toBeGreaterThan(3000);
  expect(Object.fromEntries(checked)).toMatchObject({
    "Blob.size": "unsigned long long",
    "DOMRect.width": "double",
    "HTMLInputElement.selectionStart": "unsigned",
    "ImageData.constructor(sw)": "unsigned",
    "MouseEvent.button": "short",
    "MouseEventInit{buttons}": "unsigned short",
    "WebGLRenderingContextBase.viewport(x)": "int",
  });
});
