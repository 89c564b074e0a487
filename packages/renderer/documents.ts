// Turns the diagrams of a Markdown, MDX or AsciiDoc file into sources, and links their pictures.
import { documentFormatOf, findDiagrams, type EmbeddedDiagram } from "../documents/index.ts";
import { DiagramError } from "./errors.ts";
import type { Inputs } from "./inputs.ts";
import { LANGUAGES } from "./languages/index.ts";
import type { Language } from "./languages/language.ts";
import type { Source } from "./source.ts";

/** A diagram of a document, ready to be drawn. */
export interface Block {
  diagram: EmbeddedDiagram;
  language: Language;
  source: Source;
}

/** A picture that takes the place of a diagram. */
export interface Link {
  path: string;
  title: string;
  description: string;
}

/** The diagrams of a document, in the order in which their pictures are numbered. */
export async function findBlocks(file: string, inputs: Inputs): Promise<Block[]> {
  const diagrams = await findDiagrams(file, {
    names: () => inputs.names(),
    has: (name) => inputs.has(name),
    text: (name) => inputs.source(name).text,
  });
  return diagrams.map((diagram) => {
    const { failure, lines, start } = diagram;
    if (failure) throw new DiagramError(failure.place, failure.problem, failure.remedy);
    const language = LANGUAGES.find(({ name }) => name === diagram.language)!;
    const firstLine = start + 2;
    const text = lines.map((line) => `${line.text}\n`).join("");
    const origins = new Map(lines.map((line, index) => [firstLine + index, line]));
    origins.set(firstLine + lines.length, { text: "", file, line: diagram.end });
    const source = { file, text, firstLine, origins };
    return { diagram, language, source: language.completeFence?.(source) ?? source };
  });
}

/** The text of a document with each diagram replaced by its pictures. */
export function linkPictures({ file, text }: Source, links: Map<EmbeddedDiagram, Link[]>): string {
  const lines = text.split("\n");
  const replace = documentFormatOf(file) === "asciidoc" ? asciiDocImages : markdownImages;
  for (const [diagram, pictures] of [...links].sort(([a], [b]) => b.start - a.start))
    lines.splice(diagram.start, diagram.end - diagram.start, ...replace(diagram, pictures, lines));
  return lines.join("\n");
}

/** The images stay inside the list, quote or admonition that contained the fence. */
function markdownImages(
  { start, end, lead }: EmbeddedDiagram,
  pictures: Link[],
  lines: string[],
): string[] {
  // A fence separates the paragraphs around it, while an image needs blank lines to do so.
  const indent = lead.replace(/[^>\s]/g, " ");
  const gap = indent.trimEnd();
  const isText = (line: string | undefined): boolean => /[^>\s]/.test(line ?? "");
  const opensItem = isText(lead);
  const continues = lines[end]?.startsWith(indent);
  return [
    ...(!opensItem && isText(lines[start - 1]) ? [gap] : []),
    lead + pictures.map(markdownImage).join(" "),
    ...(isText(lines[end]) && (continues || !opensItem) ? [gap] : []),
  ];
}

function markdownImage({ path, title, description }: Link): string {
  const escape = (text: string): string =>
    text.replace(/\s+/g, " ").replace(/[[\]\\"<&*_`{]/g, "\\$&");
  const url = encodeURIComponent(path).replace(/[()]/g, (c) => `%${c.charCodeAt(0).toString(16)}`);
  return `![${escape(description || title || "diagram")}](${url}${title && ` "${escape(title)}"`})`;
}

function asciiDocImages({ lead, metadata = [] }: EmbeddedDiagram, pictures: Link[]): string[] {
  const images = pictures.map(({ path, title, description }) => {
    const alt = (description || title || "diagram").replace(/\s+/g, " ").replace(/["{|]/g, "\\$&");
    return `image::${path}["${alt}"]`;
  });
  // An image macro does not end a paragraph, but a line of attributes does.
  return [`${lead}[.diagram]`, ...metadata, ...images];
}
