// Every relative link of the README and the manual leads to a file, and to a heading if it names one.
import { cpSync, existsSync, globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder, unpack, writeFiles } from "../e2e/harness/files.ts";

function withoutFences(file: string): string {
  return readFileSync(file, "utf8").replace(/^ *(`{3,})[^]*?^ *\1$/gm, "");
}

/** The anchors that GitHub gives to a page's headings. A repeated one gets a number. */
function anchorsOf(file: string): string[] {
  const headings = withoutFences(file).match(/(?<=^#+ ).*/gm) ?? [];
  const slugs = headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier === 0 ? slug : `${slug}-${earlier}`;
  });
}

function brokenLinks(root: string, page: string): string[] {
  const prose = withoutFences(join(root, page)).replace(/`[^`]*`/g, "");
  const links = prose.match(/(?<=\]\(|^\[.+\]: +)[^\s)]+/gm) ?? [];
  return links.filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [path = "", anchor] = decodeURI(link).split("#");
    const target = path === "" ? join(root, page) : join(root, dirname(page), path);
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
}

test("a missing file and a missing heading are found, but not in code", () => {
  const root = temporaryFolder();
  writeFiles(root, {
    "docs/a.md": "# The `deps` check\n\n## Use\n\n## Use\n\n```sh\n# comment\n[x](code.md)\n```\n",
    "b.md": `
      [1](docs/a.md#the-deps-check) [2](docs/a.md#use-1) [3](https://example.com) \`[4](code.md)\`
      [5](docs/a.md#comment) ![6](a.png) [7](#absent)

      [8]: docs/b.md
    `,
  });
  expect(brokenLinks(root, "docs/a.md")).toEqual([]);
  expect(brokenLinks(root, "b.md")).toEqual(["docs/a.md#comment", "a.png", "#absent", "docs/b.md"]);
});

test("the README and the manual have no broken link", () => {
  const root = unpack("examples", unpack("release"));
  const pages = globSync(["*.md", "docs/*.md", "docs/guides/*.md"]);
  for (const path of [...pages, "docs/images"]) cpSync(path, join(root, path), { recursive: true });
  expect(pages).toEqual(expect.arrayContaining(["README.md", "docs/checks.md"]));
  const broken = pages.flatMap((page) => brokenLinks(root, page).map((link) => `${page}: ${link}`));
  expect(broken).toEqual([]);
});
