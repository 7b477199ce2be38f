import ts from "#typescript";
import { memoized } from "../../model/collections.js";
import type { Documentation } from "../../model/declarations.js";
import { signatureTextOf } from "./signature-text.js";

/** The JSDoc of a member, variable or signature, with the text of its first declaration. */
export function documentationWithSignature(
  nodes: readonly ts.Node[] = [],
): Documentation | undefined {
  const first = nodes.find(declaresValue);
  // A setter may take more than its getter gives, so both are shown.
  const signature =
    first && ts.isAccessor(first)
      ? nodes
          .filter(ts.isAccessor)
          .slice(0, 2)
          .flatMap((node) => signatureTextOf(node) ?? [])
          .join("; ")
      : first && signatureTextOf(first);
  return documentationOf(nodes, signature);
}

/** The JSDoc of a name's type or namespace, with the head of the type's declaration. */
export function documentationOfType(nodes: readonly ts.Node[]): Documentation | undefined {
  const others = nodes.filter((node) => !ts.isFunctionDeclaration(node));
  const first = others.find(declaresType);
  return documentationOf(others, first && signatureTextOf(first));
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

/** The JSDoc of the first declaration that has one. Each call gives a new object, for passes to change. */
export function documentationOf(
  nodes: readonly ts.Node[] = [],
  signature?: string,
): Documentation | undefined {
  const documented = nodes.find(jsDocOf);
  const jsDoc = documented && jsDocOf(documented);
  if (!jsDoc && !signature) return undefined;
  return {
    text: jsDoc?.text ?? "",
    deprecated: jsDoc?.deprecated,
    signature: signature || undefined,
    widened: undefined,
  };
}

const jsDocOf = memoized((node: ts.Node): Documentation | undefined => {
  const comment = jsDocBefore(ts.isVariableDeclaration(node) ? node.parent.parent : node);
  if (comment === undefined) return undefined;
  const text = comment
    .slice("/**".length, -"*/".length)
    .replace(/^[ \t]*\* ?/gm, "")
    .trim();
  return { text, deprecated: text.includes("@deprecated") ? deprecationIn(text) : undefined };
});

const jsDocOnNewLine = /\n[ \t\n]*\/\*\*(?!\/)/y;
const tokenAfterSpace = /[ \t\n]*[\w"[(]/y;

function matchesAt(pattern: RegExp, text: string, position: number): boolean {
  pattern.lastIndex = position;
  return pattern.test(text);
}

function jsDocBefore(node: ts.Node): string | undefined {
  if (node.pos < 0 || ts.isSourceFile(node)) return undefined;
  const { text } = node.getSourceFile();
  // TypeScript's scanner goes letter by letter, and comments are most of lib.dom.
  if (matchesAt(tokenAfterSpace, text, node.pos)) return undefined;
  if (matchesAt(jsDocOnNewLine, text, node.pos)) {
    const start = jsDocOnNewLine.lastIndex - "/**".length;
    const end = text.indexOf("*/", jsDocOnNewLine.lastIndex) + "*/".length;
    if (matchesAt(tokenAfterSpace, text, end)) return text.slice(start, end);
  }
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
