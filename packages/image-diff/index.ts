import { compare, type Comparison } from "./differ/compare.ts";
import { type Pixels, toImage } from "./differ/image.ts";
import { checkTolerance, type Tolerance } from "./differ/tolerance.ts";

export type { Comparison } from "./differ/compare.ts";
export type { Box, Pixels, Size } from "./differ/image.ts";
export type { Region } from "./differ/regions.ts";
export type { Tolerance } from "./differ/tolerance.ts";
export { ImageDiffError } from "./errors.ts";
export { compareFiles, type FileOptions, type FileResult } from "./files.ts";
export { compareFolders, type FolderOptions, type FolderResult } from "./folders.ts";
export type { Input, Pair } from "./compare-pair.ts";
export type { Attachment, Entry, Outcome, Status } from "./outcome.ts";

// These are for tools that choose and store their own pairs, as golden tests do.
export { comparePairs, type PairOptions } from "./pairs.ts";
export { aboutFile } from "./errors.ts";
export { inspectImage, readInput } from "./loader/source.ts";
export { decodeText } from "./loader/text.ts";
export { hasImageExtension, listFiles, pairByName, type PathPair } from "./loader/list-files.ts";
export { describeAll as describeEntries, printable } from "./report/text.ts";

/** Compares two images that are already decoded. */
export function comparePixels(
  expected: Pixels,
  actual: Pixels,
  tolerance: Tolerance = {},
): Comparison {
  checkTolerance(tolerance);
  return compare(toImage(expected), toImage(actual), tolerance).comparison;
}
