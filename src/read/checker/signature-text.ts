/** A declaration's own text, on one line, for the comment on its C++ form. */
import ts from "#typescript";
import { memoized } from "../../model/collections.js";

const longestText = 200;

/** A string or template literal (captured), or a run of white space and comments. */
const literalOrGap =
  /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\.)*`)|(?:\s|\/\*[^]*?\*\/|\/\/.*)+/g;

/** What `onOneLine` may have to change: a comment, or white space other than one space between words. */
const untidy = /\/|[^\S ]| [ )>\]]|[(<[] /;

const uninformativeModifiers = /^(?:(?:export|default|declare|public) (?![:(<?]))+/;

/** Such as `cloneNode(subtree?: boolean): Node` or `readonly id: string`. */
export const signatureTextOf: (node: ts.Node) => string | undefined = memoized((node: ts.Node) => {
  if (node.pos < 0 || ts.isSourceFile(node) || ts.isModuleDeclaration(node)) return undefined;
  const text = onOneLine(node.getSourceFile().text.slice(node.pos, endOfHead(node)))
    .replace(uninformativeModifiers, "")
    .replace(/ ?[;,=]$/, "");
  const whole = ts.isVariableDeclaration(node) ? `${keywordOf(node)} ${text}` : text;
  return whole.length > longestText ? `${whole.slice(0, longestText - 1)}…` : whole;
});

/** Source files have bodies and initial values, which are no part of a signature. */
function endOfHead(node: ts.Node): number {
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isEnumDeclaration(node))
    return node.members.pos - "{".length;
  const { body, initializer, type } = node as Partial<Record<string, ts.Node>> & ts.Node;
  return (body ?? (type && initializer))?.pos ?? node.end;
}

function keywordOf(node: ts.VariableDeclaration): string {
  const flags = ts.getCombinedNodeFlags(node);
  return flags & ts.NodeFlags.Const ? "const" : flags & ts.NodeFlags.Let ? "let" : "var";
}

/** Stops early, since a type literal may run to thousands of lines. */
function onOneLine(written: string): string {
  const source = withoutLeadingComment(written);
  if (source.length <= longestText && !untidy.test(source)) return source.trim();
  let text = "";
  let end = 0;
  for (const { 0: match, 1: literal, index } of source.matchAll(literalOrGap)) {
    text += source.slice(end, index);
    end = index + match.length;
    const isInsideBracket = /[(<[]/.test(text.slice(-1)) || /[)>\]]/.test(source.charAt(end));
    if (literal === undefined && source.charAt(end) === ")") text = text.replace(/,$/, "");
    text += literal?.replace(/\s*\n\s*/g, " ") ?? (isInsideBracket ? "" : " ");
    if (text.length > 2 * longestText) return text.trim();
  }
  return (text + source.slice(end)).trim();
}

function withoutLeadingComment(source: string): string {
  const text = source.trimStart();
  return text.startsWith("/*") ? text.slice(text.indexOf("*/", 2) + 2).trimStart() : text;
}
