import ts from "#typescript";
import type { Documentation } from "../model/declarations.js";
import { ownJsDocOf } from "./internals.js";

/** The JSDoc of the first declaration that has one. */
export function documentationOf(nodes: readonly ts.Node[] = []): Documentation | undefined {
  for (const node of nodes) {
    const comment = ownJsDocOf(ts.isVariableDeclaration(node) ? node.parent.parent : node);
    if (!comment) continue;
    const text = node
      .getSourceFile()
      .text.slice(comment.pos + "/**".length, comment.end - "*/".length)
      .replace(/\r\n?/g, "\n")
      .replace(/^[ \t]*\* ?/gm, "")
      .trim();
    const tag = comment.tags?.find(ts.isJSDocDeprecatedTag);
    const deprecated = tag && (ts.getTextOfJSDocComment(tag.comment) ?? "").replace(/\s+/g, " ");
    return { text, deprecated };
  }
  return undefined;
}
