import { readFileSync, statSync } from "node:fs";
import type { Size } from "../differ/image.ts";
import { aboutFile, ImageDiffError } from "../errors.ts";
import { type Encoded, FORMAT_NAMES, readMetadata } from "./decoder.ts";
import { checkHasContent, detectFormat, isComplete } from "./format.ts";
import { type PngContents, readPngContents, readPngSize } from "./png.ts";

/** This is twice a 3840x32768 screenshot, and takes 1 GB as 8-bit RGBA. */
export const DEFAULT_MAX_PIXELS = 250_000_000;
/** Each row costs memory of its own, however narrow it is. */
const LONGEST_SIDE = 1_000_000;

/** An image file that is whole and within the pixel limit, not yet decoded. */
export interface Source extends Encoded, Size, Omit<PngContents, "exif"> {}

export function readBytes(path: string): Buffer {
  return aboutFile(path, () => {
    if (statSync(path).isCharacterDevice()) throw new ImageDiffError("a device, not a file", path);
    return readFileSync(path);
  });
}

/** Reads a file of any format, and refuses one that is empty or a Git LFS pointer. */
export function readInput(path: string): Buffer {
  const bytes = readBytes(path);
  checkHasContent(bytes, path);
  return bytes;
}

/** Reads an image's format and size without decoding it. `file` is what an error message calls it. */
export async function inspectImage(
  bytes: Buffer,
  file: string,
): Promise<Size & { format: Source["format"]; animated: boolean }> {
  const { width, height, format, animated } = await inspect(bytes, file);
  return { width, height, format, animated };
}

export async function inspect(
  bytes: Buffer,
  file: string,
  maxPixels = DEFAULT_MAX_PIXELS,
): Promise<Source> {
  const format = detectFormat(bytes, file);
  const encoded = { file, bytes, format };
  if (format === "png") {
    const size = checkSize(readPngSize(bytes, file), file, maxPixels);
    const contents = readPngContents(bytes, file);
    const shown = contents.exif ? (await readMetadata(encoded)).autoOrient : size;
    return { ...encoded, ...contents, ...shown };
  }

  const truncated = isComplete(bytes, format)
    ? undefined
    : new ImageDiffError(
        `truncated ${FORMAT_NAMES[format]}: it breaks off after ${bytes.length} bytes`,
        file,
      );
  const metadata = await readMetadata(encoded).catch((error: unknown) => {
    throw truncated ?? error;
  });
  const size = checkSize(metadata.autoOrient, file, maxPixels);
  if (truncated) throw truncated;
  return {
    ...encoded,
    ...size,
    sixteenBits: metadata.depth === "ushort",
    animated: (metadata.pages ?? 1) > 1,
    colourTags: metadata.icc?.toString("latin1") ?? "",
    plain: undefined,
    pngData: undefined,
  };
}

function checkSize(size: Size, file: string, maxPixels: number): Size {
  const { width, height } = size;
  const past = (limit: string): ImageDiffError =>
    new ImageDiffError(`too large: ${width}x${height} is past the limit of ${limit}`, file);
  if (width * height > maxPixels) throw past(`${maxPixels} pixels, which --max-pixels raises`);
  if (Math.max(width, height) > LONGEST_SIDE) throw past(`${LONGEST_SIDE} pixels a side`);
  return size;
}
