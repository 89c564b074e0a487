import { type Box, type Image, type Row, sameBytes, scaleOf } from "./image.ts";

const SAME = 0;
export const DIFFERENT = 1;
export const TOLERATED = 2;

/** The state of each pixel that both images have. A row without a change is left out. */
export type Mask = (Uint8Array | undefined)[];

/** Marks every pixel that is not exactly equal and lies outside the `ignored` boxes. */
export function createMask(expected: Image, actual: Image, ignored: readonly Box[]): Mask {
  const width = Math.min(expected.width, actual.width);
  const height = Math.min(expected.height, actual.height);
  const sameLayout = expected.width === actual.width && expected.channels === actual.channels;
  return Array.from({ length: height }, (_, y) => {
    const a = expected.rows[y]!;
    const b = actual.rows[y]!;
    if (a === b || (sameLayout && sameBytes(a, b))) return undefined;
    const mask = compareRow(a, expected.channels, b, actual.channels, width);
    for (const box of ignored) {
      if (y >= box.y && y < box.y + box.height) mask.fill(SAME, box.x, box.x + box.width);
    }
    return mask.includes(DIFFERENT) ? mask : undefined;
  });
}

function compareRow(a: Row, stepA: number, b: Row, stepB: number, width: number): Uint8Array {
  const mask = new Uint8Array(width);
  const scaleA = scaleOf(a);
  const scaleB = scaleOf(b);
  for (let x = 0, i = 0, j = 0; x < width; x++, i += stepA, j += stepB) {
    const alphaA = stepA === 4 ? a[i + 3]! * scaleA : 65535;
    const alphaB = stepB === 4 ? b[j + 3]! * scaleB : 65535;
    if (
      alphaA !== alphaB ||
      (alphaA !== 0 &&
        (a[i]! * scaleA !== b[j]! * scaleB ||
          a[i + 1]! * scaleA !== b[j + 1]! * scaleB ||
          a[i + 2]! * scaleA !== b[j + 2]! * scaleB))
    ) {
      mask[x] = DIFFERENT;
    }
  }
  return mask;
}
