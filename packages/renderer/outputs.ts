import { posix } from "node:path";
import { documentFormatOf, type EmbeddedDiagram } from "../documents/index.ts";
import { linkPictures, type Link } from "./documents.ts";
import type { RenderRequest } from "./request.ts";
import { DiagramError } from "./errors.ts";
import { nameOf } from "./inputs.ts";
import { kindOf } from "./languages/index.ts";
import { mapInPairs } from "./queue.ts";

/** The content of each file to write, by its path. */
type Outputs = Map<string, Buffer | string>;

function howToAddDiagram(file: string): string {
  return documentFormatOf(file) === "asciidoc"
    ? "Add a [mermaid] or [plantuml] block"
    : "Add a block fenced as ```mermaid or ```plantuml";
}

/** The one picture of a `diagram` target. */
export async function onePicture(
  request: RenderRequest,
  out: string,
  page?: number,
): Promise<Outputs> {
  const file = nameOf(request.options.srcs[0]!);
  const pending = await request.findPictures(file);
  const count = pending.length;
  if (count === 0)
    throw new DiagramError({ file }, "contains no diagram", `${howToAddDiagram(file)}.`);
  // Earlier releases saw no diagram in an admonition or a tab, so such a target needed no `page`.
  const plainCount = pending.filter(({ diagram }) => !diagram?.isSiteOnly).length;
  if (page === undefined && count > 1 && plainCount === 1) {
    const problem = `only the first of ${count} diagrams is drawn. Set page = 1, or draw them all with \`diagrams\``;
    request.warnings.add(`${file}: warning: ${problem}.\n`);
  } else if (page === undefined && count > 1) {
    throw new DiagramError(
      { file },
      `contains ${count} diagrams or pages, and \`diagram\` draws one`,
      `Pick it with \`page\`, from page = 1 to page = ${count}, or draw them all with \`diagrams\`.`,
    );
  }
  const chosen = pending[(page ?? 1) - 1];
  if (!chosen) {
    const contents = count === 1 ? "1 diagram" : `${count} diagrams or pages`;
    const remedy = count === 1 ? "Remove `page`." : `Set \`page\` to a number from 1 to ${count}.`;
    throw new DiagramError({ file }, `has no page ${page}: it contains ${contents}`, remedy);
  }
  return new Map([[out, (await chosen.render()).bytes]]);
}

/** The folder of a `diagrams` target. It continues after a bad source, so that all errors are reported at once. */
export async function allPictures(
  request: RenderRequest,
  folder: string,
  stripPrefix: string,
): Promise<Outputs> {
  const draw = (file: string): Promise<Outputs | DiagramError> =>
    picturesOf(request, file, pathInFolder(file, stripPrefix)).catch((error: unknown) => {
      if (error instanceof DiagramError) return error;
      throw error;
    });
  const files = [...sourcesOf(request)];
  const results = await mapInPairs(files, draw);

  const outputs: Outputs = new Map();
  const owners = new Map<string, string>();
  const errors = results.filter((result) => result instanceof DiagramError);
  for (const [index, result] of results.entries()) {
    const file = files[index]!;
    for (const [path, content] of result instanceof DiagramError ? [] : result) {
      const owner = owners.get(path);
      if (owner !== undefined) {
        const remedy = "Rename one of them, or draw it in a separate target.";
        errors.push(
          new DiagramError({ file }, `would be written to ${path}, as ${owner} is`, remedy),
        );
      }
      owners.set(path, file);
      outputs.set(posix.join(folder, path), content);
    }
  }
  if (errors.length > 0) throw new AggregateError(errors);
  return outputs;
}

/** A file of the target's package keeps its path in the package. Any other file keeps its path in its repository. */
function pathInFolder(file: string, stripPrefix: string): string {
  const inside = file.startsWith(stripPrefix) ? file.slice(stripPrefix.length) : file;
  return inside.replace(/^(\.\.|external)\/[^/]+\//, "");
}

/** A folder among the sources stands for the diagrams and documents below it. */
function sourcesOf({ options, inputs }: RenderRequest): Set<string> {
  return new Set(
    options.srcs.map(nameOf).flatMap((src) => {
      const below = (name: string): boolean =>
        name.startsWith(`${src}/`) && kindOf(name) !== undefined;
      const files = inputs.has(src) ? [src] : inputs.names().filter(below);
      if (files.length > 0) return files;
      throw new DiagramError(
        { file: src },
        "is a folder that contains no diagram",
        "Remove it from `srcs`.",
      );
    }),
  );
}

async function picturesOf(request: RenderRequest, file: string, path: string): Promise<Outputs> {
  const { options, inputs } = request;
  const pending = await request.findPictures(file);
  // Earlier releases ignored the MDX and AsciiDoc files of a folder, so these need no diagram.
  const isOptional =
    documentFormatOf(file) !== "markdown" && !options.srcs.map(nameOf).includes(file);
  if (pending.length === 0 && isOptional) return new Map();
  if (pending.length === 0 && !options.allowNoDiagram) {
    const remedy = `${howToAddDiagram(file)}, remove the file from \`srcs\`, or set allow_no_diagram = True to copy it as it is.`;
    throw new DiagramError({ file }, "contains no diagram", remedy);
  }
  const isDocument = kindOf(file) === "document";
  const stem = path.slice(0, -posix.extname(path).length);
  const outputs: Outputs = new Map();
  const links = new Map<EmbeddedDiagram, Link[]>();
  const pictures = await mapInPairs(pending, (each) => each.render());
  for (const [index, { diagram }] of pending.entries()) {
    const { bytes, title, description } = pictures[index]!;
    const number = isDocument || pending.length > 1 ? `-${index + 1}` : "";
    const picture = `${stem}${number}.${options.output.format}`;
    outputs.set(picture, bytes);
    const link = { path: posix.basename(picture), title, description };
    if (diagram) links.set(diagram, [...(links.get(diagram) ?? []), link]);
  }
  if (isDocument) outputs.set(path, linkPictures(inputs.source(file), links));
  return outputs;
}
