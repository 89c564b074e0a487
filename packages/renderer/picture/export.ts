import type { Browser } from "../browser/browser.ts";
import type { Tab } from "../browser/tab.ts";
import { DiagramError, type Place } from "../errors.ts";
import { chooseFaces, type Choice } from "../fonts/choose.ts";
import { embedFonts } from "../fonts/embed.ts";
import type { Face } from "../fonts/face.ts";
import { HAN_FAMILIES, languageOf } from "../fonts/families.ts";
import { serveWebFont, useWebFonts } from "../fonts/web.ts";
import { MAX_PIXELS, MAX_SIDE } from "../limits.ts";
import { findPlace, type Source } from "../source.ts";
import { paintEmoji } from "./emoji.ts";
import { dropRelativeLinks, fitToContent, isBlank, showSvg, type Summary } from "./page.ts";
import { withoutMetadata } from "./pdf.ts";
import { replaceHtmlLabels } from "./svg-text.ts";
import {
  addLocalFace,
  collectRuns,
  paintWithServedFonts,
  preferFamilies,
  serialize,
} from "./text.ts";

export const FORMATS = ["png", "svg", "pdf"] as const;

/** How a drawing becomes a file. */
export interface OutputOptions {
  format: (typeof FORMATS)[number];
  scale: number;
  background?: string;
  svgText: boolean;
}

/** What a language drew. */
interface Drawing {
  svg: string;
  source: Source;
  place: Place;
  usesWebFonts: boolean;
}

export interface Picture extends Summary {
  bytes: Buffer;
}

const HTML = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="script-src 'none'">
<style>
  body { margin: 0; transform-origin: 0 0 }
  body > svg { display: block; print-color-adjust: exact }
  * { animation: none !important; transition: none !important }
</style>`;

/** The tab in which drawings are checked and turned into files. */
export function openExportTab(browser: Browser, faces: Face[]): Promise<Tab> {
  return browser.tab("export", () => ({ html: HTML, serve: (path) => serveWebFont(faces, path) }));
}

/** Checks a drawing and makes its file. */
export async function exportPicture(
  tab: Tab,
  allFaces: Face[],
  drawing: Drawing,
  output: OutputOptions,
): Promise<Picture> {
  const { svg, source, place } = drawing;
  const refuse = (problem: string, remedy: string): DiagramError =>
    new DiagramError(place, `the picture ${problem}`, remedy);
  const faces = allFaces.filter((face) => drawing.usesWebFonts || !face.web);
  const language = languageOf(source.text);
  const background = output.background ?? null;
  if (
    background !== null &&
    !(await tab.call((value) => CSS.supports("color", value), background))
  ) {
    throw refuse(
      `cannot have the background "${background}"`,
      'Set `background` to a CSS colour, such as "white", "#f0f0f0" or "transparent".',
    );
  }

  refuseControlCharacters(svg, (character) => findPlace(source, character) ?? place);

  tab.refused.length = 0;
  // The window still has the size of the last picture, and these styles depend on that size.
  if (/\d[dls]?v(w|h|i|b|min|max)\b|@media/i.test(svg)) await tab.resize(800, 600);
  await useWebFonts(tab, faces);
  const problem = await tab.call(showSvg, svg);
  if (problem !== undefined) {
    throw refuse(
      problem,
      "Check the diagram's markup, and list its images in `deps` as PNG, JPEG, GIF, WebP or SVG files.",
    );
  }
  const size = await tab.call(fitToContent, output.scale, background);
  const { width, height } = size;
  const fits = Math.max(width, height) <= MAX_SIDE && width * height <= MAX_PIXELS;
  if (!fits && output.format !== "svg") {
    throw refuse(
      `would be ${width} x ${height} pixels; the limits are ${MAX_SIDE} a side and ${MAX_PIXELS} in all`,
      'Lower `scale`, split the diagram, or use format = "svg", which has no such limit.',
    );
  }
  if (output.svgText && !(await tab.call(replaceHtmlLabels))) {
    throw refuse(
      "contains mathematics, which cannot be set as SVG text",
      "Remove `svg_text`, or use a PNG.",
    );
  }

  const choice = chooseFaces(await tab.call(collectRuns), faces, language);
  if (choice.missing.length > 0) {
    throw missingGlyphs(findPlace(source, choice.missing[0]!) ?? place, choice.missing);
  }
  const isServed = await tab.call(paintWithServedFonts, language);
  if (!isServed && language !== "en") await useHanShapes(tab, choice, HAN_FAMILIES[language]);

  const png = await screenshot(tab, size, output.format === "png" ? Infinity : 2000);
  if (png.mayBeBlank && (await tab.call(isBlank, png.data))) {
    throw refuse(
      "would be blank",
      "Give the diagram something to draw, in a colour other than the background's.",
    );
  }
  const [url] = tab.refused;
  if (url !== undefined) {
    throw refuse(
      `refers to ${url}, and builds load nothing from outside it`,
      "Remove the reference, or write it as a data: URL.",
    );
  }

  if (output.format === "png") return { ...size, bytes: Buffer.from(png.data, "base64") };
  if (output.format === "pdf") return { ...size, bytes: await print(tab, size) };
  if (isServed) await tab.call(() => restoreFamilies());
  const { css, families } = await embedFonts(choice);
  if (choice.emoji.length > 0) await tab.call(paintEmoji, choice.emoji);
  await tab.call(preferFamilies, families);
  return { ...size, bytes: Buffer.from(await tab.call(serialize, css)) };
}

/**
 * Makes the browser use `family` for the characters that were chosen for it. A `lang` attribute would
 * not be enough, because the browser
 * remembers its fallback for a character, so an earlier picture's language would decide.
 */
async function useHanShapes(tab: Tab, { stacks, used }: Choice, family: string): Promise<void> {
  const face = [...used.keys()].find((each) => each.family === family);
  if (!face) return;
  const characters = [...used.get(face)!].filter((character) => character !== " ");
  const range = characters.map((character) => `U+${character.codePointAt(0)!.toString(16)}`);
  await tab.call(addLocalFace, "han", `${family} Regular`, range.join());
  await tab.call(
    preferFamilies,
    stacks.map((stack) => (stack.includes(face) ? ["han"] : [])),
  );
}

/** XML cannot contain most control characters, not even as references. */
export function refuseControlCharacters(svg: string, find: (character: string) => Place): void {
  const character = /(?![\t\n\r\x7f-\x9f])\p{Cc}|[\ufffe\uffff]/u.exec(svg)?.[0];
  if (character === undefined) return;
  throw new DiagramError(
    find(character),
    `a label contains the control character ${codeOf(character)}, which a picture cannot show`,
    "Remove it. Most editors do not show it, so you may have to retype the label.",
  );
}

function codeOf(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

export function missingGlyphs(place: Place, characters: string[]): DiagramError {
  const names = characters.slice(0, 8).map((character) => `"${character}" (${codeOf(character)})`);
  const more = characters.length - names.length;
  return new DiagramError(
    place,
    `no font has a glyph for ${names.join(", ")}${more > 0 ? ` and ${more} more` : ""}`,
    'Add a font that has it to the target: fonts = ["MyFont.ttf"].' +
      (/\p{Private_Use}/u.test(characters[0]!)
        ? " If it is a Font Awesome icon, try the prefix fa in place of far or fab."
        : ""),
  );
}

/** A PNG of the picture in base64, shrunk if a side is over `longest`. */
async function screenshot(
  tab: Tab,
  size: Summary,
  longest: number,
): Promise<{ data: string; mayBeBlank: boolean }> {
  const shrink = Math.min(1, longest / Math.max(size.width, size.height));
  const width = Math.max(1, Math.floor(size.width * shrink));
  const height = Math.max(1, Math.floor(size.height * shrink));
  const zoom = (value: string): Promise<string> =>
    tab.call((value) => (document.body.style.transform = value), value);
  if (shrink < 1) await zoom(`scale(${width / size.width}, ${height / size.height})`);
  await tab.resize(width, height);
  const { data } = await tab.send("Page.captureScreenshot");
  if (shrink < 1) await zoom("");
  // A picture of one colour compresses to almost nothing, so a larger file cannot be blank.
  return { data, mayBeBlank: data.length < 1000 + 8 * height + (width * height) / 100 };
}

async function print(tab: Tab, { width, height }: Summary): Promise<Buffer> {
  await tab.call(dropRelativeLinks);
  const { data } = await tab.send("Page.printToPDF", {
    paperWidth: width / 96,
    paperHeight: height / 96,
    marginTop: 0,
    marginRight: 0,
    marginBottom: 0,
    marginLeft: 0,
    pageRanges: "1",
    printBackground: true,
    generateTaggedPDF: false,
  });
  return withoutMetadata(Buffer.from(data, "base64"));
}
