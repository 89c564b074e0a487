// Gives targets to the diagram files and the Markdown fences of one Bazel package.
import type { Target } from "../starlark/target.ts";
import { folderOf, isWithin, joinPath, nameOf, relativeTo } from "../workspace/paths.ts";
import type { Package } from "../workspace/workspace.ts";
import { labelOf, type Context } from "./context.ts";

export interface PackageDiagrams {
  files: number;
  fences: number;
  goldens: string[];
  targets: Target[];
}

const SOURCE = /\.(?:(puml|plantuml|pu|iuml|wsd)|(md|markdown)|mmd|mermaid)$/i;
const FENCE = /^[ \t>*+\d.-]*(`{3,}|~{3,}|:::(?= *(?:mermaid|plantuml)))(.*)$([^]*?)^[ \t>]*\1/gm;
const INCLUDE = /^[ \t>]*!include\w*[ \t]+"?([^"!<\r\n]*[^"!<\s])/gm;
/** The PlantUML that draws nothing: procedures, styles, sprites, comments and directives. */
const DEFINITION =
  /!(?:unquoted )?(procedure|definelong)\b[^]*?!end ?\1|^[ \t]*(?:skinparam|sprite).*\{\s*$[^]*?\}|<style>[^]*?<\/style>|^[ \t]*(?:[!'@]|skinparam|hide|show).*/gim;

const extensionOf = (path: string): string => path.slice(path.lastIndexOf(".") + 1).toLowerCase();
const isPlantUml = (path: string): boolean => SOURCE.exec(path)?.[1] !== undefined;
const isMarkdown = (path: string): boolean => SOURCE.exec(path)?.[2] !== undefined;

/** The text of a diagram file, or that of each diagram in a Markdown file. */
function blocksOf(path: string, content: string): string[] {
  // Without its zero bytes and its byte-order mark, a UTF-16 file can be searched too.
  const text = content.replace(/[\0\uFEFF\uFFFD]/g, "");
  if (!isMarkdown(path)) return [text];
  const isDiagram = (info: string): boolean => /^[\s{.]*(mermaid|mmd|plantuml|puml)\b/i.test(info);
  return [...text.matchAll(FENCE)]
    .filter((fence) => isDiagram(fence[2]!))
    .map((fence) => fence[3]!);
}

/** Whether a file has nothing to draw, as PlantUML that is only there to be included. */
function isFragment(path: string, text: string): boolean {
  if (!isPlantUml(path)) return isMarkdown(path) && text === "";
  return !/^\s*@start(?!def)/m.test(text) || text.replace(DEFINITION, "").trim() === "";
}

/** The page of `a.puml` that a picture shows: `a.png`, `a.puml.png`, `a-2.png` or the jar's `a_001.png`. */
function pageShown(picture: string, source: string, blocks: string[]): number | undefined {
  const [, stem = ""] = /^(.*)\.(?:png|svg|pdf)$/.exec(nameOf(picture)) ?? [];
  const start = [nameOf(source), nameOf(source).replace(SOURCE, "")].find((one) =>
    stem.startsWith(one),
  );
  const suffix = start ? /^(?:-([1-9]\d*)|_(\d{3}))?$/.exec(stem.slice(start.length)) : null;
  if (!suffix || (isMarkdown(source) && !suffix[1])) return undefined;
  const page = Number(suffix[1] ?? Number(suffix[2] ?? 0) + 1);
  return page <= countPages(blocks) ? page : undefined;
}

function countPages(blocks: string[]): number {
  return blocks.flatMap((text) => text.match(/^\s*(@start(?!def)|newpage\b)/gm) ?? [text]).length;
}

/** `labelOf` gives the target that holds an included file of another package, such as `../a.iuml`. */
export function planDiagrams(
  files: readonly string[],
  read: (path: string) => string,
  labelOf: (path: string) => string | undefined = () => undefined,
): PackageDiagrams {
  const blocks = new Map(
    files.filter((path) => SOURCE.test(path)).map((path) => [path, blocksOf(path, read(path))]),
  );
  const textOf = (path: string): string => blocks.get(path)?.join("\n") ?? "";
  const includesOf = (path: string): string[] =>
    Array.from(textOf(path).matchAll(INCLUDE), ([, name]) => joinPath(folderOf(path), name!));
  const sources = [...blocks.keys()].filter((path) => !isFragment(path, textOf(path)));

  /** A path may hold a variable, so a diagram gets every file whose name it mentions. */
  const inputsOf = (srcs: string[]): { deps: string[]; includes?: string[] } => {
    const reached = new Set(srcs);
    for (const path of reached) {
      const text = textOf(path).replace(/!theme\s+(\S+)/g, "puml-theme-$1.puml");
      const isNamed = (file: string): boolean => /\.\w+$/.test(file) && text.includes(nameOf(file));
      for (const file of files.filter(isNamed)) reached.add(file);
    }
    const elsewhere = [...reached].flatMap(includesOf).filter((path) => !files.includes(path));
    const deps = [
      ...[...reached].slice(srcs.length),
      ...elsewhere.flatMap((path) => labelOf(path) ?? []),
    ];
    return { deps: [...new Set(deps)].sort(), includes: elsewhere.length > 0 ? ["."] : undefined };
  };

  const targets: Target[] = [];
  const goldens: string[] = [];
  const drawn = new Set<string>();
  const { deps: inputs } = inputsOf(sources);
  for (const golden of files.filter(
    (path) => /\.(png|svg|pdf)$/.test(path) && !inputs.includes(path),
  )) {
    const named = sources.filter((path) => pageShown(golden, path, blocks.get(path)!));
    // An update overwrites a golden, so it must lie near its source, and be that of one source only.
    const beside = named.filter((path) => folderOf(path) === folderOf(golden));
    const near = named.filter(
      (path) => path.includes("/") && isWithin(golden, path.split("/")[0]!),
    );
    const [src, other] = beside.length > 0 ? beside : near;
    if (src === undefined || other !== undefined) continue;
    const isWhole = countPages(blocks.get(src)!) === 1;
    const page = isWhole ? undefined : pageShown(golden, src, blocks.get(src)!);
    const name = golden.replace(/[^\w/-]/g, "_");
    if (targets.some((target) => target.name === name)) continue;
    const attrs = { src, format: extensionOf(golden), page, golden, ...inputsOf([src]) };
    targets.push({ macro: "diagram", name, attrs });
    goldens.push(golden);
    if (isWhole) drawn.add(src);
  }
  // A file that another includes is checked through that one, and may not draw by itself.
  const included = new Set(
    sources.flatMap((path) => includesOf(path).filter((one) => one !== path)),
  );
  const rest = sources.filter((path) => !drawn.has(path) && !included.has(path));
  // One target for each extension keeps `a.mmd` and `a.puml` from drawing the same `a.svg`.
  for (const extension of new Set(rest.map(extensionOf))) {
    const srcs = rest.filter((path) => extensionOf(path) === extension);
    const attrs = {
      srcs,
      format: "svg",
      allow_no_diagram: srcs.some(isMarkdown) || undefined,
      ...inputsOf(srcs),
    };
    targets.push({ macro: "diagrams", name: `diagrams_${extension}`, attrs });
  }
  const fences = sources.filter(isMarkdown).flatMap((path) => blocks.get(path)!).length;
  const diagramFiles = [...drawn, ...rest].filter((path) => !isMarkdown(path));
  return { files: diagramFiles.length, fences, goldens, targets };
}

export function diagramsOf({ workspace }: Context, pkg: Package): PackageDiagrams {
  const inWorkspace = (path: string): string => joinPath(pkg.folder, path);
  const labelOfFile = (path: string): string | undefined =>
    workspace.files.has(inWorkspace(path))
      ? labelOf(pkg, workspace.ownerOf(inWorkspace(path)), "sources")
      : undefined;
  return planDiagrams(
    pkg.files.map((file) => relativeTo(pkg.folder, file)),
    (path) => workspace.read(inWorkspace(path)),
    labelOfFile,
  );
}
