/** The links of the Markdown files, in a checkout and in the package that npm installs. */
import fs from "node:fs";
import path from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { root } from "../support/folders.js";
import { type MarkdownNode, nodesOf, textOf } from "../support/markdown.js";

/** As GitHub names a heading. */
function anchorOf(heading: MarkdownNode): string {
  return textOf(heading)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

function targetsOf({ type, url, value = "" }: MarkdownNode): string[] {
  if (type === "html") return value.match(/(?<=\b(?:src|href)=")[^"]*/g) ?? [];
  return url === undefined ? [] : [url];
}

/** The relative links in these files that lead to none of them, or to no heading. */
async function brokenLinks(files: readonly string[]): Promise<string[]> {
  const pages = new Map<string, MarkdownNode[]>();
  for (const file of files.filter((each) => each.endsWith(".md"))) {
    pages.set(file, await nodesOf(root, file));
  }
  expect([...pages.keys()]).toContain("docs/tutorial.md");

  const leadsSomewhere = (page: string, link: string): boolean => {
    const [place, anchor] = link.split("#");
    const target = place ? path.posix.join(page, "..", place) : page;
    if (anchor === undefined) {
      return files.some((file) => file === target || file.startsWith(path.posix.join(target, "/")));
    }
    return (pages.get(target) ?? []).some(
      (node) => node.type === "heading" && anchorOf(node) === anchor,
    );
  };
  return [...pages].flatMap(([page, nodes]) =>
    nodes
      .flatMap(targetsOf)
      .filter((link) => !URL.canParse(link) && !leadsSomewhere(page, link))
      .map((link) => `${page}: ${link}`),
  );
}

/** Without git, which a downloaded copy lacks. */
function filesUnder(folder: string): string[] {
  return fs.readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const file = path.posix.join(folder, entry.name);
    if (/^(node_modules|build|dist|\.git|\.cache)$/.test(entry.name)) return [];
    return entry.isDirectory() ? filesUnder(file) : [file];
  });
}

test("every link works in a checkout", async () => {
  expect(await brokenLinks(filesUnder("."))).toEqual([]);
});

test("every link works in the installed package", async () => {
  const { stdout } = await execa("npm", ["pack", "--dry-run", "--json", "--ignore-scripts"], {
    cwd: root,
  });
  // Some versions of npm run `prepare` all the same, and it may print first.
  const [{ files }] = JSON.parse(stdout.slice(stdout.indexOf("["))) as [
    { files: { path: string }[] },
  ];
  expect(await brokenLinks(files.map((file) => file.path))).toEqual([]);
});
