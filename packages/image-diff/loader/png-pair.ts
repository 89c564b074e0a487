import type { Image } from "../differ/image.ts";
import { Filter, Unfilterer, usesRowAbove } from "./filters.ts";
import { BATCH_BYTES, free, Inflater } from "./inflater.ts";
import type { PlainPng } from "./png.ts";

/** Which rows the caller needs the pixels of. Drawing a diff picture needs all of them. */
export type Rows = "changed" | "all";

/** Keeping more batches would cost more in page faults than unfiltering their rows does. */
const MOST_POSTPONED_BATCHES = 4;

/**
 * docs/image-diff.md has the measurements that justify decoding these PNGs without sharp.
 *
 * This is the fast path for the usual pair of screenshots, which is two plain PNGs with the same
 * size and channels. The two images that it returns share their equal rows, and those rows are
 * blank unless `wanted` is "all". If the data is irregular in any way, it returns undefined, and
 * the caller leaves the pair to sharp.
 */
export async function decodePngPair(
  expected: PlainPng,
  actual: PlainPng,
  wanted: Rows,
  batchBytes = BATCH_BYTES,
): Promise<[Image, Image] | undefined> {
  const { width, height, channels } = expected;
  const stride = 1 + width * channels;
  const batchRows = Math.ceil(batchBytes / stride);
  const first = new Inflater(expected.data, batchRows * stride);
  const second = new Inflater(actual.data, batchRows * stride);
  const decoder = new PairDecoder(width, channels, wanted);
  try {
    for (let y = 0; y < height; y += batchRows) {
      const [a, b] = [await first.next(), await second.next()];
      const length = Math.min(batchRows, height - y) * stride;
      if (a?.length !== length || b?.length !== length) return undefined;
      if (!hasKnownFilters(a, stride) || !hasKnownFilters(b, stride)) return undefined;
      decoder.add(a, b);
    }
    if (!(await first.endsHere()) || !(await second.endsHere())) return undefined;
  } finally {
    first.close();
    second.close();
    decoder.dropPostponed();
  }
  const image = (rows: Uint8Array[]): Image => ({ width, height, channels, rows });
  return [image(decoder.expected), image(decoder.actual)];
}

function hasKnownFilters(batch: Buffer, stride: number): boolean {
  for (let at = 0; at < batch.length; at += stride) if (batch[at]! > Filter.paeth) return false;
  return true;
}

/**
 * Turns the scanlines of two images into rows of pixels. Two equal scanlines below equal rows contain
 * equal pixels, so unfiltering them is postponed until a later row turns out to depend on them.
 */
class PairDecoder {
  readonly expected: Uint8Array[] = [];
  readonly actual: Uint8Array[] = [];
  readonly #wanted: Rows;
  readonly #blank: Uint8Array;
  readonly #first: Unfilterer;
  readonly #second: Unfilterer;
  #rowsAboveAreEqual = true;
  /** The scanlines that both images have since the last row that was unfiltered. */
  #postponed: { filter: number; filtered: Uint8Array }[] = [];
  /** The earlier batches that are kept only because postponed scanlines lie in them. */
  #postponedBatches: Buffer[] = [];

  constructor(width: number, channels: 3 | 4, wanted: Rows) {
    this.#wanted = wanted;
    this.#blank = new Uint8Array(width * channels);
    this.#first = new Unfilterer(width, channels);
    this.#second = new Unfilterer(width, channels);
  }

  /** Adds the next batch of each image, and frees a batch if no row of the result lies in it. */
  add(a: Buffer, b: Buffer): void {
    const { length } = this.#blank;
    const [bufferA, startA, bufferB, startB] = [a.buffer, a.byteOffset, b.buffer, b.byteOffset];
    let hasChanges = false;
    for (let at = 0; at < a.length; at += 1 + length) {
      const rowA = new Uint8Array(bufferA, startA + at + 1, length);
      const rowB = new Uint8Array(bufferB, startB + at + 1, length);
      const isEqual = this.#decodeRow(a[at]!, rowA, b[at]!, rowB);
      const shared = this.#wanted === "all" ? rowA : this.#blank;
      this.expected.push(isEqual ? shared : rowA);
      this.actual.push(isEqual ? shared : rowB);
      this.#rowsAboveAreEqual = isEqual;
      hasChanges ||= !isEqual;
    }
    if (hasChanges) return;
    free(b);
    if (this.#postponed.length > 0) this.#postponedBatches.push(a);
    else if (this.#wanted === "changed") free(a);
    if (this.#postponedBatches.length > MOST_POSTPONED_BATCHES) this.#unfilterPostponed();
  }

  dropPostponed(): void {
    if (this.#postponed.length === 0) return;
    this.#postponedBatches.forEach(free);
    this.#postponedBatches = [];
    this.#postponed = [];
  }

  #unfilterPostponed(): void {
    for (const { filter, filtered } of this.#postponed) this.#first.next(filter, filtered);
    this.dropPostponed();
  }

  /** Returns whether two rows have equal pixels, and unfilters in place those that are wanted. */
  #decodeRow(filterA: number, a: Uint8Array, filterB: number, b: Uint8Array): boolean {
    const needsRowAbove = usesRowAbove(filterA) || usesRowAbove(filterB);
    if (!needsRowAbove) this.dropPostponed();
    const startsEqual = this.#rowsAboveAreEqual || !needsRowAbove;
    if (startsEqual && filterA === filterB && Buffer.compare(a, b) === 0) {
      if (this.#wanted === "all") a.set(this.#first.next(filterA, a));
      else this.#postponed.push({ filter: filterA, filtered: a });
      return true;
    }

    this.#unfilterPostponed();
    if (this.#rowsAboveAreEqual && usesRowAbove(filterB)) this.#second.continueFrom(this.#first);
    const pixelsA = this.#first.next(filterA, a);
    const pixelsB = this.#second.next(filterB, b);
    const isEqual = Buffer.compare(pixelsA, pixelsB) === 0;
    if (!isEqual || this.#wanted === "all") a.set(pixelsA);
    if (!isEqual) b.set(pixelsB);
    return isEqual;
  }
}
