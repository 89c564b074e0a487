// Finds the diagrams in Markdown, MDX and AsciiDoc. The renderer draws what this finds and `init`
// counts it, so the two cannot disagree. A parser is loaded only when a document needs it.
import { spawnSync } from "node:child_process";
import { extname, join } from "node:path";
import { documentFormatOf, type EmbeddedDiagram, type Files } from "./document.ts";

export { DOCUMENT_FORMATS, documentFormatOf } from "./document.ts";
export type { EmbeddedDiagram, Files } from "./document.ts";

/**
 * The diagrams of a document, in the order in which their pictures are numbered. Those that only a
 * site shows come last: earlier releases did not draw them, and stored goldens keep their numbers.
 */
export async function findDiagrams(file: string, files: Files): Promise<EmbeddedDiagram[]> {
  return documentFormatOf(file) === "asciidoc"
    ? (await import("./asciidoc.ts")).findInAsciiDoc(file, files)
    : (await import("./markdown.ts")).findInMarkdown(file, files);
}

export interface ScanRequest {
  root: string;
  /** Every file below `root` that a document may include. */
  names: string[];
  documents: string[];
}

export interface ScannedDocument {
  diagrams: EmbeddedDiagram[];
  /** The other files that were read to find them. */
  inputs: string[];
}

/** `findDiagrams` for a caller that cannot await. Asciidoctor is asynchronous, so this starts a process. */
export function scanDocuments(request: ScanRequest): Map<string, ScannedDocument> {
  if (request.documents.length === 0) return new Map();
  const program = join(import.meta.dirname, `main${extname(import.meta.filename)}`);
  const { status, stdout, stderr } = spawnSync(process.execPath, [program], {
    input: JSON.stringify(request),
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`The documents could not be searched for diagrams:\n${stderr}`);
  return new Map(JSON.parse(stdout) as [string, ScannedDocument][]);
}
