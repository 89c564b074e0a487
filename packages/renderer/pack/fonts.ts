import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { MANIFEST } from "../fonts/catalog.ts";
import { coverageOf, covers, readFace, type Face } from "../fonts/face.ts";
import { besideMermaidCli } from "../languages/mermaid/pack.ts";

const fontverter = createRequire(import.meta.url)("fontverter") as {
  convert(font: Buffer, format: "sfnt"): Promise<Buffer>;
};

const REGULAR = ["400Regular"];
const FOUR_STYLES = ["400Regular", "700Bold", "400Regular_Italic", "700Bold_Italic"];

/**
 * Package, file name and styles, in the order of fallback. A family that is reached by fallback
 * has one face, because the browser falls back only on a family's regular face.
 */
const INSTALLED: [string, string, string[]][] = [
  ["noto-sans", "NotoSans", FOUR_STYLES],
  ["noto-sans-arabic", "NotoSansArabic", REGULAR],
  ["noto-sans-hebrew", "NotoSansHebrew", REGULAR],
  ["noto-sans-math", "NotoSansMath", REGULAR],
  // This comes before the symbols, which have black emoji, and after the mathematics, for plain arrows.
  ["noto-color-emoji", "NotoColorEmoji", REGULAR],
  ["noto-sans-symbols-2", "NotoSansSymbols2", REGULAR],
  ["noto-sans-sc", "NotoSansSC", REGULAR],
  ["noto-sans-jp", "NotoSansJP", REGULAR],
  ["noto-sans-kr", "NotoSansKR", REGULAR],
  ["noto-sans-symbols", "NotoSansSymbols", REGULAR],
  ["noto-sans-mono", "NotoSansMono", ["400Regular", "700Bold"]],
  ["noto-serif", "NotoSerif", FOUR_STYLES],
];

/** The style sheets whose fonts mermaid-cli gives its page. */
const WEB = [
  "@fortawesome/fontawesome-free/css/brands.css",
  "@fortawesome/fontawesome-free/css/regular.css",
  "@fortawesome/fontawesome-free/css/solid.css",
  "@fontsource-variable/recursive/index.css",
  "@fontsource/open-sans/400.css",
  "@fontsource/open-sans/400-italic.css",
  "katex/dist/katex.css",
];

/** Fills `out` with the bundled fonts and the list that describes them. */
export async function pack(nodeModules: string, out: string): Promise<void> {
  const faces: Face[] = [];
  const add = async (file: string, bytes: Buffer): Promise<Face> => {
    writeFileSync(join(out, file), bytes);
    const face = await readFace(file, bytes);
    if (!face) throw new Error(`${file} is not a font`);
    faces.push(face);
    return face;
  };
  for (const [name, stem, styles] of INSTALLED) {
    for (const style of styles) {
      const file = `${stem}_${style}.ttf`;
      await add(file, readFileSync(join(nodeModules, "@expo-google-fonts", name, style, file)));
    }
  }
  for (const sheet of WEB.map((name) => besideMermaidCli(nodeModules, name))) {
    for (const [rule] of readFileSync(sheet, "utf8").matchAll(/@font-face\s*\{[^}]*\}/g)) {
      const url = /url\("?([^)"]*\.woff2)/.exec(rule)![1]!;
      const bytes = await fontverter.convert(readFileSync(join(dirname(sheet), url)), "sfnt");
      const face = await add(`${basename(url, ".woff2")}.ttf`, bytes);
      Object.assign(face, declared(rule, face));
    }
  }
  writeFileSync(join(out, MANIFEST), JSON.stringify(faces));
}

/** What an `@font-face` rule says of a face, which overrides what its file says. */
function declared(rule: string, face: Face): Omit<Face, "file"> {
  const value = (name: string): string | undefined =>
    new RegExp(`${name}:\\s*([^;]*);`).exec(rule)?.[1];
  const weights = value("font-weight")!.replace("normal", "400").replace("bold", "700").split(" ");
  const unicodeRange = value("unicode-range") ?? "U+0-1FFFF";
  const codePoints = unicodeRange.split(",").flatMap((range) => {
    const [first = 0, last = first] = range.match(/[\dA-F]+/gi)!.map((hex) => parseInt(hex, 16));
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
  return {
    family: value("font-family")!.replace(/["']/g, ""),
    weight: [Number(weights[0]), Number(weights.at(-1))],
    italic: value("font-style") === "italic",
    coverage: coverageOf(codePoints.filter((code) => covers(face, code)).sort((a, b) => a - b)),
    web: { unicodeRange },
  };
}
