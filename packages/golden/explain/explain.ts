import { decodeText } from "../../image-diff/index.ts";
import { showChanges } from "./changes.ts";
import { grouped, plural } from "./numbers.ts";
import { pdfLines } from "./pdf.ts";

/** Says how two SVG files differ: a summary line, then the text and the tags that changed. */
export function explainSvg(expected: Buffer, actual: Buffer): string {
  const summary = summarize(expected, actual);
  const [before, after] = [decodeText(expected), decodeText(actual)];
  if (before === after) return `${summary}\nOnly the encoding or the byte-order mark differs.`;
  if (before.replaceAll("\r\n", "\n") === after.replaceAll("\r\n", "\n")) {
    const remedy = 'To keep Git from converting them, put "*.svg -text" in .gitattributes.';
    return `${summary}\nOnly the line endings differ. ${remedy}`;
  }
  const tags = showChanges(svgLines(before), svgLines(after));
  if (tags.length === 0)
    return `${summary}\nOnly white space differs. Keep formatters away from goldens.`;
  // A changed word moves many shapes, so the text is listed first, or coordinates would bury it.
  const words = showChanges(svgTexts(before), svgTexts(after));
  const inText = words.length > 0 ? ["In the text:", ...words] : ["The text is the same."];
  return [summary, ...inText, "In the tags:", ...tags].join("\n");
}

/** Says how two PDF files differ: a summary line, then the changes in their unpacked objects. */
export function explainPdf(expected: Buffer, actual: Buffer): string {
  const [before, after] = [pdfLines(expected), pdfLines(actual)];
  const [was, is] = [pagesIn(before), pagesIn(after)];
  const pages = was === is ? "" : `; expected ${plural(was, "page")} and actual ${is}`;
  const changes = showChanges(before, after);
  const onlyPacking = "The objects are the same. Only their compression or spacing differs.";
  const summary = summarize(expected, actual) + pages;
  return [summary, ...(changes.length > 0 ? changes : [onlyPacking])].join("\n");
}

function summarize(expected: Buffer, actual: Buffer): string {
  let same = 0;
  while (same < expected.length && expected[same] === actual[same]) same++;
  const sizes = `expected ${plural(expected.length, "byte")} and actual ${grouped(actual.length)}`;
  return `the bytes differ from offset ${grouped(same)}; ${sizes}`;
}

/** A generated SVG is often one line, so each tag gets its own, with the text that follows it. */
function svgLines(text: string): string[] {
  return text
    .split(/\n|(?=<[^/])/)
    .map((line) => line.trim())
    .filter((line) => line !== "");
}

function svgTexts(text: string): string[] {
  return text
    .replace(/<(style|script)\b.*?<\/\1>/gs, "<>")
    .split(/<[^<>]*>/)
    .map((piece) => piece.replace(/\s+/g, " ").trim())
    .filter((piece) => piece !== "");
}

function pagesIn(lines: readonly string[]): number {
  return lines.join("\n").match(/\/Type\s*\/Page\b/g)?.length ?? 0;
}
