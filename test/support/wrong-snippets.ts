/** Lines of a test program that must not compile. */
export interface WrongSnippet {
  readonly name: string;
  readonly expectedText: string;
  readonly firstLine: number;
  readonly lastLine: number;
}

/** Finds each `#if WRONG(name, "text")` … `#else` … `#endif`. */
export function findWrongSnippets(source: string): WrongSnippet[] {
  const lineAt = (offset: number): number => source.slice(0, offset).split("\n").length;
  return [...source.matchAll(/^#if WRONG\b.*/gm)].map(({ 0: line, index }) => {
    const match = /^#if WRONG\((\w+),[\s\\]*(".+")\)\n[^]*?^#(else|endif)/m.exec(
      source.slice(index),
    );
    if (match?.index !== 0 || match[3] !== "else") {
      throw new Error(
        `${line}: expected #if WRONG(name, "text"), and a twin that compiles after #else`,
      );
    }
    const [whole, name = "", text = ""] = match;
    return {
      name,
      expectedText: JSON.parse(text) as string,
      firstLine: lineAt(index),
      lastLine: lineAt(index + whole.length),
    };
  });
}

export function pointsInto(error: string, { firstLine, lastLine }: WrongSnippet): boolean {
  return [...error.matchAll(/main\.cpp:(\d+):/g)].some(
    ([, line]) => firstLine < Number(line) && Number(line) < lastLine,
  );
}
