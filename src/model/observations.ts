/** What a run learnt from the file system. While all of it still holds, a new run would end the same. */
import { hash } from "node:crypto";
import fs from "node:fs";

const questions = {
  kind(file: string): string {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() ? "file" : stats?.isDirectory() ? "folder" : "";
  },
  realpath: (file: string): string => fs.realpathSync.native(file),
  digest: (file: string): string => digestOf(fs.readFileSync(file)),
} as const;

type Question = keyof typeof questions;

/** For each question, the answers by path. An answer is empty where the file system gave an error. */
export type Answers = Readonly<Record<Question, Map<string, string>>>;

export function digestOf(content: Buffer | string): string {
  return hash("sha1", content);
}

function answer(question: Question, file: string): string {
  try {
    return questions[question](file);
  } catch {
    return "";
  }
}

export function stillHold(answers: Answers): boolean {
  // Kinds come first, so that a file that has become a named pipe is not read.
  return (["kind", "realpath", "digest"] as const).every((question) =>
    [...answers[question]].every(([file, known]) => answer(question, file) === known),
  );
}

/** Asks the file system, and keeps the answers. */
export class Observations {
  readonly #answers: Answers = { kind: new Map(), realpath: new Map(), digest: new Map() };
  #isRepeatable = true;

  /** Absent if the run depends on more than these can say. */
  get answers(): Answers | undefined {
    return this.#isRepeatable ? this.#answers : undefined;
  }

  ask(question: Question, file: string): string {
    let known = this.#answers[question].get(file);
    if (known === undefined) this.#answers[question].set(file, (known = answer(question, file)));
    return known;
  }

  /** Notes the very bytes that the run uses, since the file may change while it runs. */
  noteContent(file: string, bytes: Buffer): void {
    const digest = digestOf(bytes);
    if ((this.#answers.digest.get(file) ?? digest) !== digest) this.#isRepeatable = false;
    this.#answers.digest.set(file, digest);
  }

  /** The run has searched a folder, which no question here repeats. */
  noteSearch(): void {
    this.#isRepeatable = false;
  }
}
