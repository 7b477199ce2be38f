/** Reads the manual, so that tests can run what it shows. */
import type { ParserOptions } from "prettier";
import { parsers } from "prettier/plugins/markdown";
import { readText, root } from "./folders.js";

/** The part of Markdown's syntax tree that the tests use. */
export interface MarkdownNode {
  readonly type: string;
  readonly value?: string;
  readonly url?: string;
  readonly lang?: string | null;
  readonly meta?: string | null;
  readonly children?: readonly MarkdownNode[];
  readonly position: { readonly start: { readonly line: number } };
}

function withDescendants(node: MarkdownNode): MarkdownNode[] {
  return [node, ...(node.children ?? []).flatMap(withDescendants)];
}

/** Every node of a file, in the order of its text. */
export async function nodesOf(...file: string[]): Promise<MarkdownNode[]> {
  const tree: unknown = await parsers.markdown.parse(readText(...file), {} as ParserOptions);
  return withDescendants(tree as MarkdownNode);
}

export function textOf(node: MarkdownNode): string {
  return node.value ?? (node.children ?? []).map(textOf).join("");
}

export interface Block {
  readonly language: string;
  /** The word after the language. It is not displayed, and is mostly the name of a file. */
  readonly label: string | undefined;
  readonly code: string;
  /** The line of the page on which the code starts. */
  readonly line: number;
  /** The nearest heading above the block. */
  readonly heading: string;
}

/** The fenced blocks of a page in `docs/`, in order. */
export async function blocksOf(page: string): Promise<Block[]> {
  let heading = "";
  return (await nodesOf(root, "docs", page)).flatMap((node) => {
    if (node.type === "heading") heading = textOf(node);
    if (node.type !== "code") return [];
    const [language, label] = [node.lang ?? "", node.meta ?? undefined];
    return {
      language,
      label,
      code: `${textOf(node)}\n`,
      line: node.position.start.line + 1,
      heading,
    };
  });
}
