// What the readers of Markdown and AsciiDoc take and give. This file imports no parser.

/** A line of text and where it was written. `line` counts from 1. */
export interface Line {
  text: string;
  file: string;
  line: number;
}

/** A diagram that is written inside a document. */
export interface EmbeddedDiagram {
  language: "mermaid" | "plantuml";
  /** The diagram's source, with included files in place of the lines that include them. */
  lines: Line[];
  /** Set if a file could not be included, in which case the diagram cannot be drawn. */
  failure?: IncludeFailure;
  /** The lines of the document that it takes up, fences included, counted from 0 and without `end`. */
  start: number;
  end: number;
  /** What precedes it on its first line, such as indentation or the marker of a list item. */
  lead: string;
  /** Whether only a site generator sees it. To CommonMark, it is indented code or part of some HTML. */
  isSiteOnly?: boolean;
  /** AsciiDoc's lines for its title and anchor, which also apply to a picture that replaces it. */
  metadata?: string[];
}

interface IncludeFailure {
  place: Line;
  problem: string;
  remedy: string;
}

/** The files that a document may include, by their paths in the workspace. */
export interface Files {
  names(): string[];
  has(name: string): boolean;
  /** The content of a file, with LF line ends. */
  text(name: string): string;
}

export type DocumentFormat = "asciidoc" | "markdown" | "mdx";

/** tools/diagrams/private/validate.bzl has the same extensions, to refuse bad targets at analysis. */
export const DOCUMENT_FORMATS = new Map<string, DocumentFormat>([
  [".md", "markdown"],
  [".markdown", "markdown"],
  [".mdx", "mdx"],
  [".adoc", "asciidoc"],
  [".asciidoc", "asciidoc"],
]);

/** The words that mark a block as a diagram, and the language that each stands for. */
export const LANGUAGE_NAMES = new Map<string, EmbeddedDiagram["language"]>([
  ["mermaid", "mermaid"],
  ["mmd", "mermaid"],
  ["plantuml", "plantuml"],
  ["puml", "plantuml"],
]);

export function documentFormatOf(file: string): DocumentFormat | undefined {
  return DOCUMENT_FORMATS.get(file.slice(file.lastIndexOf(".")).toLowerCase());
}
