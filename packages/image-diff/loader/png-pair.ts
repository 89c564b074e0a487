import { type Image, sameBytes } from "../differ/image.ts";
import { Filter, unfilter, usesRowAbove } from "./filters.ts";
import { Inflater, release } from "./inflater.ts";
import type { PlainPng } from "./png.ts";

/** Whether the pixels of equal rows are wanted too, as they are to draw them. */
export type Rows = "changed" | "all";

/** A batch is large enough to need few calls to zlib, and small enough to stay in a CPU cache. */
const BATCH_BYTES = 1 << 20;

/**
 * The shortcut for the usual pair of screenshots: two plain PNGs of one size and layout, inflated
 * side by side. Equal scanlines under equal rows are equal pixels, so they are restored only if a
 * changed row builds on them. Both images share their equal rows, which are blank unless `wanted`
 * is "all". Gives nothing if the data is irregular in any way: the decoder then takes over.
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
  const pairing = new Pairing(stride, channels, wanted);
  const first = new Inflater(expected.data, batchRows * stride);
  const second = new Inflater(actual.data, batchRows * stride);
  try {
    for (let y = 0; y < height; y += batchRows) {
      const [a, b] = [await first.next(), await second.next()];
      const length = Math.min(batchRows, height - y) * stride;
      if (a?.length !== length || b?.length !== length) return undefined;
      if (Math.max(...filtersOf(a, stride), ...filtersOf(b, stride)) > Filter.paeth)
        return undefined;
      pairing.add(a, b);
    }
    if (!(await first.endsHere()) || !(await second.endsHere())) return undefined;
  } finally {
    first.close();
    second.close();
  }
  const image = (rows: Uint8Array[]): Image => ({ width, height, channels, rows });
  return [image(pairing.expected), image(pairing.actual)];
}

/** The filters that the scanlines of a batch start with. */
function filtersOf(batch: Buffer, stride: number): number[] {
  const filters = new Set<number>();
  for (let at = 0; at < batch.length; at += stride) filters.add(batch[at]!);
  return [...filters];
}

/** Turns pairs of batches of scanlines into the rows of two images, and frees the rest. */
class Pairing {
  readonly expected: Uint8Array[] = [];
  readonly actual: Uint8Array[] = [];
  readonly #stride: number;
  readonly #channels: number;
  readonly #wanted: Rows;
  readonly #blank: Uint8Array;
  /** Copies of the last restored row of each image. */
  readonly #above: [Uint8Array, Uint8Array];
  /** The equal batches since then that a later row may yet build on. */
  readonly #postponed: Buffer[] = [];

  constructor(stride: number, channels: number, wanted: Rows) {
    this.#stride = stride;
    this.#channels = channels;
    this.#wanted = wanted;
    this.#blank = new Uint8Array(stride - 1);
    this.#above = [this.#blank.slice(), this.#blank.slice()];
  }

  add(a: Buffer, b: Buffer): void {
    const [aboveA, aboveB] = this.#above;
    const blanks = new Array<Uint8Array>(a.length / this.#stride).fill(this.#blank);
    const isAlike = sameBytes(aboveA, aboveB) && a.equals(b);
    if (isAlike && this.#wanted === "changed") {
      // From a scanline that ignores the row above, all that follows comes out right without it.
      if (!filtersOf(a, this.#stride).every(usesRowAbove))
        this.#postponed.splice(0).forEach(release);
      this.#postponed.push(a);
      release(b);
      return this.#append(blanks, blanks);
    }

    for (const batch of this.#postponed.splice(0)) {
      this.#restore(batch, aboveA);
      aboveB.set(aboveA);
      release(batch);
    }
    const rowsA = this.#restore(a, aboveA);
    const rowsB = isAlike ? rowsA : this.#restore(b, aboveB);
    if (!isAlike && rowsA.some((row, y) => !sameBytes(row, rowsB[y]!))) {
      return this.#append(rowsA, rowsB);
    }
    aboveB.set(aboveA);
    release(b);
    if (this.#wanted === "all") return this.#append(rowsA, rowsA);
    release(a);
    this.#append(blanks, blanks);
  }

  /** Restores a batch in place, and moves `above` down to its last row. */
  #restore(batch: Buffer, above: Uint8Array): Uint8Array[] {
    const rows: Uint8Array[] = [];
    for (let at = 0; at < batch.length; at += this.#stride) {
      const row = new Uint8Array(batch.buffer, batch.byteOffset + at + 1, this.#stride - 1);
      unfilter(batch[at]!, row, rows.at(-1) ?? above, this.#channels);
      rows.push(row);
    }
    above.set(rows.at(-1)!);
    return rows;
  }

  #append(expected: readonly Uint8Array[], actual: readonly Uint8Array[]): void {
    for (const row of expected) this.expected.push(row);
    for (const row of actual) this.actual.push(row);
  }
}
