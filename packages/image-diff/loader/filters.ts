/** The five filters of PNG. A scanline is the number of its filter, followed by the filtered row. */
export const Filter = { none: 0, sub: 1, up: 2, average: 3, paeth: 4 } as const;

/** Selects two of the four samples in a word, so that each has a spare byte to calculate in. */
const PAIR = 0x00ff00ff;

export function usesRowAbove(filter: number): boolean {
  return filter > Filter.sub;
}

/** Two views of one row. The words let a filter work on four samples at once. */
interface AlignedRow {
  bytes: Uint8Array;
  words: Int32Array;
}

function alignedRow(length: number): AlignedRow {
  const words = new Int32Array(Math.ceil(length / 4));
  return { bytes: new Uint8Array(words.buffer, 0, length), words };
}

/**
 * Turns the scanlines of an 8-bit RGB or RGBA image into rows of pixels, from top to bottom. Each
 * row is copied first, because the filter byte before it keeps it from starting on a word boundary.
 */
export class Unfilterer {
  readonly #hasAlpha: boolean;
  #last: AlignedRow;
  #spare: AlignedRow;

  constructor(width: number, channels: 3 | 4) {
    this.#hasAlpha = channels === 4;
    this.#last = alignedRow(width * channels);
    this.#spare = alignedRow(width * channels);
  }

  /** Returns the pixels of the next row. A later call overwrites them. */
  next(filter: number, filtered: Uint8Array): Uint8Array {
    const row = this.#spare;
    const above = this.#last;
    row.bytes.set(filtered);
    if (filter === Filter.up) {
      undoUp(row.words, above.words);
    } else if (this.#hasAlpha) {
      if (filter === Filter.sub) undoSubRgba(row.words);
      else if (filter === Filter.average) undoAverageRgba(row.words, above.words);
      else if (filter === Filter.paeth) undoPaethRgba(row.words, above.words);
    } else {
      if (filter === Filter.sub) undoSubRgb(row.bytes);
      else if (filter === Filter.average) undoAverageRgb(row.bytes, above.bytes);
      else if (filter === Filter.paeth) undoPaethRgb(row.bytes, above.bytes);
    }
    this.#last = row;
    this.#spare = above;
    return row.bytes;
  }

  /** Takes the last row of `other` as the row above the next one. */
  continueFrom(other: Unfilterer): void {
    this.#last.words.set(other.#last.words);
  }
}

function undoUp(row: Int32Array, above: Int32Array): void {
  for (let i = 0, end = row.length; i < end; i++) row[i] = addBytes(row[i]!, above[i]!);
}

function undoSubRgba(row: Int32Array): void {
  for (let i = 0, left = 0, end = row.length; i < end; i++) row[i] = left = addBytes(row[i]!, left);
}

function undoAverageRgba(row: Int32Array, above: Int32Array): void {
  for (let i = 0, left = 0, end = row.length; i < end; i++) {
    row[i] = left = addBytes(row[i]!, averageBytes(left, above[i]!));
  }
}

function undoPaethRgba(row: Int32Array, above: Int32Array): void {
  for (let i = 0, left = 0, corner = 0, end = row.length; i < end; i++) {
    const up = above[i]!;
    row[i] = left = addBytes(row[i]!, predictPaeth(left, up, corner));
    corner = up;
  }
}

function undoSubRgb(row: Uint8Array): void {
  for (let i = 0, red = 0, green = 0, blue = 0, end = row.length; i < end; i += 3) {
    row[i] = red = (row[i]! + red) & 255;
    row[i + 1] = green = (row[i + 1]! + green) & 255;
    row[i + 2] = blue = (row[i + 2]! + blue) & 255;
  }
}

function undoAverageRgb(row: Uint8Array, above: Uint8Array): void {
  for (let i = 0, red = 0, green = 0, blue = 0, end = row.length; i < end; i += 3) {
    row[i] = red = (row[i]! + ((red + above[i]!) >> 1)) & 255;
    row[i + 1] = green = (row[i + 1]! + ((green + above[i + 1]!) >> 1)) & 255;
    row[i + 2] = blue = (row[i + 2]! + ((blue + above[i + 2]!) >> 1)) & 255;
  }
}

function undoPaethRgb(row: Uint8Array, above: Uint8Array): void {
  for (let i = 0, left = 0, corner = 0, end = row.length; i < end; i += 3) {
    const up = readRgb(above, i);
    left = addBytes(readRgb(row, i), predictPaeth(left, up, corner));
    corner = up;
    row[i] = left;
    row[i + 1] = left >> 8;
    row[i + 2] = left >> 16;
  }
}

function readRgb(row: Uint8Array, at: number): number {
  return row[at]! | (row[at + 1]! << 8) | (row[at + 2]! << 16);
}

/** Predicts a whole pixel, by treating its even samples as one pair and its odd ones as another. */
function predictPaeth(left: number, up: number, corner: number): number {
  if (up === corner) return left;
  const odd = nearest((left >> 8) & PAIR, (up >> 8) & PAIR, (corner >> 8) & PAIR);
  return nearest(left & PAIR, up & PAIR, corner & PAIR) | (odd << 8);
}

/**
 * For each sample of a pair, returns the neighbour that is nearest to `left + up - corner`. If
 * `corner` lies in the middle third of the range from `left` to `up`, that is `corner` itself.
 * Otherwise it is the end of the range that is farther from `corner`.
 */
function nearest(left: number, up: number, corner: number): number {
  const swap = (left ^ up) & atLeast(left, up);
  const low = left ^ swap;
  const high = up ^ swap;
  const triple = Math.imul(corner, 3);
  const unlessLow = corner ^ ((corner ^ low) & atLeast(triple, (low + high + high) | 0));
  return unlessLow ^ ((unlessLow ^ high) & atLeast((low + low + high) | 0, triple));
}

/** Compares two pairs of numbers under 2048 without a branch, and returns 0xff where `a >= b`. */
function atLeast(a: number, b: number): number {
  const bits = (((a | 0x08000800) - b) >> 11) & 0x00010001;
  return ((bits << 8) - bits) | 0;
}

/** Adds four samples at once. Their top bits are added apart, so that no carry reaches the next. */
function addBytes(a: number, b: number): number {
  return ((a & 0x7f7f7f7f) + (b & 0x7f7f7f7f)) ^ ((a ^ b) & (0x80808080 | 0));
}

/** Averages four samples at once, as the bits that both have plus half of the other bits. */
function averageBytes(a: number, b: number): number {
  return ((a & b) + (((a ^ b) >> 1) & 0x7f7f7f7f)) | 0;
}
