import { createRequire } from "node:module";
import type * as Pixelmatch from "pixelmatch";
import { type Image, scaleOf } from "./image.ts";
import { DIFFERENT, type Mask, TOLERATED } from "./mask.ts";

/** pixelmatch gets the changed rows a band at a time, so that its copies stay small. */
const BAND_ROWS = 64;
/** Anti-aliasing is recognised by a pixel's neighbours and by theirs. */
const CONTEXT_ROWS = 2;

// pixelmatch gives its verdict on a pixel as a colour in its output. These are the colours' red values.
const PAINTED_ALIKE = 255;
const PAINTED_ANTI_ALIASED = 1;
const PAINTED_DIFFERENT = 0;

/** Marks the changes that are too faint, or are only anti-aliasing, as `TOLERATED`. */
export function tolerateFaintChanges(
  expected: Image,
  actual: Image,
  mask: Mask,
  threshold: number,
  ignoreAntiAliasing: boolean,
): void {
  // pixelmatch computes tables when it loads, so it is imported only when a tolerance needs it.
  const { default: pixelmatch } = createRequire(import.meta.url)("pixelmatch") as typeof Pixelmatch;
  const width = Math.min(expected.width, actual.width);
  const context = ignoreAntiAliasing ? CONTEXT_ROWS : 0;
  const capacity = width * (BAND_ROWS + 2 * context) * 4;
  const scratch = [0, 1, 2].map(() => new Uint8Array(capacity));

  for (let start = 0; start < mask.length; start++) {
    if (!mask[start]) continue;
    let end = start + 1;
    while (mask[end] && end - start < BAND_ROWS) end++;
    const top = Math.max(0, start - context);
    const height = Math.min(mask.length, end + context) - top;
    const band = (index: number) => scratch[index]!.subarray(0, width * height * 4);
    const a = copyAsRgba(expected, top, width, band(0));
    const b = copyAsRgba(actual, top, width, band(1));
    const paint = band(2);
    pixelmatch(a, b, paint, width, height, {
      threshold,
      includeAA: !ignoreAntiAliasing,
      checkerboard: false,
      alpha: 0,
      aaColor: [PAINTED_ANTI_ALIASED, 0, 0],
      diffColor: [PAINTED_DIFFERENT, 0, 0],
    });

    for (let y = start; y < end; y++) {
      const row = mask[y]!;
      for (let x = 0, i = (y - top) * width * 4; x < width; x++, i += 4) {
        if (row[x] !== DIFFERENT) continue;
        // pixelmatch sees 8 bits laid over white, so its "alike" is no proof of equality: it
        // counts only under a threshold, and only if the opacity is within that threshold too.
        const faint =
          threshold > 0 &&
          paint[i] === PAINTED_ALIKE &&
          Math.abs(a[i + 3]! - b[i + 3]!) <= threshold * 255;
        if (faint || paint[i] === PAINTED_ANTI_ALIASED) row[x] = TOLERATED;
      }
    }
    start = end - 1;
  }
}

/** Fills `into` with 8-bit RGBA from row `top` on, with no colour under transparent pixels. */
function copyAsRgba(image: Image, top: number, width: number, into: Uint8Array): Uint8Array {
  const step = image.channels;
  for (let y = top, o = 0; o < into.length; y++) {
    const row = image.rows[y]!;
    const shift = scaleOf(row) === 1 ? 8 : 0;
    for (let i = 0; i < width * step; i += step, o += 4) {
      const alpha = step === 4 ? row[i + 3]! >> shift : 255;
      const visible = alpha === 0 ? 0 : 255;
      into[o] = (row[i]! >> shift) & visible;
      into[o + 1] = (row[i + 1]! >> shift) & visible;
      into[o + 2] = (row[i + 2]! >> shift) & visible;
      into[o + 3] = alpha;
    }
  }
  return into;
}
