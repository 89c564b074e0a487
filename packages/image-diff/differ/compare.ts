import { type Box, type Image, sameSize, type Size } from "./image.ts";
import { createMask, type Mask, TOLERATED } from "./mask.ts";
import { tolerateFaintChanges } from "./perceptual-diff.ts";
import { findRegions, type Region } from "./regions.ts";
import { allows, type Tolerance } from "./tolerance.ts";

export interface Comparison {
  /** The sizes are the same, and no more pixels differ than the tolerance allows. */
  equal: boolean;
  /** Includes the pixels that only one of the images has. */
  differentPixels: number;
  /** Changed pixels that the threshold or anti-aliasing detection let pass. */
  toleratedPixels: number;
  /** The pixels that either image has. */
  totalPixels: number;
  expected: Size;
  actual: Size;
  /** Where the different pixels are, the region with most of them first. */
  regions: Region[];
}

/** Compares two images laid over each other at their top left corners. */
export function compare(
  expected: Image,
  actual: Image,
  tolerance: Tolerance,
): { comparison: Comparison; mask: Mask } {
  const { threshold = 0, ignoreAntiAliasing = false, ignoreRegions = [] } = tolerance;
  const mask = createMask(expected, actual, ignoreRegions);
  let toleratedPixels = 0;
  if (threshold > 0 || ignoreAntiAliasing) {
    tolerateFaintChanges(expected, actual, mask, threshold, ignoreAntiAliasing);
    for (const row of mask) toleratedPixels += row ? count(row, TOLERATED) : 0;
  }

  const overhangs = [...overhang(expected, actual), ...overhang(actual, expected)];
  const regions = [
    ...findRegions(mask),
    ...overhangs.map((box) => ({ ...box, pixels: box.width * box.height })),
  ].sort((a, b) => b.pixels - a.pixels || a.y - b.y || a.x - b.x);
  const differentPixels = regions.reduce((sum, region) => sum + region.pixels, 0);
  const shared = Math.min(expected.width, actual.width) * mask.length;
  const totalPixels = expected.width * expected.height + actual.width * actual.height - shared;
  const comparison = {
    equal: sameSize(expected, actual) && allows(tolerance, differentPixels, totalPixels),
    differentPixels,
    toleratedPixels,
    totalPixels,
    expected: { width: expected.width, height: expected.height },
    actual: { width: actual.width, height: actual.height },
    regions,
  };
  return { comparison, mask };
}

/** The comparison of an image with itself. */
export function noDifference({ width, height }: Size): Comparison {
  return {
    equal: true,
    differentPixels: 0,
    toleratedPixels: 0,
    totalPixels: width * height,
    expected: { width, height },
    actual: { width, height },
    regions: [],
  };
}

/** The strips of `image` that lie to the right of `other` and below it. */
export function overhang(image: Size, other: Size): Box[] {
  const right = { x: other.width, y: 0, width: image.width - other.width, height: image.height };
  const below = {
    x: 0,
    y: other.height,
    width: Math.min(image.width, other.width),
    height: image.height - other.height,
  };
  return [right, below].filter((box) => box.width > 0 && box.height > 0);
}

function count(row: Uint8Array, mark: number): number {
  let found = 0;
  for (let x = 0; x < row.length; x++) if (row[x] === mark) found++;
  return found;
}
