import { crc32 } from "node:zlib";
import type { Size } from "../differ/image.ts";
import { ImageDiffError } from "../errors.ts";

export const PNG_SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);

/** The compressed scanlines of an 8-bit RGB or RGBA image that nothing else in the file alters. */
export interface PlainPng extends Size {
  channels: 3 | 4;
  data: Buffer[];
}

/** The compressed scanlines of any PNG, with what determines their number and length. */
export interface PngData extends Size {
  bitsPerPixel: number;
  interlaced: boolean;
  compressed: Buffer[];
}

export interface PngContents {
  sixteenBits: boolean;
  animated: boolean;
  /** There is Exif data, which may turn the picture. */
  exif: boolean;
  /** The names and checksums of the chunks that tell a viewer how to show the colours. */
  colourTags: string;
  plain: PlainPng | undefined;
  pngData: PngData | undefined;
}

const COLOUR_CHUNKS = new Set(["cHRM", "cICP", "gAMA", "iCCP", "sRGB"]);
const CHANNELS_OF_COLOUR_TYPE: Record<number, 3 | 4> = { 2: 3, 6: 4 };
const SAMPLES_OF_COLOUR_TYPE: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const DEPTHS_OF_COLOUR_TYPE: Record<number, number[]> = {
  0: [1, 2, 4, 8, 16],
  2: [8, 16],
  3: [1, 2, 4, 8],
  4: [8, 16],
  6: [8, 16],
};
const HEADER_END = 24;

export function readPngSize(bytes: Buffer, file: string): Size {
  if (bytes.length < HEADER_END) throw truncated(file, bytes);
  const size = { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
  const isHeader = bytes.readUInt32BE(8) === 13 && bytes.toString("latin1", 12, 16) === "IHDR";
  if (!isHeader || size.width === 0 || size.height === 0)
    throw corrupt(file, "its header is invalid");
  return size;
}

/** Reads the list of chunks and verifies their checksums. The image data is not inflated. */
export function readPngContents(bytes: Buffer, file: string): PngContents {
  const types = new Set<string>();
  const colourTags: string[] = [];
  const data: Buffer[] = [];
  for (let at = PNG_SIGNATURE.length; !types.has("IEND");) {
    const end = at + 12 > bytes.length ? Infinity : at + 8 + bytes.readUInt32BE(at);
    if (end + 4 > bytes.length) throw truncated(file, bytes);
    const type = bytes.toString("latin1", at + 4, at + 8);
    const checksum = bytes.readUInt32BE(end);
    if (isCritical(type) && crc32(bytes.subarray(at + 4, end)) !== checksum) {
      throw corrupt(file, `the checksum of its ${type} chunk is wrong`);
    }
    if (type === "IDAT") data.push(bytes.subarray(at + 8, end));
    if (COLOUR_CHUNKS.has(type)) colourTags.push(`${type}:${checksum}`);
    types.add(type);
    at = end + 4;
  }

  const [depth = 0, colourType = 0, ...methods] = bytes.subarray(HEADER_END, HEADER_END + 5);
  if (!DEPTHS_OF_COLOUR_TYPE[colourType]?.includes(depth))
    throw corrupt(file, "its header is invalid");
  if (data.length === 0) throw corrupt(file, "it has no image data");
  if (colourType === 3 && !types.has("PLTE")) throw corrupt(file, "it has no palette");
  const [compression, filtering, interlacing = 0] = methods;
  if (compression !== 0 || filtering !== 0 || interlacing > 1) {
    throw corrupt(file, "its header is invalid");
  }
  const channels = CHANNELS_OF_COLOUR_TYPE[colourType];
  const isPlain =
    channels !== undefined &&
    depth === 8 &&
    interlacing === 0 &&
    !types.has("eXIf") &&
    [...types].filter(isCritical).join() === "IHDR,IDAT,IEND";
  return {
    sixteenBits: depth === 16,
    animated: types.has("acTL"),
    exif: types.has("eXIf"),
    colourTags: colourTags.sort().join(),
    plain: isPlain ? { ...readPngSize(bytes, file), channels, data } : undefined,
    pngData: {
      ...readPngSize(bytes, file),
      bitsPerPixel: depth * SAMPLES_OF_COLOUR_TYPE[colourType]!,
      interlaced: interlacing === 1,
      compressed: data,
    },
  };
}

/** A capital first letter marks the chunks that a decoder may not skip. */
function isCritical(type: string): boolean {
  return type < "a" || type === "tRNS";
}

function truncated(file: string, bytes: Buffer): ImageDiffError {
  return new ImageDiffError(`truncated PNG: it breaks off after ${bytes.length} bytes`, file);
}

function corrupt(file: string, cause: string): ImageDiffError {
  return new ImageDiffError(`corrupt PNG: ${cause}`, file);
}
