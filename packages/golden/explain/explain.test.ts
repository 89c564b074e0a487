import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { explainPdf, explainSvg } from "./explain.ts";

const svg = (body: string) => Buffer.from(`<svg>${body}<g/></svg>`);

function pdf(text: string, { pages = 1, level = 6 } = {}) {
  const stream = deflateSync(`BT\n(${text}) Tj\nET`, { level });
  return Buffer.concat([
    Buffer.from(`%PDF-1.4\n${"1 0 obj\n<</Type /Page>>\nendobj\n".repeat(pages)}`),
    Buffer.from(`2 0 obj\n<</Filter /FlateDecode /Length ${stream.length}>> stream\n`),
    stream,
    Buffer.from(`\nendstream\nendobj\nstartxref\n${stream.length}\n%%EOF`),
  ]);
}

test("an SVG on one line shows the tags that changed, under the one before them", () => {
  expect(explainSvg(svg('<a/><b x="1"/>'), svg('<a/><b x="22"/><c/>')).split("\n")).toEqual([
    "the bytes differ from offset 15; expected 29 bytes and actual 34",
    "The text is the same.",
    "In the tags:",
    "  <a/>",
    '- <b x="1"/>',
    '+ <b x="22"/>',
    "+ <c/>",
  ]);
});

test("a changed word comes first, however many tags changed before it", () => {
  const page = (id: string, word: string) =>
    svg(`<style>#${id} {}</style>${`<g/><a id="${id}"/>`.repeat(20)}<text>${word}</text>`);
  const lines = explainSvg(page("a", "Cart"), page("b", "Bag")).split("\n");
  expect(lines.slice(1, 5)).toEqual(["In the text:", "- Cart", "+ Bag", "In the tags:"]);
});

test("a long tag is cut down to where it differs", () => {
  const path = (point: string) =>
    svg(`<path d="${"L1 1".repeat(500)}${point}${"L2 2".repeat(500)}"/>`);
  const lines = explainSvg(path("L7 7"), path("L8 8")).split("\n");
  expect(lines.slice(4).map((line) => /^. <path.*(L7 7|L8 8)/.exec(line)?.[1])).toEqual([
    "L7 7",
    "L8 8",
  ]);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(120);
});

test("a huge change stays a short account", () => {
  const many = (name: string) => svg(`<g/><${name}/>`.repeat(20_000));
  const account = explainSvg(many("a"), many("b"));
  expect(account.split("\n").length).toBeLessThan(70);
  expect(account).toMatch(/more changes\n\(only the 3000 lines/);
});

test.each([
  ["\r\n", "Only the line endings differ"],
  ["\n  ", "Only white space differs"],
])("what cannot be seen is named: %j", (space, message) => {
  expect(explainSvg(svg(space), svg("\n"))).toContain(message);
});

test("a byte-order mark is named", () => {
  const marked = Buffer.from(`\ufeff${svg("").toString()}`, "utf16le");
  expect(explainSvg(marked, svg(""))).toContain("Only the encoding or the byte-order mark");
});

test("a PDF shows the change inside its compressed stream, and not the shifted offsets", () => {
  const lines = explainPdf(pdf("Cart"), pdf("Shopping bag")).split("\n");
  expect(lines.slice(1)).toEqual(["  BT", "- (Cart) Tj", "+ (Shopping bag) Tj"]);
});

test("a PDF says when it has more pages, or is only packed differently", () => {
  expect(explainPdf(pdf("a"), pdf("a", { pages: 2 }))).toContain("expected 1 page and actual 2");
  expect(explainPdf(pdf("a"), pdf("a", { level: 0 }))).toContain("The objects are the same");
});
