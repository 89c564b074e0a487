import { DiagramError } from "../../errors.ts";
import { placeOf, type Source } from "../../source.ts";

/** A line of PlantUML and where it was written. A library's file is named as in `<c4/c4>`. */
export interface Line {
  text: string;
  file: string;
  line: number;
}

/** What stands between a `@start` line and its `@end`. */
export interface Block {
  /** What follows `@start`: `uml`, `gantt`, ... */
  type: string;
  /** As in `@startuml(id=NAME)`. */
  id?: string;
  start: Line;
  body: Line[];
  end: Line;
}

const START = /^\s*[@\\]start([a-z]+)/;
const END = /^\s*[@\\]end[a-z]*\b/;

/** Like the jar, takes an en dash for the hyphen that a word processor replaced. */
export function linesOf(source: Source): Line[] {
  return source.text
    .replaceAll("\u2013", "-")
    .split("\n")
    .map((text, index) => ({ text, ...placeOf(source, index + 1) }));
}

/** The blocks of a file, in order. Text around them does not count. */
export function blocksOf(lines: Line[]): Block[] {
  const blocks: Block[] = [];
  let open: Omit<Block, "end"> | undefined;
  for (const line of lines) {
    const type = START.exec(line.text)?.[1];
    if (type !== undefined) {
      if (open) break;
      open = { type, id: /\(id=([^)]+)\)/.exec(line.text)?.[1], start: line, body: [] };
    } else if (open && END.test(line.text)) {
      const block = { ...open, end: line };
      // In ASCII art, a backslash at the end of a line is part of the drawing.
      blocks.push(
        kindOf(block) === "ditaa" ? block : { ...block, body: joinContinued(block.body) },
      );
      open = undefined;
    } else {
      open?.body.push(line);
    }
  }
  if (!open) return blocks;
  throw new DiagramError(
    open.start,
    `@start${open.type} has no @end${open.type}`,
    `Add the line @end${open.type} after the diagram.`,
  );
}

/** The type of a block. Inside `@startuml`, a keyword such as `salt` can set the type. */
export function kindOf({ type, body }: Block): string {
  const first = body.find(({ text }) => !/^\s*('|$)/.test(text))?.text.trim() ?? "";
  if (type !== "uml") return type;
  if (body.some(({ text }) => /^\s*nwdiag\s*\{\s*$/.test(text))) return "nwdiag";
  if (/^(strict\s+)?digraph\b.*\{/.test(first)) return "dot";
  return /^(salt$|ditaa(?=$|\s*\())/.exec(first)?.[0] ?? type;
}

/** Whether the lines contain the word for a page break, which may also be text in a note. */
export function mayHavePages(lines: Line[]): boolean {
  return lines.some(({ text }) => /^\s*(@|auto)?newpage\b/i.test(text));
}

/** What a file gives when it is included: its first block, or all of it if it has none. */
export function contentOf(lines: Line[]): Line[] {
  // Files of the standard library rely on the `@end` line being optional here.
  const start = lines.findIndex(({ text }) => START.test(text));
  const rest = start < 0 ? withoutHeader(lines) : lines.slice(start + 1);
  const end = rest.findIndex(({ text }) => END.test(text));
  return joinContinued(start < 0 || end < 0 ? rest : rest.slice(0, end));
}

/** The lines of every `!startsub NAME` section. */
export function sectionOf(lines: Line[], name: string): Line[] | undefined {
  let found: Line[] | undefined;
  let inside = false;
  for (const line of joinContinued(lines)) {
    const [, directive, argument] = /^\s*!(startsub|endsub)\b\s*(\S*)/.exec(line.text) ?? [];
    if (directive !== undefined) inside = directive === "startsub" && argument === name;
    if (inside) found ??= [];
    if (inside && directive === undefined) found?.push(line);
  }
  return found;
}

/**
 * Three settings that PlantUML's themes use still work, but as a single `skinparam` line each adds
 * a banner that calls it deprecated. This puts them into a block, where they do not.
 */
export function withoutBanners(lines: Line[]): Line[] {
  return lines.flatMap((line) => {
    const setting = /^\s*skinparam\s+((?:handwritten|(?:participant)?padding)\s.*)/i.exec(
      line.text,
    );
    return setting ? ["skinparam {", setting[1]!, "}"].map((text) => ({ ...line, text })) : line;
  });
}

/** A theme opens with a YAML header. */
function withoutHeader(lines: Line[]): Line[] {
  const isRule = (line: Line | undefined): boolean => line?.text.trimEnd() === "---";
  return isRule(lines[0]) ? lines.slice(lines.findIndex((l, i) => i > 0 && isRule(l)) + 1) : lines;
}

/** A line that ends in one backslash goes on in the next. */
function joinContinued(lines: Line[]): Line[] {
  const joined: Line[] = [];
  let continues = false;
  for (const line of lines) {
    const head = continues ? joined.pop() : undefined;
    joined.push(head ? { ...head, text: head.text.slice(0, -1) + line.text } : line);
    continues = /(?<!\\)\\$/.test(line.text) && !/^\s*'/.test(joined.at(-1)!.text);
  }
  return joined;
}
