/** Pairs of lib.dom's types, and whether TypeScript assigns the first to the second. */
import path from "node:path";
import ts from "#typescript";
import { cppIdentifier } from "../../src/cpp/escape.js";
import { groupBy } from "../../src/model/collections.js";
import { writeTree } from "../support/folders.js";
import type { Dice } from "./dice.js";

interface Spelt {
  readonly ts: string;
  readonly cpp: string;
}

interface Sample extends Spelt {
  readonly type: ts.Type;
  /** Of an instance of a generic type: that type's name. */
  readonly template?: string;
}

export interface Pair {
  readonly group: string;
  readonly from: Spelt;
  readonly to: Spelt;
  readonly isAssignable: boolean;
}

const options = { strict: true, types: [] };

const named = (name: string): Spelt => ({ ts: name, cpp: `js::${cppIdentifier(name)}` });

const typeArguments: readonly Spelt[] = [
  ...["Node", "Element", "HTMLCanvasElement", "Blob", "File", "string"].map(named),
  { ts: "string | Blob", cpp: "jst::union_t<js::string, js::Blob>" },
];

/** Generic types of the ES library that lib.dom's signatures are full of. */
const collections = ["Array", "ReadonlyArray", "Promise", "Iterable", "Set"];

/** Each interface and alias of lib.dom, and some instances of each that is generic. */
function spellDomTypes(dice: Dice): (Spelt & { template?: string })[] {
  const file = path.join(path.dirname(ts.getDefaultLibFilePath(options)), "lib.dom.d.ts");
  const source = ts.createSourceFile(file, ts.sys.readFile(file) ?? "", ts.ScriptTarget.Latest);
  const arities = new Map(collections.map((name) => [name, 1]));
  for (const node of source.statements) {
    if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
      arities.set(node.name.text, node.typeParameters?.length ?? 0);
  }
  // An alias that shares its name with a variable has another one in C++.
  const variables = source.statements
    .filter(ts.isVariableStatement)
    .flatMap((node) => node.declarationList.declarations);
  for (const { name } of source.statements.filter(ts.isTypeAliasDeclaration)) {
    if (variables.some((each) => each.name.getText(source) === name.text))
      arities.delete(name.text);
  }
  return [...arities].flatMap(([name, arity]) => {
    if (arity === 0) return named(name);
    return typeArguments.map((first) => {
      const given = [first, ...dice.several(arity - 1, arity - 1, () => dice.pick(typeArguments))];
      const spell = (language: keyof Spelt): string =>
        `${named(name)[language]}<${given.map((each) => each[language]).join(", ")}>`;
      return { ts: spell("ts"), cpp: spell("cpp"), template: name };
    });
  });
}

/** Leaves out the instances that break a constraint. */
function checkTypes(dice: Dice, folder: string): { checker: ts.TypeChecker; samples: Sample[] } {
  const spelt = spellDomTypes(dice);
  const text = spelt.map((each, i) => `type Sample${i} = ${each.ts};\n`).join("");
  const file = path.join(writeTree(folder, { "samples.ts": text }), "samples.ts");
  const program = ts.createProgram([file], options);
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const errors = program.getSemanticDiagnostics(source);
  const samples = (source?.statements ?? []).flatMap((node, i) => {
    const isValid = !errors.some(({ start = 0 }) => node.pos <= start && start < node.end);
    const each = spelt[i];
    return each && isValid ? { ...each, type: checker.getTypeAtLocation(node) } : [];
  });
  return { checker, samples };
}

/** Two types taken at random are almost never related, so most groups look for harder pairs. */
export function drawDomPairs(dice: Dice, perGroup: number, folder: string): Pair[] {
  const { checker, samples } = checkTypes(dice, folder);
  const instances = samples.filter(({ template }) => template !== undefined);
  const byTemplate = groupBy(instances, ({ template }) => template);
  const keysOf = ({ type }: Sample): string[] => type.getProperties().map(({ name }) => name);
  const byKey = groupBy(
    samples.flatMap((sample) => keysOf(sample).map((key) => ({ key, sample }))),
    ({ key }) => key,
  );
  type Drawn = readonly [from: Sample, to: Sample];
  const sharingAKey = (targets: readonly Sample[]): Drawn | undefined => {
    const to = dice.pick(targets);
    const keys = keysOf(to);
    return keys.length > 0 ? [dice.pick(byKey.get(dice.pick(keys)) ?? []).sample, to] : undefined;
  };
  const assignable = (): Drawn | undefined => {
    const pair = sharingAKey(samples);
    return pair && checker.isTypeAssignableTo(pair[0].type, pair[1].type) ? pair : undefined;
  };
  const groups: Record<string, () => Drawn | undefined> = {
    "any two": () => [dice.pick(samples), dice.pick(samples)],
    "with a key in common": () => sharingAKey(samples),
    "assignable for tsc": assignable,
    "those reversed": () => {
      const pair = assignable();
      return pair && [pair[1], pair[0]];
    },
    "of one generic type": () => {
      const from = dice.pick(instances);
      return [from, dice.pick(byTemplate.get(from.template) ?? [])];
    },
    "to a generic type": () => sharingAKey(instances),
  };

  const drawn = new Set<string>();
  return Object.entries(groups).flatMap(([group, draw]) => {
    const pairs: Pair[] = [];
    while (pairs.length < perGroup) {
      const [from, to] = draw() ?? [];
      if (!from || !to || from === to || drawn.has(`${from.ts} ${to.ts}`)) continue;
      drawn.add(`${from.ts} ${to.ts}`);
      pairs.push({ group, from, to, isAssignable: checker.isTypeAssignableTo(from.type, to.type) });
    }
    return pairs;
  });
}
