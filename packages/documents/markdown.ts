// Finds fenced diagrams in Markdown and MDX, with micromark, which is MDX's own parser.
//
// MDX has no indented code and no blocks of HTML, so it sees a fence at any indentation and between
// any tags. MkDocs sees those fences too, and Docusaurus reads even a .md file as MDX. The parts of
// MDX that parse JavaScript are left out: they refuse heading IDs, formulas and HTML comments, which
// Docusaurus allows.
import { posix } from "node:path";
import { fromMarkdown, type Options } from "mdast-util-from-markdown";
import { mdxMd } from "micromark-extension-mdx-md";
import { documentFormatOf, LANGUAGE_NAMES } from "./document.ts";
import type { EmbeddedDiagram, Files, Line } from "./document.ts";
import { withIncludes, type Include } from "./includes.ts";

type MarkdownNode = ReturnType<typeof fromMarkdown>["children"][number];
type Code = Extract<MarkdownNode, { type: "code" }>;

const COMMONMARK: Options = {};
// Emphasis is off so that the stars of a {/* comment */} stay text.
const MDX: Options = { extensions: [mdxMd(), { disable: { null: ["attention"] } }] };

const COLON_FENCE = new RegExp(
  String.raw`^([ \t>*+\d.-]*):::( *(?:${[...LANGUAGE_NAMES.keys()].join("|")})[ \t]*)$`,
);
/** What hides a fence from the reader of a page, or shows it as text. */
const HIDING = /(<!--|\{\/\*|<pre\b)|-->|\*\/\}|<\/pre>/g;
/** Opens an admonition, a content tab, a definition or an element, whose content is indented. */
const CONTAINER = /^[\s>]*(!!! |\?\?\?\+? |===[!+]* |:\s|<\w)/;

export function findInMarkdown(file: string, files: Files): EmbeddedDiagram[] {
  const text = withOrdinaryFences(files.text(file));
  const lines = text.split("\n");
  const toDiagram = (code: Code): EmbeddedDiagram[] => diagramOf(code, lines, file, files);
  const onSite = visibleCode(text);
  if (documentFormatOf(file) === "mdx") return onSite.flatMap(toDiagram);

  const plainCode = leavesOf(text, COMMONMARK).filter((node) => node.type === "code");
  const plain = plainCode.flatMap(toDiagram);
  const indentedCode = plainCode.filter(({ position }) =>
    /\s/.test(text[position!.start.offset!]!),
  );
  const isIndentedExample = (line: number): boolean =>
    indentedCode.some((code) => spans(code, line)) && !isInContainer(lines, line);
  const siteOnly = onSite
    .filter((code) => !plain.some(({ start }) => spans(code, start)))
    .flatMap(toDiagram)
    .filter(({ start }) => !isIndentedExample(start))
    .map((diagram) => ({ ...diagram, isSiteOnly: true }));
  return [...plain, ...siteOnly];
}

/** The nodes of a document that have no children, in order. */
function leavesOf(text: string, dialect: Options): MarkdownNode[] {
  const leaves = (node: MarkdownNode): MarkdownNode[] =>
    "children" in node ? node.children.flatMap(leaves) : [node];
  return fromMarkdown(text, dialect).children.flatMap(leaves);
}

/** Whether a node covers a line, which counts from 0. */
function spans({ position }: MarkdownNode, line: number): boolean {
  return position!.start.line <= line + 1 && line + 1 <= position!.end.line;
}

/** The code blocks that MDX sees, except for those in comments. */
function visibleCode(text: string): Code[] {
  const visible: Code[] = [];
  let pending: Code[] | undefined;
  for (const node of leavesOf(text, MDX)) {
    if (node.type === "code") (pending ?? visible).push(node);
    if (node.type !== "text") continue;
    for (const [, opening] of node.value.matchAll(HIDING))
      pending = opening ? (pending ?? []) : undefined;
  }
  // A comment that is never closed was no comment.
  return [...visible, ...(pending ?? [])];
}

/** Whether a line is indented below one that opens a container, at any depth. */
function isInContainer(lines: string[], line: number): boolean {
  const indentOf = (text: string): number => text.replaceAll("\t", "    ").search(/[^\s>]/);
  let indent = indentOf(lines[line]!);
  for (const text of lines.slice(0, line).reverse()) {
    if (indentOf(text) < 0 || indentOf(text) >= indent) continue;
    if (CONTAINER.test(text)) return true;
    indent = indentOf(text);
  }
  return false;
}

/**
 * Rewrites two kinds of fence, and moves no line. `::: mermaid` up to `:::` is a diagram to Azure
 * DevOps and mermaid-cli. Docusaurus removes a fence named `mdx-code-block` and keeps its content.
 */
function withOrdinaryFences(text: string): string {
  if (!/::: *\w+[ \t]*$|mdx-code-block/m.test(text)) return text;
  const lines = text.split("\n");
  const blocks = leavesOf(text, COMMONMARK).filter((node) => node.type === "code");
  const isExample = (line: number): boolean => blocks.some((code) => spans(code, line));
  let isOpen = false;
  for (const [index, line] of lines.entries()) {
    const isFence = isOpen
      ? /^[\s>]*:::\s*$/.test(line)
      : COLON_FENCE.test(line) && !isExample(index);
    if (!isFence) continue;
    lines[index] = line.replace(":::", "~~~");
    isOpen = !isOpen;
  }
  for (const { position } of blocks.filter(({ lang }) => lang === "mdx-code-block"))
    lines[position!.start.line - 1] = lines[position!.end.line - 1] = "";
  return lines.join("\n");
}

function diagramOf(code: Code, document: string[], file: string, files: Files): EmbeddedDiagram[] {
  const word = /^[\s{.]*([\w-]*)/.exec(`${code.lang ?? ""} ${code.meta ?? ""}`)![1]!;
  const language = LANGUAGE_NAMES.get(word.toLowerCase());
  if (!language) return [];
  const start = code.position!.start.line - 1;
  const written = (code.value === "" ? [] : code.value.split("\n")).map((text, index) => ({
    text,
    file,
    line: start + 2 + index,
  }));
  const source = withIncludes(written, (line) => snippetOf(line, files), files);
  const lead = document[start]!.replace(/(```|~~~).*/, "");
  return [{ language, start, end: code.position!.end.line, lead, ...source }];
}

/** MkDocs includes a file with `--8<-- "path"`, and a section of it with `--8<-- "path:name"`. */
function snippetOf({ text, file: document }: Line, files: Files): Include | undefined {
  const [, , target, part] = /^\s*-+8<-+\s+(["'])(.+?)(?::([\w:,-]+))?\1\s*$/.exec(text) ?? [];
  if (target === undefined) return undefined;
  // The path starts from a folder that mkdocs.yml chooses, which is its own or that of the pages.
  const folders = document.split("/").map((_, depth, parts) => parts.slice(0, depth).join("/"));
  const file = folders.map((folder) => posix.join(folder, target)).find((name) => files.has(name));
  if (part === undefined) return { target, file };
  return /^[a-z]/i.test(part)
    ? { target, file, sections: [{ start: `[start:${part}]`, end: `[end:${part}]` }] }
    : { target, file, unsupported: `:${part}` };
}
