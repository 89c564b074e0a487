import { ImageDiffError } from "../errors.ts";
import { Filter } from "./filters.ts";
import { free, Inflater } from "./inflater.ts";
import type { PngData } from "./png.ts";

const BATCH_BYTES = 1 << 18;

/** The first column and row of each pass of an interlaced image, and its steps. */
const INTERLACED_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;

/** The length of each scanline in bytes, with its filter byte. */
function* scanlineLengths({
  width,
  height,
  bitsPerPixel,
  interlaced,
}: PngData): Generator<number, void> {
  for (const [left, top, stepX, stepY] of interlaced
    ? INTERLACED_PASSES
    : [[0, 0, 1, 1] as const]) {
    const columns = Math.ceil((width - left) / stepX);
    for (let y = top; y < height && columns > 0; y += stepY) {
      yield 1 + Math.ceil((columns * bitsPerPixel) / 8);
    }
  }
}

/** Inflates the image data and keeps none of it, to prove that every scanline is there. */
export async function checkPngData(png: PngData, file: string): Promise<void> {
  const corrupt = (cause: string): ImageDiffError =>
    new ImageDiffError(`corrupt PNG: ${cause}`, file);
  const lengths = scanlineLengths(png);
  const inflater = new Inflater(png.compressed, BATCH_BYTES);
  /** The offset of the next scanline from the start of the next batch. */
  let next = 0;
  try {
    for (let batch = await inflater.next(); batch; batch = await inflater.next()) {
      while (next < batch.length) {
        const { done, value } = lengths.next();
        // Decoders ignore whatever follows the last row.
        if (done) return;
        if (batch[next]! > Filter.paeth)
          throw corrupt("a row of its image data has an unknown filter");
        next += value;
      }
      next -= batch.length;
      free(batch);
    }
  } finally {
    inflater.close();
  }
  if (inflater.isDamaged) throw corrupt("its compressed image data is damaged");
  if (next > 0 || !lengths.next().done) throw corrupt("its image data ends before the last row");
}
