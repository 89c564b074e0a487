import { join } from "node:path";
import { DiagramError } from "../../errors.ts";
import type { Job, Page, Tools } from "../language.ts";
import { refuseControlCharacters } from "../../picture/export.ts";
import { placeOf } from "../../source.ts";
import { moveActivityColours } from "./activity-colours.ts";
import { drawGraph, drawInBrowser, expand } from "./engine/tab.ts";
import { mention } from "./explain.ts";
import { Files } from "./files.ts";
import { withLocalImages } from "./images.ts";
import { Includes } from "./includes.ts";
import { drawWithJar, startJar } from "./jar/draw.ts";
import {
  blocksOf,
  contentOf,
  kindOf,
  linesOf,
  withoutBanners,
  type Block,
  type Line,
} from "./lines.ts";
import { checkSettings } from "./settings.ts";
import { Stdlib } from "./stdlib.ts";
import { withBackground } from "./svg.ts";

/** The types whose every line is content, so that settings would be drawn or be an error. */
const WITHOUT_PREAMBLE = new Set(["creole", "ditaa", "dot", "latex", "math"]);

const libraries = new Map<string, Stdlib>();

export async function pages(job: Job, tools: Tools): Promise<Page[]> {
  const stdlib = libraries.get(tools.assets) ?? new Stdlib(join(tools.assets, "stdlib.zip"));
  libraries.set(tools.assets, stdlib);
  const files = new Files(job.inputs, stdlib, job.options.searchPath);
  const blocks = blocksOf(linesOf(job.source)).filter(({ type }) => type !== "def");
  if (blocks.length === 0) {
    throw new DiagramError(
      job.source.firstLine > 1 ? placeOf(job.source) : { file: job.source.file },
      "contains no diagram",
      "Put the diagram between the lines @startuml and @enduml. A file that is only included belongs in `deps`.",
    );
  }
  // Java starts while the browser does.
  if (job.options.jar) await startJar(job.options.jar, tools);
  const found: Page[] = [];
  for (const block of blocks) found.push(...(await pagesOf(block, job, tools, files)));
  return found;
}

async function pagesOf(block: Block, job: Job, tools: Tools, files: Files): Promise<Page[]> {
  const { source } = job;
  const { defines, jar } = job.options;
  const kind = kindOf(block);
  // Network diagrams used to be written inside @startuml, which PlantUML has stopped accepting.
  const start = kind === "nwdiag" ? { ...block.start, text: "@startnwdiag" } : block.start;
  const written = [start, ...preamble(block, job), ...block.body, block.end];
  const input = { lines: written, defines, file: source.file };
  const expanded = await expand(tools, input, files, new Includes(files, linesOf(source)));
  if (expanded.at(-1)?.text !== block.end.text) {
    throw new DiagramError(
      block.end,
      "a comment, !if, loop, function or procedure is still open here",
      "Close it above this line.",
    );
  }
  const place = block.start;
  if (kind === "dot") return [{ place, draw: (tools) => drawGraph(expanded, tools) }];

  checkSettings(expanded, job, tools.fonts.faces);
  const current = withoutBanners(kind === "uml" ? moveActivityColours(expanded) : expanded);
  const lines = withLocalImages(current, files);
  const drawings = jar
    ? (await drawWithJar(lines, kind, jar, tools)).map((svg) => () => Promise.resolve(svg))
    : await drawInBrowser(lines, kind, job, tools, files.stdlib);
  return drawings.map((draw) => ({
    place,
    async draw(tools) {
      const svg = await draw(tools);
      refuseControlCharacters(svg, (character) => mention(lines, character));
      return withBackground(svg, lines);
    },
  }));
}

function preamble(block: Block, { config, options: { theme } }: Job): Line[] {
  if (WITHOUT_PREAMBLE.has(kindOf(block))) return [];
  return [
    ...(theme === undefined ? [] : [{ ...block.start, text: `!theme ${theme}` }]),
    ...(config ? contentOf(linesOf(config)) : []),
  ];
}
