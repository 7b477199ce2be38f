import {
  hasTypeScriptExtension,
  specifierOfFile,
  specifierOfPackage,
} from "../model/specifiers.js";

/** The name of an input's header in `outDir`: `three.d.h`, `shop.d.h`, `react-dom_client.d.h`. */
export function inputHeaderName(text: string): string {
  const name = hasTypeScriptExtension(text)
    ? specifierOfFile(text)
    : specifierOfPackage(text).replace(/^@/, "");
  return `${name.replace(/[^\p{L}\p{M}\p{N}_.+-]/gu, "_")}.d.h`;
}
