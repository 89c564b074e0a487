// Finds the blocks and macros that Asciidoctor Kroki and Asciidoctor Diagram draw, with Asciidoctor.
import { posix } from "node:path";
import { Extensions, load, type AbstractBlock, type Registry } from "@asciidoctor/core";
import { resolveTarget } from "./antora.ts";
import { documentFormatOf, type EmbeddedDiagram, type Files, type Line } from "./document.ts";
import { withIncludes, type Include } from "./includes.ts";

type Attributes = Record<string, unknown>;

/** A diagram as the parser reports it. A macro has a single line, which includes its file. */
interface ParsedDiagram {
  language: EmbeddedDiagram["language"];
  attributes: Attributes;
  lines: string[];
  isMacro: boolean;
}

const STYLES = { c4plantuml: "plantuml", mermaid: "mermaid", plantuml: "plantuml" } as const;
const STYLE = `(?:${Object.keys(STYLES).join("|")})`;

/** A line that may open a diagram. The first group is the start of a table's cell, if it is in one. */
const OPENING = new RegExp(
  String.raw`^(.*\|\s*|)(?:\[["']?${STYLE}["']?(?:[ ,#.%].*)?|${STYLE}::\S.*\[.*)\]\s*$`,
);
/** Asciidoctor gives an extension no line numbers, so each opening line gets its own as an attribute. */
const LINE_TAG = /,tsmono-line=\d+(?=\]$)/;
const DELIMITER = /^(-{4,}|\.{4,}|--)$/;
const METADATA = /^(\.[^\s.].*|\[.*\]|\/\/.*|)$/;

export async function findInAsciiDoc(file: string, files: Files): Promise<EmbeddedDiagram[]> {
  const document = files
    .text(file)
    .split("\n")
    .map((text) => text.trimEnd());
  const tagged = document.map((text, index) =>
    OPENING.test(text) ? `${text.slice(0, -1)},tsmono-line=${index}]` : text,
  );
  const parsed: ParsedDiagram[] = [];
  const registry = Extensions.create();
  collectDiagrams(registry, parsed);
  deferIncludes(registry, file, files);
  await load(tagged, {
    extension_registry: registry,
    // Antora defines these two. The @ lets a document override them.
    attributes: { examplesdir: "example$@", partialsdir: "partial$@" },
    logger: null,
  });
  return parsed.map((diagram) => locate(diagram, document, file, files));
}

function collectDiagrams(registry: Registry, parsed: ParsedDiagram[]): void {
  for (const [style, language] of Object.entries(STYLES)) {
    registry.block(style, function () {
      this.onContexts("listing", "literal", "open", "paragraph");
      this.parseContentAs("verbatim");
      this.process((parent, reader, attributes) => {
        const lines = reader.getLines().map((text) => substitute(text, parent, attributes));
        parsed.push({ language, attributes, lines, isMacro: false });
      });
    });
    registry.blockMacro(style, function () {
      this.process((parent, target, attributes) => {
        const lines = [`include::${withAttributes(target, parent)}[]`];
        // The parser empties this object afterwards.
        parsed.push({ language, attributes: { ...attributes }, lines, isMacro: true });
      });
    });
  }
}

/** Asciidoctor mixes this method into every block, which its type declarations do not show. */
function withAttributes(text: string, block: AbstractBlock): string {
  return (block as AbstractBlock & { subAttributes(text: string): string }).subAttributes(text);
}

/** A block with `subs=attributes` has the document's attributes in place of their `{names}`. */
function substitute(text: string, parent: AbstractBlock, { subs }: Attributes): string {
  const untagged = text.replace(LINE_TAG, "");
  const isWanted = typeof subs === "string" && /(?<!-)\b(attributes|normal|a)\b/.test(subs);
  return isWanted ? withAttributes(untagged, parent) : untagged;
}

/**
 * Keeps Asciidoctor from reading any file. An included document is searched by itself, and gives
 * this one only its attributes. Each include stays in the text, for `includeOf` to read.
 */
function deferIncludes(registry: Registry, file: string, files: Files): void {
  registry.includeProcessor(function () {
    this.handles(() => true);
    this.process((_document, reader, target, attributes) => {
      const selection = ["tag", "tags", "lines"].find((name) => name in attributes);
      const line = `include::${target}[${selection ? `${selection}=${attributes[selection]}` : ""}]`;
      if (documentFormatOf(target) === "asciidoc") {
        const included = resolveTarget(target, file, files);
        const entries = included && files.text(included).match(/^:!?\w[\w-]*!?:.*/gm);
        // As a comment, the line is kept inside a diagram and ignored everywhere else.
        reader.pushInclude([...(entries || []), `//deferred ${line}`]);
      } else {
        // The parser removes the backslash, and then leaves the line alone.
        reader.pushInclude([`\\${line}`]);
      }
    });
  });
}

/** Finds the lines of the document from which the parser took a diagram. */
function locate(
  { language, attributes, lines, isMacro }: ParsedDiagram,
  document: string[],
  file: string,
  files: Files,
): EmbeddedDiagram {
  const start = Number(attributes["tsmono-line"] ?? 0);
  const { first, end, metadata } = isMacro
    ? { first: start, end: start + 1, metadata: [] }
    : extentOf(document, start);
  // Conditions may have removed lines, so each is looked up after the one before it.
  let next = first;
  const written = lines.map((text) => {
    const found = document.slice(0, end).indexOf(text, next);
    const index = found < 0 ? Math.min(next, end - 1) : found;
    next = index + 1;
    return { text, file, line: index + 1 };
  });
  const source = withIncludes(written, (line) => includeOf(line, files), files);
  if (typeof attributes.id === "string") metadata.push(`[#${attributes.id}]`);
  return {
    ...source,
    language,
    lines: source.lines.map((line) => withPlainPath(line, files)),
    start,
    end,
    lead: OPENING.exec(document[start]!)?.[1] ?? "",
    metadata,
  };
}

/** Where the content of the block that opens at `start` begins, and where the block ends. */
function extentOf(
  document: string[],
  start: number,
): { first: number; end: number; metadata: string[] } {
  const indexAfter = (from: number, matches: (text: string) => boolean): number => {
    const index = document.findIndex((text, line) => line > from && matches(text));
    return index < 0 ? document.length : index;
  };
  const top = indexAfter(start, (text) => !METADATA.test(text));
  const metadata = document.slice(start + 1, top).filter((text) => text.startsWith("."));
  const delimiter = document[top] ?? "";
  return DELIMITER.test(delimiter)
    ? { first: top + 1, end: indexAfter(top, (text) => text === delimiter) + 1, metadata }
    : { first: top, end: indexAfter(top, (text) => /^(\+|\|===+|)$/.test(text)), metadata };
}

function includeOf({ text, file: document }: Line, files: Files): Include | undefined {
  const [, target, selection = ""] = /^(?:\/\/deferred )?include::(.+?)\[(.*)\]$/.exec(text) ?? [];
  if (target === undefined) return undefined;
  const file = resolveTarget(target, document, files);
  if (selection === "") return { target, file };
  const tags = /^tags?=([\w;,.-]+)$/.exec(selection)?.[1]?.split(/[;,]/);
  const sections = tags?.map((tag) => ({ start: `tag::${tag}[]`, end: `end::${tag}[]` }));
  return sections ? { target, file, sections } : { target, file, unsupported: selection };
}

/** On an Antora site, PlantUML's own `!include` may name a resource ID. PlantUML needs a path. */
function withPlainPath(line: Line, files: Files): Line {
  const text = line.text.replace(/(?<=^\s*!include\w*\s+)[^\s!]+\$[^\s!]+/, (target) => {
    const file = resolveTarget(target, line.file, files);
    return file === undefined ? target : posix.relative(posix.dirname(line.file), file);
  });
  return { ...line, text };
}
