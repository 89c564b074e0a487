export interface Size {
  width: number;
  height: number;
}

/** A rectangle, in pixels from the top left corner. */
export interface Box extends Size {
  x: number;
  y: number;
}

export type Row = Uint8Array | Uint16Array;

/**
 * RGB or RGBA samples, not premultiplied. Two images may refer to the same row object, which
 * tells the differ that the row is equal without comparing it.
 */
export interface Image extends Size {
  channels: 3 | 4;
  rows: Row[];
}

/** Interleaved RGB or RGBA samples, such as a canvas's `ImageData`. */
export interface Pixels extends Size {
  data: Uint8Array | Uint8ClampedArray | Uint16Array;
}

/** Views `pixels` row by row, without a copy. */
export function toImage({ width, height, data }: Pixels): Image {
  const channels = data.length / (width * height);
  if (channels !== 3 && channels !== 4) {
    throw new RangeError(`${data.length} samples are not ${width}x${height} RGB or RGBA pixels`);
  }
  const samples =
    data.BYTES_PER_ELEMENT === 2
      ? new Uint16Array(data.buffer, data.byteOffset, data.length)
      : new Uint8Array(data.buffer, data.byteOffset, data.length);
  const stride = width * channels;
  const rows = Array.from({ length: height }, (_, y) =>
    samples.subarray(y * stride, (y + 1) * stride),
  );
  return { width, height, channels, rows };
}

/** The factor that scales a row's samples to 16 bits: 255 * 257 is 65535. */
export function scaleOf(row: Row): number {
  return row.BYTES_PER_ELEMENT === 1 ? 257 : 1;
}

export function sameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

export function sameBytes(a: Row, b: Row): boolean {
  return Buffer.compare(bytesOf(a), bytesOf(b)) === 0;
}

function bytesOf(row: Row): Uint8Array {
  return row instanceof Uint8Array
    ? row
    : new Uint8Array(row.buffer, row.byteOffset, row.byteLength);
}
