// These functions are sent to the browser as text, so they can use nothing else from this module.
import type { TextRun } from "../fonts/choose.ts";

declare global {
  /** The elements of each run that `collectRuns` last returned. */
  var elementsOfRuns: (HTMLElement | SVGElement | MathMLElement)[][];
  /** Undoes the last `paintWithServedFonts`. */
  var restoreFamilies: () => void;
}

/** All the text that the picture shows, grouped by how it is set. */
export function collectRuns(): TextRun[] {
  const runs = new Map<string, { run: TextRun; elements: (typeof elementsOfRuns)[number] }>();
  const mathItalics = (letter: string): string => {
    const italics = [0x210e];
    for (let code = 0x1d434; code <= 0x1d467; code++) italics.push(code);
    for (let code = 0x1d6e2; code <= 0x1d71b; code++) italics.push(code);
    const plain = letter.normalize("NFKC");
    return italics
      .map((code) => String.fromCodePoint(code))
      .filter((italic) => italic.normalize("NFKC") === plain)
      .join("");
  };
  const shown = (element: Element, style: CSSStyleDeclaration): string => {
    const nodes = [...element.childNodes].filter((node) => node instanceof Text);
    let text = nodes.map((node) => node.data).join("");
    if (element instanceof SVGElement && !(element instanceof SVGTextContentElement)) {
      if (!element.closest("text, foreignObject") || element instanceof SVGSVGElement) return "";
    }
    if (element instanceof HTMLElement) {
      for (const pseudo of ["::before", "::after"]) {
        text += /^"([^"]*)"/.exec(getComputedStyle(element, pseudo).content)?.[1] ?? "";
      }
      if (element.localName === "li") text += "0123456789.";
    }
    if (/^m(sqrt|root)$/.test(element.localName)) text += "√";
    if (style.textTransform === "math-auto")
      return text.length === 1 ? text + mathItalics(text) : text;
    return style.textTransform === "none" ? text : text + text.toUpperCase() + text.toLowerCase();
  };
  const visit = (element: (typeof elementsOfRuns)[number][number]): void => {
    if (/^(style|title|desc|path|rect|line|polygon)$/.test(element.localName)) return;
    const style = getComputedStyle(element);
    if (style.display === "none") return;
    const text = shown(element, style);
    // An HTML or MathML element that contains no text still takes its height from its font.
    if (text !== "" || !(element instanceof SVGElement)) {
      const families = style.fontFamily;
      const [weight, italic] = [Number(style.fontWeight), style.fontStyle !== "normal"];
      const key = `${families} ${weight} ${italic}`;
      const entry = runs.get(key) ?? { run: { families, weight, italic, texts: [] }, elements: [] };
      runs.set(key, entry);
      entry.run.texts.push(text);
      entry.elements.push(element);
    }
    for (const child of element.children) visit(child as typeof element);
  };
  visit(document.querySelector("svg")!);
  globalThis.elementsOfRuns = Array.from(runs.values(), ({ elements }) => elements);
  return Array.from(runs.values(), ({ run }) => run);
}

/** Sets the picture in the served fonts. Returns false if the tab has its fonts from Fontconfig. */
export function paintWithServedFonts(language: string): boolean {
  if (!globalThis.applyServedFonts) return false;
  globalThis.restoreFamilies = globalThis.applyServedFonts(
    document.querySelector("svg")!,
    language,
  );
  return true;
}

/** Declares a family of some characters of an installed face, until the next picture is shown. */
export async function addLocalFace(family: string, fullName: string, range: string): Promise<void> {
  const style = document.body.appendChild(document.createElement("style"));
  style.textContent = `@font-face { font-family: ${family}; src: local("${fullName}"); unicode-range: ${range} }`;
  await Promise.all(
    [...document.fonts].filter((font) => font.family === family).map((font) => font.load()),
  );
}

/** Puts the given families before those that each run already has. */
export function preferFamilies(families: string[][]): void {
  const originals = elementsOfRuns.map(([first]) => getComputedStyle(first!).fontFamily);
  elementsOfRuns.forEach((elements, run) => {
    const original = originals[run]!;
    // A viewer that ignores embedded fonts should fall back on the same kind of typeface.
    const generic = /(serif|monospace|math)$/.test(original) ? [] : ["sans-serif"];
    const list = [...families[run]!, original, ...generic].join();
    for (const { style } of elements) style.setProperty("font-family", list, "important");
  });
}

/** The picture as a standalone document, with the `@font-face` rules in `css`. */
export function serialize(css: string): string {
  const svg = document.querySelector("svg")!;
  // Only browsers paint the CSS background of a document's root.
  const { backgroundColor } = svg.style;
  svg.style.removeProperty("background");
  if (backgroundColor !== "transparent") {
    const rect = document.createElementNS(svg.namespaceURI, "path");
    const [x, y, width, height] = svg.getAttribute("viewBox")!.split(" ");
    rect.setAttribute("d", `M${x} ${y}h${width}v${height}h-${width}z`);
    rect.setAttribute("style", `fill:${backgroundColor};stroke:none;opacity:1`);
    svg.insertBefore(rect, svg.querySelector(":scope > :not(title, desc)"));
  }
  if (css !== "") {
    svg.appendChild(document.createElementNS(svg.namespaceURI, "style")).textContent = css;
  }
  return `${new XMLSerializer().serializeToString(svg)}\n`;
}
