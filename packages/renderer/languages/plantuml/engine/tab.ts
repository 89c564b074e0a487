import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Site, Tab } from "../../../browser/tab.ts";
import { DiagramError } from "../../../errors.ts";
import { languageOf } from "../../../fonts/families.ts";
import type { Job, Page, Tools } from "../../language.ts";
import { draw, drawDot, type Drawn } from "./draw-page.ts";
import { explain, refuseJarFeatures, refuseMessages } from "../explain.ts";
import type { Files } from "../files.ts";
import { withLibraryImages } from "../images.ts";
import type { Includes } from "../includes.ts";
import { RELEASE } from "./names.ts";
import { setUpNumberFormats } from "./numbers-page.ts";
import { mayHavePages, type Line } from "../lines.ts";
import { setUpPage, type Failure } from "./page.ts";
import { preprocess, type Input, type Question } from "./preprocess-page.ts";
import { setUpShapes } from "./shapes-page.ts";
import type { Stdlib } from "../stdlib.ts";
import { withMargin } from "../svg.ts";

const HTML = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="script-src 'self' 'unsafe-eval'">
<script src="/lib/engine.js"></script>
<body>`;

const ready = new WeakSet<Tab>();
/** Answers the page while it preprocesses. Calls never overlap. */
let answer: ((question: Question) => string | undefined) | undefined;

/** The warm tab that runs the browser build of PlantUML. */
async function openEngine(tools: Tools): Promise<Tab> {
  const tab = await (await tools.browser()).tab("plantuml", () => site(tools.assets));
  if (!ready.has(tab)) {
    await Promise.all([setUpPage, setUpShapes, setUpNumberFormats].map((step) => tab.call(step)));
  }
  ready.add(tab);
  return tab;
}

function site(assets: string): Site {
  return {
    html: HTML,
    serve(path) {
      const question = /^ask\/\d+\/(.*)/s.exec(path)?.[1];
      if (question !== undefined) return answer?.(JSON.parse(question) as Question);
      const file = join(assets, basename(path));
      return /^lib\/.*\.js$/.test(path) && existsSync(file) ? readFileSync(file) : undefined;
    },
  };
}

/** Preprocesses lines: carries out every directive, and replaces every variable and function. */
export async function expand(
  tools: Tools,
  input: Input,
  files: Files,
  includes: Includes,
): Promise<Line[]> {
  const tab = await openEngine(tools);
  let refusal: Error | undefined;
  answer = (question): string | undefined => {
    try {
      if ("include" in question) return JSON.stringify(includes.answer(question.include));
      if ("json" in question) return JSON.stringify(checkedJson(files, question));
      return JSON.stringify(files.exists(question.exists.target, question.exists.from));
    } catch (error) {
      refusal ??= error as Error;
      return undefined;
    }
  };
  const result = await tab.call(preprocess, input, RELEASE);
  if (refusal) throw refusal;
  if (Array.isArray(result)) return result;
  throw await errorOf(tab, result, input.lines);
}

/** For each page of preprocessed lines, a function that draws it as an SVG document. */
export async function drawInBrowser(
  lines: Line[],
  kind: string,
  job: Job,
  tools: Tools,
  stdlib: Stdlib,
): Promise<Page["draw"][]> {
  const drawPage = async (page: number, tools: Tools): Promise<Drawn> => {
    const complete = withLibraryImages(lines, stdlib);
    refuseJarFeatures(complete, kind);
    const tab = await openEngine(tools);
    const drawn = await tab.call(draw, complete, page, languageOf(job.source.text));
    if ("kind" in drawn) throw await errorOf(tab, drawn, lines);
    refuseMessages(drawn.svg, lines);
    for (const warning of drawn.warnings) job.warn(lines[0]!, warning);
    return drawn;
  };
  // Only PlantUML can tell a page break from the same word in a note, so the first page is drawn now.
  const first = mayHavePages(lines) ? await drawPage(0, tools) : undefined;
  return Array.from({ length: first?.pages ?? 1 }, (_, page) => async (tools: Tools) => {
    const { svg } = page === 0 && first ? first : await drawPage(page, tools);
    return withMargin(svg, lines);
  });
}

/** Runs the Graphviz that comes with the browser build. */
export async function runGraphviz(source: string, tools: Tools): Promise<string | Failure> {
  return (await openEngine(tools)).call(drawDot, source);
}

/** Draws `@startdot`, which is Graphviz's work alone, and so is the same for both renderers. */
export async function drawGraph(lines: Line[], tools: Tools): Promise<string> {
  const source = lines.slice(1, -1).map(({ text }) => text);
  const svg = await runGraphviz(source.join("\n"), tools);
  if (typeof svg === "string") return svg;
  const [, number] = / in line (\d+)/.exec(svg.message) ?? [];
  const message = svg.message.replace(/ in line \d+/, "");
  throw explain({ ...svg, message, line: lines[Number(number)] }, lines);
}

async function errorOf(tab: Tab, failure: Failure, lines: Line[]): Promise<DiagramError> {
  // These failures can happen anywhere in the engine, and leave its state half changed.
  if (failure.kind === "crash" || failure.kind === "recursion") await tab.close();
  return explain(failure, lines);
}

function checkedJson(files: Files, { json }: Extract<Question, { json: unknown }>): string {
  const text = files.json(json);
  try {
    JSON.parse(text);
    return text;
  } catch (error) {
    const problem = `${json.target} is not JSON: ${(error as Error).message}`;
    throw new DiagramError(json.place, problem, "Fix that file.");
  }
}
