/** `--explain`: how a TypeScript name is written in C++. */
import { namesGivenTo } from "../lower/names/public-names.js";
import type { Documentation, Member, Signature, Unit } from "../model/declarations.js";
import { isHostUnit } from "../model/host-unit.js";
import { allSubjects, findSubjects } from "./search.js";
import { declarationOf, entrySubjects, reachedFrom, type Subject } from "./subjects.js";
import { TypeText } from "./type-text.js";

/** A name such as `length` is a member of dozens of types. */
const mostShown = 6;

/** One declaration: its text, the ways in which C++ uses it, and what the report says of it. */
interface Form {
  readonly documentation?: Documentation;
  readonly spellings: readonly string[];
  readonly dropped?: string;
}

/** `units` have been lowered, which names their entries. Throws `InputError`. */
export function explanationOf(name: string, units: readonly Unit[]): string {
  const declared = new Set(
    units.flatMap((unit) => (isHostUnit(unit) ? [] : unit.entries.map((entry) => entry.name))),
  );
  const entries = [
    ...units.filter(({ isInput }) => isInput),
    ...units.filter(({ isInput }) => !isInput),
  ].flatMap((unit) =>
    unit.entries.filter((entry) => !isHostUnit(unit) || !declared.has(entry.name)),
  );
  const all = allSubjects(entrySubjects(entries, [], "js::"));
  const types = new TypeText(all);
  const found = findSubjects(name, all);
  const others = found.slice(mostShown).map(({ path }) => path.join("."));
  return [
    ...found.slice(0, mostShown).map((subject) => subjectText(subject, types)),
    ...(others.length > 0 ? [`Also: ${abridged(others)}\n`] : []),
  ].join("\n");
}

function subjectText(subject: Subject, types: TypeText): string {
  const { path } = subject;
  const isInherited =
    subject.kind === "member" && subject.isInherited && !subject.owner.isAnonymous;
  const title = path.join(".") + (isInherited ? ` (from ${subject.owner.name.join(".")})` : "");
  return `${title}\n${formsOf(subject, types).map(formText).join("\n")}`;
}

function formText({ documentation, spellings, dropped }: Form): string {
  const { signature, widened, deprecated } = documentation ?? {};
  const status = dropped ? `dropped: ${dropped}` : widened ? `widened: ${widened}` : "exact";
  const rows = [
    ["TypeScript", signature],
    ...spellings.map((text, position) => [position === 0 ? "C++" : "", text]),
    ["Status", status],
    ["Deprecated", deprecated === "" ? "yes" : deprecated],
  ];
  return rows.map(([label = "", text]) => (text ? `  ${label.padEnd(12)}${text}\n` : "")).join("");
}

function formsOf(subject: Subject, types: TypeText): Form[] {
  switch (subject.kind) {
    case "dropped":
      return [{ spellings: [], dropped: subject.item.reason }];
    case "enumerator": {
      const { key, value, documentation, reportItem } = subject.member;
      const signature = value === undefined ? key : `${key} = ${JSON.stringify(value)}`;
      const noted = { text: "", ...documentation, signature, widened: reportItem.reason };
      return [{ documentation: noted, spellings: [subject.spelling] }];
    }
    case "member":
      return memberForms(subject.member, subject.callee, types);
    case "entry":
      return entryForms(subject, types);
  }
}

function memberForms(member: Omit<Member, "key">, callee: string, types: TypeText): Form[] {
  const { read, write, calls, documentation } = member;
  if (!read && !write) return callForms(calls, callee, types);
  const callsInOneStep = calls.filter(({ parameters }) => parameters.length > 0);
  const spellings = [
    ...(read ? [`${callee}() -> ${types.of(read)}`] : []),
    ...(write ? [`${callee}(${types.of(write)} value)`] : []),
    ...callsInOneStep.map((call) => callee + types.ofSignature(call)),
  ];
  return [{ documentation, spellings }];
}

function callForms(
  calls: readonly Signature[],
  callee: string,
  types: TypeText,
  tag?: string,
): Form[] {
  return calls
    .filter(({ isAbstract }) => !(tag && isAbstract))
    .map((call) => ({
      documentation: call.documentation,
      spellings: [callee + types.ofSignature(call, tag)],
    }));
}

function entryForms(subject: Subject & { kind: "entry" }, types: TypeText): Form[] {
  const { entry, scope } = subject;
  const {
    value,
    types: [typeName],
    namespace,
  } = namesGivenTo(entry);
  const tag = "jst::create_js_object";
  const forms: Form[] = [];
  if (entry.type && typeName !== undefined) {
    const { typeParameters, type, flavour } = entry.type;
    const parameters = typeParameters.map(({ name }) => name).join(", ");
    const own = `${scope}${typeName}${parameters && `<${parameters}>`}`;
    const target = flavour === "alias" ? types.of(type) : own;
    const spelling = target === own || target === "auto" ? own : `${own} = ${target}`;
    forms.push({ documentation: entry.documentation, spellings: [spelling] });
    const declaration = declarationOf(type);
    if (declaration?.kind === "object") {
      // The type arguments of the class stand before the parentheses, so the constructor has none.
      const constructs = (declaration.value?.constructs ?? []).map((each) => ({
        ...each,
        typeParameters: [],
      }));
      forms.push(
        ...callForms(constructs, own, types, tag),
        ...callForms(declaration.calls, "x", types),
      );
    }
  }
  if (entry.value && value !== undefined) {
    forms.push(
      ...memberForms(entry.value, scope + value, types),
      ...callForms(entry.value.constructs, scope + value, types, tag),
    );
  }
  if (namespace !== undefined) {
    const contents = reachedFrom(subject).map(({ path }) => path.at(-1) ?? "");
    forms.push({
      spellings: [`namespace ${scope}${namespace}`, `holds ${abridged(contents) || "nothing"}`],
    });
  }
  return forms;
}

function abridged(names: readonly string[], most = 12): string {
  const more = names.length > most ? ` and ${names.length - most} more` : "";
  return names.slice(0, most).join(", ") + more;
}
