import { isUtf8 } from "node:buffer";
import { DiagramError, type Place } from "./errors.ts";

/** Text from one of the user's files, with LF line ends and no byte-order mark. */
export interface Source {
  /** The file's path as the user knows it. Relative references start from its folder. */
  file: string;
  text: string;
  /** The number of the first line of `text`: 1, except for a diagram inside a document. */
  firstLine: number;
  /** Where the line with each number was written, if parts of the text come from other files. */
  origins?: ReadonlyMap<number, Required<Place>>;
}

/** The place in the user's file of a line of `source.text`, counted from 1. */
export function placeOf(source: Source, line: number = 1): Required<Place> {
  const number = source.firstLine + line - 1;
  const origin = source.origins?.get(number);
  return { file: origin?.file ?? source.file, line: origin?.line ?? number };
}

/** The place of the first mention of `text` in a source, if there is one. */
export function findPlace(source: Source, text: string): Place | undefined {
  const index = source.text.indexOf(text);
  return index < 0 ? undefined : placeOf(source, source.text.slice(0, index).split("\n").length);
}

const SAVE_AS_UTF8 = "Save the file as UTF-8.";

/** Decodes UTF-8 or UTF-16, and refuses to guess at anything else. */
export function decodeSource(file: string, bytes: Uint8Array): Source {
  const text = decode(file, bytes)
    .replace(/^\uFEFF+/, "")
    .replace(/\r\n?/g, "\n");
  const nul = text.indexOf("\0");
  if (nul >= 0) {
    const line = text.slice(0, nul).split("\n").length;
    const problem =
      "contains a NUL character, so it is a binary file or UTF-32, not UTF-8 or UTF-16";
    throw new DiagramError({ file, line }, problem, SAVE_AS_UTF8);
  }
  return { file, text, firstLine: 1 };
}

function decode(file: string, bytes: Uint8Array): string {
  const encoding = utf16Order(bytes);
  if (encoding !== undefined) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      throw new DiagramError({ file }, "starts as UTF-16 but is not valid UTF-16", SAVE_AS_UTF8);
    }
  }
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  const lines = Buffer.from(bytes)
    .toString("latin1")
    .split(/\r\n?|\n/);
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
  throw new DiagramError(
    { file, line },
    "is not valid UTF-8: the file seems to be in a legacy code page, such as Windows-1252 or Shift JIS",
    `${SAVE_AS_UTF8} For example: iconv -f WINDOWS-1252 -t UTF-8 ${file}`,
  );
}

/** Goes by the byte-order mark or, without one, by the zero half of a first ASCII character. */
function utf16Order([first, second]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return undefined;
}
