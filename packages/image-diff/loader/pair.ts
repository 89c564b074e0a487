import { type Image, sameSize } from "../differ/image.ts";
import { ImageDiffError } from "../errors.ts";
import { decode } from "./decoder.ts";
import { decodePngPair, type Rows } from "./png-pair.ts";
import { checkPngData } from "./png-data.ts";
import type { Source } from "./source.ts";

/** Decodes two images at once. */
export async function loadPair(
  expected: Source,
  actual: Source,
  wanted: Rows,
): Promise<[Image, Image]> {
  const animated = [expected, actual].find((source) => source.animated);
  if (animated) {
    throw new ImageDiffError("animated; only still images can be compared", animated.file);
  }
  const [a, b] = [expected.plain, actual.plain];
  const images =
    a && b && sameSize(a, b) && a.channels === b.channels && (await decodePngPair(a, b, wanted));
  return images || decodeBoth(expected, actual);
}

/**
 * libvips has one error buffer for all threads, so one image can erase the message of the other.
 * An image that fails is therefore decoded again by itself.
 */
async function decodeBoth(expected: Source, actual: Source): Promise<[Image, Image]> {
  const attempt = (source: Source) => decode(source, source.sixteenBits).catch(() => undefined);
  const [a, b] = await Promise.all([attempt(expected), attempt(actual)]);
  return [a ?? (await decodeWhole(expected)), b ?? (await decodeWhole(actual))];
}

/** Refuses a corrupt image that no comparison will decode, such as one compared with its copy. */
export async function checkDecodes(source: Source): Promise<void> {
  // The quick check accepts a valid PNG. For anything else the decoder decides, as in a comparison.
  const decodeIt = (): Promise<Image> => decodeWhole(source);
  await (source.pngData ? checkPngData(source.pngData, source.file).catch(decodeIt) : decodeIt());
}

async function decodeWhole(source: Source): Promise<Image> {
  try {
    return await decode(source, source.sixteenBits);
  } catch (error) {
    // The check of the data names the fault more exactly than the decoder does.
    if (source.pngData) await checkPngData(source.pngData, source.file);
    throw error;
  }
}
