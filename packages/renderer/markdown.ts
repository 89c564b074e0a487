import MarkdownIt, { type StateBlock } from "markdown-it";
import { LANGUAGES } from "./languages/index.ts";
import type { Language } from "./languages/language.ts";
import type { Source } from "./source.ts";

/** A fenced diagram of a Markdown file. */
export interface Block {
  language: Language;
  source: Source;
  /** The lines of the file that it takes up, fences included, counted from 0 and without `end`. */
  start: number;
  end: number;
  /** Its opening fence. */
  fence: string;
}

/** A picture that takes the place of a block. */
export interface Link {
  path: string;
  title: string;
  description: string;
}

const FENCES = new Map(
  LANGUAGES.flatMap((language) => language.fences.map((word) => [word, language] as const)),
);

const parser = new MarkdownIt({ html: true });
parser.block.ruler.before("fence", "colon_fence", colonFence, {
  alt: ["paragraph", "blockquote", "list"],
});

/** Reads `::: mermaid` up to `:::` as a fence, as Azure DevOps and mermaid-cli do. */
function colonFence(state: StateBlock, start: number, limit: number, silent: boolean): boolean {
  const text = (line: number): string =>
    state.src.slice(state.bMarks[line]! + state.tShift[line]!, state.eMarks[line]).trim();
  const info = /^::: *(\w+)$/.exec(text(start))?.[1] ?? "";
  if (!FENCES.has(info) || state.sCount[start]! - state.blkIndent >= 4) return false;
  if (silent) return true;
  let end = start + 1;
  while (end < limit && text(end) !== ":::") end++;
  state.line = Math.min(end + 1, limit);
  const content = state.getLines(start + 1, end, state.sCount[start]!, true);
  Object.assign(state.push("fence", "code", 0), {
    info,
    content,
    markup: ":::",
    map: [start, state.line],
  });
  return true;
}

/** The diagrams of a Markdown file, in order. */
export function findBlocks({ file, text }: Source): Block[] {
  return parser.parse(text, {}).flatMap(({ type, info, content, markup, map }) => {
    const language = FENCES.get(/^[\s{.]*([\w-]*)/.exec(info)![1]!.toLowerCase());
    if (type !== "fence" || !language || !map) return [];
    const [start, end] = map;
    const block = { file, text: content, firstLine: start + 2 };
    const source = language.completeFence?.(block) ?? block;
    return [{ language, source, start, end, fence: markup }];
  });
}

/** The Markdown with each block replaced by its pictures, inside whatever list or quote held it. */
export function linkPictures(markdown: string, blocks: Map<Block, Link[]>): string {
  const lines = markdown.split("\n");
  for (const [block, links] of [...blocks].reverse()) {
    const opening = lines[block.start]!;
    const lead = opening.slice(0, opening.indexOf(block.fence));
    // A fence separates the paragraphs around it, while an image needs blank lines to do so.
    const gap = lead.replace(/[^>\s]/g, " ").trimEnd();
    const isText = (line: string | undefined): boolean => /[^>\s]/.test(line ?? "");
    const opensItem = isText(lead);
    const continues = lines[block.end]?.startsWith(lead.replace(/[^>\s]/g, " "));
    lines.splice(
      block.start,
      block.end - block.start,
      ...(!opensItem && isText(lines[block.start - 1]) ? [gap] : []),
      lead + links.map(image).join(" "),
      ...(isText(lines[block.end]) && (continues || !opensItem) ? [gap] : []),
    );
  }
  return lines.join("\n");
}

function image({ path, title, description }: Link): string {
  const escape = (text: string): string =>
    text.replace(/\s+/g, " ").replace(/[[\]\\"<&*_`]/g, "\\$&");
  const url = encodeURIComponent(path).replace(/[()]/g, (c) => `%${c.charCodeAt(0).toString(16)}`);
  return `![${escape(description || title || "diagram")}](${url}${title && ` "${escape(title)}"`})`;
}
