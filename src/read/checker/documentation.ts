import ts from "#typescript";
import type { Documentation } from "../../model/declarations.js";
import { signatureTextOf } from "./signature-text.js";

/** The JSDoc of a member, variable or signature, with the text of its first declaration. */
export function documentationWithSignature(
  nodes: readonly ts.Node[] = [],
): Documentation | undefined {
  const first = nodes.find(declaresValue);
  // A setter may take more than its getter gives, so both are shown.
  const shown = first && ts.isAccessor(first) ? nodes.filter(ts.isAccessor).slice(0, 2) : [first];
  const signature = shown.flatMap((node) => signatureTextOf(node) ?? []).join("; ");
  return signature ? { text: "", ...documentationOf(nodes), signature } : documentationOf(nodes);
}

/** The JSDoc of a name's type or namespace, with the head of the type's declaration. */
export function documentationOfType(nodes: readonly ts.Node[]): Documentation | undefined {
  const others = nodes.filter((node) => !ts.isFunctionDeclaration(node));
  const signature = signatureTextOf(others.find(declaresType));
  return signature ? { text: "", ...documentationOf(others), signature } : documentationOf(others);
}

function declaresType(node: ts.Node): boolean {
  return (
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isEnumDeclaration(node)
  );
}

function declaresValue(node: ts.Node): boolean {
  return !(
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isModuleDeclaration(node)
  );
}

/** The JSDoc of the first declaration that has one. */
export function documentationOf(nodes: readonly ts.Node[] = []): Documentation | undefined {
  for (const node of nodes) {
    const comment = jsDocBefore(ts.isVariableDeclaration(node) ? node.parent.parent : node);
    if (comment === undefined) continue;
    const text = comment
      .slice("/**".length, -"*/".length)
      .replace(/^[ \t]*\* ?/gm, "")
      .trim();
    return { text, deprecated: text.includes("@deprecated") ? deprecationIn(text) : undefined };
  }
  return undefined;
}

function jsDocBefore(node: ts.Node): string | undefined {
  if (node.pos < 0 || ts.isSourceFile(node)) return undefined;
  const { text } = node.getSourceFile();
  const isJsDoc = ({ pos }: ts.CommentRange): boolean =>
    text.startsWith("/**", pos) && text[pos + "/**".length] !== "/";
  const range =
    ts.getLeadingCommentRanges(text, node.pos)?.findLast(isJsDoc) ??
    (ts.isParameter(node) || ts.isExportSpecifier(node)
      ? ts.getTrailingCommentRanges(text, node.pos)?.findLast(isJsDoc)
      : undefined);
  return range && text.slice(range.pos, range.end);
}

/** The text after `@deprecated`, up to the next tag. An `@` between backticks starts no tag. */
function deprecationIn(text: string): string | undefined {
  const parts = text.match(/(?:`[^`\n]*`|(?<=\S)@|[^@])+|@/g) ?? [];
  const tag = parts.find((part, i) => parts[i - 1] === "@" && /^deprecated(?![\w-])/.test(part));
  return tag?.slice("deprecated".length).replace(/\s+/g, " ").trim();
}
