/** The C++ names of a scope's entries. */
import { cppIdentifier } from "../../cpp/escape.js";
import type { Entry } from "../../model/declarations.js";
import { moduleIdentifier } from "../../model/specifiers.js";
import { generatedNamespaces, type Namer } from "./namer.js";

export interface EntryNames {
  value?: string;
  types: string[];
  namespace?: string;
}

const givenNames = new WeakMap<Entry, EntryNames>();

/** What `nameEntries` called an entry; nothing before its unit is lowered. */
export function namesGivenTo(entry: Entry): EntryNames {
  return givenNames.get(entry) ?? { types: [] };
}

function isNamespace({ entries, sameNamespaceAs }: Entry): boolean {
  return entries !== undefined || sameNamespaceAs !== undefined;
}

function textOf({ name, isModule, value }: Entry): string {
  const text = isModule ? moduleIdentifier(name) : name;
  return !value && generatedNamespaces.includes(text) ? `${text} ` : text;
}

/**
 * A function or variable keeps the plain name, else a type, else a namespace; the other meanings
 * get a suffix. `reopened` gives the name of a namespace that an earlier unit began.
 */
export function nameEntries(
  entries: readonly Entry[],
  namer: Namer,
  reopened: (entry: Entry) => string | undefined = () => undefined,
): Map<Entry, EntryNames> {
  const names = new Map(entries.map((entry): [Entry, EntryNames] => [entry, { types: [] }]));
  const namesOf = (entry: Entry): EntryNames => names.get(entry) ?? { types: [] };
  const suffixOf = ({ type, value }: Entry): string =>
    value ? "_" : `_${type?.flavour ?? "class"}`;
  for (const entry of entries) if (entry.entries) namesOf(entry).namespace = reopened(entry);
  const needsNamespace = (entry: Entry): boolean =>
    isNamespace(entry) && namesOf(entry).namespace === undefined;

  const wanting = entries.filter(
    (entry) => !entry.isSecondaryName && (entry.value ?? entry.type ?? needsNamespace(entry)),
  );
  const byText = new Map(wanting.map((entry) => [textOf(entry), entry]));
  const plain = namer.claimAll(byText.keys(), (text) => {
    const entry = byText.get(text);
    return entry && !entry.type ? suffixOf(entry) : "_";
  });
  const given = new Set<string>();
  const take = (entry: Entry, suffix: string): string => {
    const name = plain.get(textOf(entry)) ?? "";
    if (given.has(name)) return namer.claim(name.replace(/_$/, "") + suffix);
    given.add(name);
    return name;
  };
  for (const entry of wanting) if (entry.value) namesOf(entry).value = take(entry, "_");
  for (const entry of wanting)
    if (entry.type) namesOf(entry).types.push(take(entry, `_${entry.type.flavour}`));
  for (const entry of wanting.filter(needsNamespace)) {
    const own = namesOf(entry);
    own.namespace = take(entry, "_class");
    // An enum or alias beside a namespace answers to both of its spellings.
    if (entry.type && !entry.value) own.types.push(take(entry, `_${entry.type.flavour}`));
  }

  for (const entry of entries.filter(({ isSecondaryName }) => isSecondaryName)) {
    const own = namesOf(entry);
    const name = cppIdentifier(textOf(entry));
    const isFree = !namer.has(name);
    if (entry.value && isFree) own.value = namer.claim(name);
    if (entry.type && (isFree || !entry.value))
      own.types.push(namer.claim(namer.has(name) ? `${name}_${entry.type.flavour}` : name));
    if (isNamespace(entry) && isFree)
      own.namespace = namer.claim(namer.has(name) ? `${name}_class` : name);
  }
  for (const [entry, own] of names) givenNames.set(entry, own);
  return names;
}
