import { crc32, inflateSync } from "node:zlib";

const LARGEST_STREAM = 64 << 20;

/** Turns a PDF into lines to compare. Streams are unpacked, and byte offsets, which any change shifts, are dropped. */
export function pdfLines(bytes: Buffer): string[] {
  return bytes
    .toString("latin1")
    .replace(/\bstream\r?\n(.*?)endstream/gs, (_, data: string) => `stream\n${unpack(data)}\n`)
    .replace(/^\d{10} \d{5} [fn]\s*$|\bstartxref\s+\d+|\/Length \d+\b(?! \d+ R)/gm, "")
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== "");
}

function unpack(stream: string): string {
  let data = Buffer.from(stream, "latin1");
  try {
    data = inflateSync(data, { maxOutputLength: LARGEST_STREAM });
  } catch {
    // The stream is not compressed, or uses a filter other than zlib.
  }
  const text = data.toString("latin1");
  if (!/[^\t\n\r -~\xa0-\xff]/.test(text)) return text;
  return `(${data.length} bytes of binary data with the checksum ${crc32(data).toString(16)})`;
}
