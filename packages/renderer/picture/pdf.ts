/**
 * Blanks the document information of a PDF that Chromium printed: its dates, title, and the
 * browser's name and version. The length stays, so every offset in the file stays valid.
 */
export function withoutMetadata(pdf: Buffer): Buffer {
  const text = pdf.toString("latin1");
  const number = /\/Info (\d+) 0 R/.exec(text.slice(text.lastIndexOf("trailer")))?.[1];
  const info = new RegExp(`(?<=\\n${number} 0 obj\\n<<).*?(?=>>\\nendobj)`, "s").exec(text);
  if (!info) throw new Error("the browser printed a PDF whose document information was not found");
  return Buffer.from(pdf).fill(" ", info.index, info.index + info[0].length);
}
