import { expect, test } from "vitest";
import { workFolder, writeTree } from "../support/folders.js";
import { faultOf, isValid, verdictsOn } from "./judge.js";
import { drawRound } from "./round.js";
import { compilerCrash, runCpp } from "./run-cpp.js";

const firstSeed = Number(process.env.TYPESCRIPTEN_SEED ?? 1);
const minutes = Number(process.env.TYPESCRIPTEN_MINUTES ?? 0);
/** Starting the compilers costs as much as a hundred calls do, so one program holds many. */
const callsPerRound = 240;

interface Tally {
  calls: number;
  inTypeScript: number;
  inBoth: number;
  readonly findings: string[];
}

async function playRound(seed: number, tally: Tally): Promise<void> {
  const round = drawRound(seed, callsPerRound);
  const folder = writeTree(workFolder("differential"), { "input.d.ts": round.declarations });
  const { received, diagnosed } = await runCpp(round, folder);
  const verdicts = verdictsOn(round, received, folder);
  const refused: string[] = [];
  for (const [number, { declaration, cpp }] of round.calls.entries()) {
    const own = verdicts[number] ?? [];
    const sent = received.get(number);
    tally.calls++;
    tally.inTypeScript += Number(isValid(own));
    tally.inBoth += Number(isValid(own) && sent !== undefined);
    const diagnosis = diagnosed.get(number);
    const crash = diagnosis === compilerCrash ? diagnosis : undefined;
    const fault = sent === undefined ? crash : faultOf(sent, own);
    const lines = [`seed ${seed}, call ${number}`, declaration, cpp];
    if (sent === undefined && (isValid(own) || diagnosis))
      refused.push([...lines, diagnosis ?? ""].join("\n  "));
    if (fault === undefined) continue;
    const mentioned = withMentioned(`${declaration} ${cpp}`, [
      ...round.declarations.split("\n"),
      ...round.lambdas,
    ]);
    tally.findings.push([...lines, fault, ...mentioned].join("\n  "));
    process.stdout.write(`${tally.findings.at(-1)}\n`);
  }
  writeTree(folder, { "refused.txt": refused.join("\n") });
}

/** The lines that declare the numbered names in `text`, and those that these mention in turn. */
function withMentioned(text: string, lines: readonly string[]): string[] {
  const names = new Set(text.match(/\b(Type|handle|lambda)\d+\b/g));
  return [...names].flatMap((name) => {
    const line =
      lines.find((each) => new RegExp(`(interface|function|auto) ${name}\\b`).test(each)) ?? "";
    return [line, ...withMentioned(line.replaceAll(new RegExp(`\\b${name}\\b`, "g"), ""), lines)];
  });
}

test(
  "C++ accepts only the calls that tsc does, and sends the same values",
  { timeout: 0 },
  async () => {
    const start = Date.now();
    const tally: Tally = { calls: 0, inTypeScript: 0, inBoth: 0, findings: [] };
    let rounds = 0;
    do {
      const seed = firstSeed + rounds++;
      await playRound(seed, tally);
      const { calls, inTypeScript, inBoth, findings } = tally;
      if (minutes > 0)
        process.stdout.write(
          `${((Date.now() - start) / 60_000).toFixed(1)} min, round ${rounds} (seed ${seed}): ${calls} calls, ` +
            `${inTypeScript} accepted by tsc, ${inBoth} by both, ${findings.length} findings\n`,
        );
    } while (Date.now() - start < minutes * 60_000);

    expect(tally.findings.length, "the findings are printed above").toBe(0);
    // Without these, a C++ that refused everything, or calls that were all valid, would pass.
    expect(tally.inBoth / tally.inTypeScript).toBeGreaterThan(0.8);
    expect(1 - tally.inTypeScript / tally.calls).toBeGreaterThan(0.15);
  },
);

test("a value that differs and a call that tsc refuses are findings", () => {
  expect(faultOf("[0.5]", [{ error: "no" }, { received: "[0.5]" }])).toBeUndefined();
  expect(faultOf("[5]", [{ received: "[0.5]" }])).toContain("TypeScript [0.5]");
  expect(faultOf("[5]", [{ error: "not assignable" }])).toContain("tsc refuses it");
});
