import { ImageDiffError } from "../errors.ts";
import type { Box } from "./image.ts";

/** What may differ. With nothing set, the comparison is exact. */
export interface Tolerance {
  /** The perceptual distance up to which two pixels are alike: 0 (none) to 1 (black to white). */
  threshold?: number;
  /** Does not count pixels that look like the smoothed edge of a shape. */
  ignoreAntiAliasing?: boolean;
  /** How many pixels may differ. */
  maxDiffPixels?: number;
  /** What fraction of the pixels may differ, from 0 to 1. With `maxDiffPixels`, both limits apply. */
  maxDiffRatio?: number;
  /** Boxes that are not compared. */
  ignoreRegions?: readonly Box[];
}

/** Refuses values that would quietly let everything pass, such as a percentage for a ratio. */
export function checkTolerance(tolerance: Tolerance): void {
  for (const name of ["threshold", "maxDiffRatio"] as const) {
    const value = tolerance[name] ?? 0;
    if (!(value >= 0 && value <= 1)) {
      throw new ImageDiffError(`${name} must be a number from 0 to 1, not ${value}`);
    }
  }
  const isWhole = (value: number, least: number) => Number.isInteger(value) && value >= least;
  if (!isWhole(tolerance.maxDiffPixels ?? 0, 0)) {
    throw new ImageDiffError(
      `maxDiffPixels must be a whole number, not ${tolerance.maxDiffPixels}`,
    );
  }
  for (const box of tolerance.ignoreRegions ?? []) {
    if (!(
      isWhole(box.x, 0) &&
      isWhole(box.y, 0) &&
      isWhole(box.width, 1) &&
      isWhole(box.height, 1)
    )) {
      throw new ImageDiffError(
        `ignoreRegions needs a whole x, y, width and height, not ${JSON.stringify(box)}`,
      );
    }
  }
}

export function allows(tolerance: Tolerance, different: number, total: number): boolean {
  const { maxDiffPixels, maxDiffRatio } = tolerance;
  if (maxDiffPixels === undefined && maxDiffRatio === undefined) return different === 0;
  return different <= (maxDiffPixels ?? total) && different / total <= (maxDiffRatio ?? 1);
}
