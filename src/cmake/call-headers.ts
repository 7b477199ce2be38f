import { createHash } from "node:crypto";
import path from "node:path";
import type { FileToWrite } from "../cli/write-files.js";
import { inputHeaderName } from "../emit/file-names.js";
import { renderTemplate } from "../emit/templates.js";
import type { Call } from "./request.js";

/**
 * For each call, a header that includes those of its inputs. Ninja learns only of these files, so
 * each carries a digest of all that it includes, and changes when any of that does.
 */
export function callHeaders(
  calls: readonly Call[],
  outDir: string,
  generated: readonly FileToWrite[],
): FileToWrite[] {
  const texts = new Map(generated.map((file) => [file.path, file.text.toString()]));
  return calls.map(({ header, inputs }) => {
    const included = inputs.map((input) => path.join(outDir, inputHeaderName(input)));
    const includes = included.map((file) =>
      path.relative(path.dirname(header), file).replaceAll(path.sep, "/"),
    );
    return {
      path: header,
      text: renderTemplate("call-header.h", { includes, digest: digestOf(included, texts) }),
    };
  });
}

function digestOf(headers: readonly string[], texts: ReadonlyMap<string, string>): string {
  const hash = createHash("sha256");
  const reached = new Set(headers);
  for (const header of reached) {
    const text = texts.get(header) ?? "";
    hash.update(text);
    for (const [, name = ""] of text.matchAll(/^#include "(.+)"/gm)) {
      reached.add(path.resolve(path.dirname(header), name));
    }
  }
  return hash.digest("hex").slice(0, 16);
}
