import { compare, noDifference } from "./differ/compare.ts";
import type { Tolerance } from "./differ/tolerance.ts";
import { ImageDiffError } from "./errors.ts";
import { checkDecodes, loadPair } from "./loader/pair.ts";
import { DEFAULT_MAX_PIXELS, inspect, readBytes, type Source } from "./loader/source.ts";
import type { Attachment, Entry, Outcome } from "./outcome.ts";

/** The path of an image file, or its bytes. */
export type Input = string | Uint8Array;

/** A side is absent if the image was added or removed. */
export interface Pair {
  name: string;
  expected?: Input;
  actual?: Input;
}

export interface CompareOptions extends Tolerance {
  /** An image with more pixels is refused. The default is 250 million. */
  maxPixels?: number;
}

/** Reads and compares one pair. Bad input is returned as an outcome, so that other pairs go on. */
export async function comparePair(
  pair: Pair,
  options: CompareOptions,
  draw: boolean,
): Promise<Outcome> {
  const { name } = pair;
  try {
    const expected = await open(pair.expected, "the expected image", options.maxPixels);
    const actual = await open(pair.actual, "the actual image", options.maxPixels);
    const sides = { expected: attach(expected), actual: attach(actual) };
    if (!expected || !actual) {
      const present = expected ?? actual;
      if (present) await checkDecodes(present);
      return { entry: { name, status: actual ? "added" : "removed" }, ...sides };
    }
    if (expected.bytes.equals(actual.bytes)) {
      await checkDecodes(expected);
      return { entry: { name, status: "equal", comparison: noDifference(actual) }, ...sides };
    }
    return { ...(await compareSources(name, expected, actual, options, draw)), ...sides };
  } catch (error) {
    return errorOutcome(name, error);
  }
}

/** Turns an error about bad input into an outcome. Any other error is a bug, and is thrown again. */
export function errorOutcome(name: string, error: unknown): Outcome {
  if (!(error instanceof ImageDiffError)) throw error;
  return { entry: { name, status: "error", message: error.message }, error };
}

async function compareSources(
  name: string,
  expected: Source,
  actual: Source,
  options: CompareOptions,
  draw: boolean,
): Promise<Outcome> {
  const wanted = draw || options.ignoreAntiAliasing ? "all" : "changed";
  const [a, b] = await loadPair(expected, actual, wanted);
  const { comparison, mask } = compare(a, b, options);
  const entry: Entry = { name, status: comparison.equal ? "equal" : "changed", comparison };
  if (expected.colourTags !== actual.colourTags) {
    entry.message = "The files differ in gamma or colour profile, which is not compared.";
  }
  if (!draw || comparison.differentPixels + comparison.toleratedPixels === 0) return { entry };

  // The diff picture covers both images, so for a wide and a tall one it is far larger than either.
  const span = Math.max(a.width, b.width) * Math.max(a.height, b.height);
  if (span > (options.maxPixels ?? DEFAULT_MAX_PIXELS)) {
    return { entry: { ...entry, message: "The diff picture would be past the pixel limit." } };
  }
  const { drawDifference } = await import("./differ/picture.ts");
  const { encodePicture } = await import("./report/png.ts");
  const picture = drawDifference(a, b, mask, comparison.regions, options.ignoreRegions ?? []);
  return { entry, diff: { mediaType: "image/png", bytes: await encodePicture(picture) } };
}

function open(input: Input | undefined, role: string, maxPixels: number | undefined) {
  if (input === undefined) return undefined;
  if (typeof input === "string") return inspect(readBytes(input), input, maxPixels);
  return inspect(Buffer.from(input.buffer, input.byteOffset, input.length), role, maxPixels);
}

function attach(source: Source | undefined): Attachment | undefined {
  return source && { mediaType: `image/${source.format}`, bytes: source.bytes };
}
