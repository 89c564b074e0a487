import { createRequire } from "node:module";
import type { default as SharpFunction, Metadata, Sharp } from "sharp";
import { type Image, toImage } from "../differ/image.ts";
import { ImageDiffError } from "../errors.ts";
import type { Format } from "./format.ts";

export interface Encoded {
  /** What messages call the image. */
  file: string;
  bytes: Buffer;
  format: Format;
}

export const FORMAT_NAMES: Record<Format, string> = { png: "PNG", jpeg: "JPEG", webp: "WebP" };

let sharp: typeof SharpFunction | undefined;

/** Loading sharp takes longer than most comparisons, so that waits until it is needed. */
function loadSharp(file: string): typeof SharpFunction {
  try {
    // Its CommonJS build is the quicker one to load.
    return (sharp ??= createRequire(import.meta.url)("sharp") as typeof SharpFunction);
  } catch {
    const platform = `${process.platform}-${process.arch}`;
    const remedy = "install image-diff again, with its optional dependencies";
    throw new ImageDiffError(`needs sharp, which does not load on ${platform}; ${remedy}`, file);
  }
}

/** What the messages of libvips and its codecs mean. */
const CAUSES: [RegExp, string][] = [
  [/memory|allocat/i, "there is not enough memory to decode it"],
  [/premature end|end of (stream|file)|not enough|truncated/i, "its image data ends early"],
  [/header|unsupported image format/i, "its header is invalid"],
];

async function withSharp<T>(encoded: Encoded, use: (image: Sharp) => Promise<T>): Promise<T> {
  const open = loadSharp(encoded.file);
  const options = { autoOrient: true, ignoreIcc: true, limitInputPixels: false };
  try {
    return await use(open(encoded.bytes, options));
  } catch (error) {
    const [, cause = "its image data cannot be decoded"] =
      CAUSES.find(([pattern]) => pattern.test((error as Error).message)) ?? [];
    const kind = cause.includes("memory") ? "too large" : `corrupt ${FORMAT_NAMES[encoded.format]}`;
    throw new ImageDiffError(`${kind}: ${cause}`, encoded.file);
  }
}

/** Reads the header alone. */
export function readMetadata(encoded: Encoded): Promise<Metadata> {
  return withSharp(encoded, (image) => image.metadata());
}

/** The stored samples, with no gamma or profile applied, turned as their Exif data asks. */
export async function decode(encoded: Encoded, sixteenBits: boolean): Promise<Image> {
  const { data, info } = await withSharp(encoded, (image) =>
    image
      .toColourspace(sixteenBits ? "rgb16" : "srgb")
      .raw({ depth: sixteenBits ? "ushort" : "uchar" })
      .toBuffer({ resolveWithObject: true }),
  );
  const samples = sixteenBits
    ? new Uint16Array(data.buffer, data.byteOffset, data.length / 2)
    : data;
  return toImage({ width: info.width, height: info.height, data: samples });
}
