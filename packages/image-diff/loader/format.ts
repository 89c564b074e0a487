import { ImageDiffError } from "../errors.ts";
import { PNG_SIGNATURE } from "./png.ts";

export type Format = "png" | "jpeg" | "webp";

const OTHER_FORMATS: [RegExp, string][] = [
  [/^GIF8/, "a GIF"],
  [/^%PDF/, "a PDF"],
  [/^BM.{4}\0{4}/s, "a BMP"],
  [/^(II\*\0|MM\0\*)/, "a TIFF"],
  [/^.{4}ftyp/s, "an AVIF, HEIC or video file"],
  [/<(!doctype )?html/i, "an HTML page"],
  [/<svg/, "an SVG"],
  [/^.{1,3}PNG/s, "a PNG that was damaged by being treated as text"],
];

/** Refuses a file that is empty, or that is a Git LFS pointer to the real file. */
export function checkHasContent(bytes: Buffer, file: string): void {
  if (bytes.length === 0) throw new ImageDiffError("the file is empty", file);
  if (bytes.toString("latin1", 0, 64).includes("version https://git-lfs.github.com/spec/")) {
    throw new ImageDiffError(
      'a Git LFS pointer, not the image; fetch it with "git lfs pull"',
      file,
    );
  }
}

/** Tells the format from the content: the name of the file plays no part. */
export function detectFormat(bytes: Buffer, file: string): Format {
  checkHasContent(bytes, file);
  const start = bytes.toString("latin1", 0, 512);
  if (PNG_SIGNATURE.toString("latin1").startsWith(start.slice(0, 8))) return "png";
  if (start.startsWith("\xff\xd8\xff")) return "jpeg";
  if (/^RIFF.{4}WEBP/s.test(start)) return "webp";
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start));
  const hint = other ? `; it looks like ${other[1]}` : "";
  throw new ImageDiffError(`not an image in PNG, JPEG or WebP format${hint}`, file);
}

/** Whether a JPEG or WebP file goes on to the end that it announces. */
export function isComplete(bytes: Buffer, format: "jpeg" | "webp"): boolean {
  if (format === "webp") return bytes.readUInt32LE(4) + 8 <= bytes.length;
  // Segments are skipped up to the first scan, since a thumbnail in one has its own end marker.
  let at = 2;
  while (at + 4 <= bytes.length && bytes[at] === 0xff && bytes[at + 1] !== 0xda) {
    at += bytes[at + 1] === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  return bytes.includes("\xff\xd9", at, "latin1");
}
