import { DiagramError } from "../../../errors.ts";
import { covers } from "../../../fonts/face.ts";
import { MAX_SIDE } from "../../../limits.ts";
import type { JarOptions } from "../../../options.ts";
import { missingGlyphs } from "../../../picture/export.ts";
import type { Tools } from "../../language.ts";
import { runGraphviz } from "../engine/tab.ts";
import { FORMULA, SHEET, explain, refuseMessages } from "../explain.ts";
import { dataUrl, isPng } from "../images.ts";
import { mayHavePages, type Line } from "../lines.ts";
import { withInnerDiagrams } from "../svg.ts";
import { JarProcess, type Format, type JarOutput } from "./process.ts";
import { sourceForJar } from "./source.ts";

/** The warm jar, which is started if it is not running. */
export function startJar(options: JarOptions, tools: Tools): Promise<JarProcess> {
  const faces = tools.fonts.faces.filter((face) => !face.web);
  return tools.keepWarm(JSON.stringify(options), () =>
    Promise.resolve(new JarProcess(options, faces)),
  );
}

/** Every page of preprocessed lines as an SVG document, drawn by the official jar. */
export async function drawWithJar(
  lines: Line[],
  kind: string,
  options: JarOptions,
  tools: Tools,
): Promise<string[]> {
  const jar = await startJar(options, tools);
  // ditaa gives a PNG even when it is asked for SVG.
  const toSvg = (page: Buffer): string => {
    if (isPng(page)) return wrapBitmap(page, lines, tools);
    const svg = withInnerDiagrams(page.toString());
    refuseJarMessages(svg, lines, kind);
    return svg;
  };
  const isFormula = kind === "math" || kind === "latex";
  const pages = isFormula ? [] : (await run(jar, "svg", lines, tools)).pages.map(toSvg);
  if (!isFormula && !lines.some(({ text }) => FORMULA.test(text))) return pages;

  // The jar lacks the library with which it would set a formula as SVG.
  const bitmaps = await run(jar, "png", lines, tools);
  refuseBadFormula(bitmaps.log, lines);
  return bitmaps.pages.map(toSvg);
}

async function run(
  jar: JarProcess,
  format: Format,
  lines: Line[],
  tools: Tools,
): Promise<JarOutput> {
  const layOut = async (dot: string): Promise<string> => {
    const svg = await runGraphviz(dot, tools);
    if (typeof svg === "string") return svg;
    throw explain({ kind: "crash", message: svg.message }, lines);
  };
  const method = mayHavePages(lines) ? "drawPages" : "drawPage";
  const { pages, log } = await jar[method](sourceForJar(lines), format, layOut);

  const [, number, message] = /^lineNumber=(\d+)\nlabel=(.*)/m.exec(log) ?? [];
  if (message !== undefined) {
    throw explain({ kind: "syntax", message, line: lines[Number(number) - 1] }, lines);
  }
  if (pages.length === 0 || /UnsatisfiedLinkError|Fontconfig head is null/.test(log)) {
    throw new DiagramError(
      lines[0]!,
      `PlantUML's jar failed: ${(log.trim() || "it gave no picture").split("\n", 6).join("\n")}`,
      "It needs Java 11 or newer, with FreeType and Fontconfig. Choose one with --tool_java_runtime_version.",
    );
  }
  return { pages, log };
}

/** The jar has pages about itself, such as `version`, `license` and `help`, which have no type. */
function refuseJarMessages(svg: string, lines: Line[], kind: string): void {
  refuseMessages(svg, lines);
  if (kind !== "uml" || lines.some(({ text }) => SHEET.test(text))) return;
  if (/^<svg[^>]* data-diagram-type="(?!HELP)/.test(svg)) return;
  throw new DiagramError(
    lines[0]!,
    "this shows a message of PlantUML's, not a diagram",
    "Give it something to draw.",
  );
}

/** The jar logs a formula that it cannot set, and draws its source. */
function refuseBadFormula(log: string, lines: Line[]): void {
  const [, formula, rest = ""] = /^formula=(.*)([^]*)/m.exec(log) ?? [];
  if (formula === undefined) return;
  const cause = /^Caused by: \S+ (.*)/m.exec(rest)?.[1] ?? "it is not valid";
  throw new DiagramError(
    lines.find(({ text }) => text.includes(formula)) ?? lines[0]!,
    `the formula cannot be set: ${cause}`,
    "Fix it: <math> and @startmath take AsciiMath, <latex> and @startlatex take LaTeX.",
  );
}

/** Puts a bitmap into an SVG document. Its size and glyphs are checked here, since the export sees only pixels. */
function wrapBitmap(png: Buffer, lines: Line[], { fonts: { faces } }: Tools): string {
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  if (Math.max(width, height) >= MAX_SIDE) {
    const problem = `the picture would be cropped at ${MAX_SIDE} pixels`;
    throw new DiagramError(lines[0]!, problem, "Split the diagram.");
  }
  for (const line of lines) {
    // PlantUML marks line breaks and the like with characters for private use.
    for (const [character] of line.text.matchAll(/[^ -~\s\p{Cf}\p{Mn}\ue100-\ue1ff]/gu)) {
      const code = character.codePointAt(0)!;
      if (faces.some((face) => !face.web && covers(face, code))) continue;
      throw missingGlyphs(line, [character]);
    }
  }
  const size = `width="${width}" height="${height}"`;
  const image = `<image ${size} href="${dataUrl("png", png)}"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${image}</svg>`;
}
