// Finds the files of a workspace that contain diagrams.
import { documentFormatOf, scanDocuments, type ScannedDocument } from "../../documents/index.ts";
import { folderOf, joinPath } from "../workspace/paths.ts";
import type { PnpmWorkspace } from "../workspace/workspace.ts";

/** A diagram file, or a document with diagrams. Its paths start from the root of the workspace. */
export interface DiagramSource {
  path: string;
  isDocument: boolean;
  /** The text of its diagrams, without a document's prose. */
  text: string;
  /** The language of each picture that the renderer draws from it. */
  pictures: ("mermaid" | "plantuml")[];
  /** Whether its pictures are numbered in the order in which they are written. */
  isInOrder: boolean;
  /** The files that PlantUML's `!include` names, which need not exist. */
  includes: string[];
  /** The files that a document reads to assemble its diagrams. */
  inputs: string[];
}

const DIAGRAM_FILE = /\.(?:(puml|plantuml|pu|iuml|wsd)|mmd|mermaid)$/i;
/** Only a document that matches this can contain a diagram, so no other is parsed. */
const DIAGRAM_MARK =
  /(```|~~~|:::|\[)[\s{."']*(mermaid|mmd|(c4)?plantuml|puml)|(mermaid|plantuml)::/i;
const INCLUDE = /^[ \t]*!include\w*[ \t]+"?([^"!<\r\n]*[^"!<\s])/gm;
/** The PlantUML that draws nothing: procedures, styles, sprites, comments and directives. */
const DEFINITION =
  /!(?:unquoted )?(procedure|definelong)\b[^]*?!end ?\1|^[ \t]*(?:skinparam|sprite).*\{\s*$[^]*?\}|<style>[^]*?<\/style>|^[ \t]*(?:[!'@]|skinparam|hide|show).*/gim;

function includesIn(text: string, file: string): string[] {
  return Array.from(text.matchAll(INCLUDE), ([, name]) => joinPath(folderOf(file), name!));
}

/** PlantUML draws a picture for each `@start` and each `newpage`, and a document may leave out the first `@start`. */
function plantUmlPictures(text: string): "plantuml"[] {
  const diagrams = text.match(/^\s*@start(?!def)/gm)?.length ?? 1;
  const pageBreaks = text.match(/^\s*newpage\b/gm)?.length ?? 0;
  return Array<"plantuml">(diagrams + pageBreaks).fill("plantuml");
}

function readFile(path: string, text: string): DiagramSource {
  const isPlantUml = DIAGRAM_FILE.exec(path)?.[1] !== undefined;
  // A PlantUML file that is only there to be included has no picture.
  const isFragment = !/^\s*@start(?!def)/m.test(text) || text.replace(DEFINITION, "").trim() === "";
  const pictures = !isPlantUml ? ["mermaid" as const] : isFragment ? [] : plantUmlPictures(text);
  const includes = includesIn(text, path);
  return { path, isDocument: false, text, pictures, isInOrder: true, includes, inputs: [] };
}

function readDocument(path: string, { diagrams, inputs }: ScannedDocument): DiagramSource {
  const texts = diagrams.map(({ lines }) => lines.map(({ text }) => text).join("\n"));
  return {
    path,
    isDocument: true,
    text: texts.join("\n"),
    pictures: diagrams.flatMap(({ language }, index): DiagramSource["pictures"] =>
      language === "plantuml" ? plantUmlPictures(texts[index]!) : [language],
    ),
    isInOrder: diagrams.every(({ start }, index) => start > (diagrams[index - 1]?.start ?? -1)),
    includes: diagrams.flatMap(({ lines }) =>
      lines.flatMap(({ text, file }) => includesIn(text, file)),
    ),
    inputs,
  };
}

/** The sources of a workspace by their paths, among them PlantUML files that have no picture. */
export function findDiagramSources(workspace: PnpmWorkspace): Map<string, DiagramSource> {
  // Without its zero bytes and its byte-order mark, a UTF-16 file can be searched too.
  const read = (path: string): string => workspace.read(path).replace(/[\0\uFEFF\uFFFD]/g, "");
  const names = [...workspace.files];
  const documents = names.filter((path) => documentFormatOf(path) && DIAGRAM_MARK.test(read(path)));
  const scanned = scanDocuments({ root: workspace.path, names, documents });
  const sources = [
    ...names.filter((path) => DIAGRAM_FILE.test(path)).map((path) => readFile(path, read(path))),
    ...Array.from(scanned, ([path, document]) => readDocument(path, document)),
  ];
  return new Map(sources.map((source) => [source.path, source]));
}
