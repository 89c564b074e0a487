import { overhang } from "./compare.ts";
import { type Box, type Image, type Row, sameBytes, scaleOf, type Size } from "./image.ts";
import { DIFFERENT, type Mask, TOLERATED } from "./mask.ts";

export type Colour = readonly [red: number, green: number, blue: number];

/** A picture of indices into `palette`, which is quick to draw and to compress. */
export interface Picture extends Size {
  palette: readonly Colour[];
  indices: Uint8Array;
}

export const COLOURS = {
  different: [230, 0, 35],
  tolerated: [255, 185, 0],
  frame: [0, 90, 255],
  ignored: [130, 140, 155],
  onlyExpected: [150, 60, 220],
  onlyActual: [0, 160, 90],
} as const satisfies Record<string, Colour>;

const GREYS = 16;
const PALETTE: Colour[] = [
  ...Array.from({ length: GREYS }, (_, level): Colour => {
    const grey = 255 - level * 6;
    return [grey, grey, grey];
  }),
  ...Object.values(COLOURS),
];

function indexOf(name: keyof typeof COLOURS): number {
  return PALETTE.indexOf(COLOURS[name]);
}

/** Draws the changes over a faded copy of the images, with a frame around each region. */
export function drawDifference(
  expected: Image,
  actual: Image,
  mask: Mask,
  regions: readonly Box[],
  ignored: readonly Box[],
): Picture {
  const width = Math.max(expected.width, actual.width);
  const height = Math.max(expected.height, actual.height);
  const picture = { width, height, palette: PALETTE, indices: new Uint8Array(width * height) };
  const rowOf = (y: number) => picture.indices.subarray(y * width, (y + 1) * width);

  const showsExpected = expected.width > actual.width || expected.height > actual.height;
  for (const image of showsExpected ? [expected, actual] : [actual]) {
    image.rows.forEach((row, y) => {
      // Screenshots repeat many rows, and copying a faded row is far quicker than fading it again.
      const isRepeated = y > 0 && sameBytes(row, image.rows[y - 1]!);
      if (isRepeated) rowOf(y).set(rowOf(y - 1).subarray(0, image.width));
      else fade(row, image.channels, rowOf(y));
    });
  }

  // Strokes grow with the picture, so that they survive its being shrunk to fit a screen.
  const stroke = Math.max(1, Math.round(Math.sqrt(width * height) / 360));
  for (const box of ignored) hatch(picture, box, stroke, indexOf("ignored"));
  for (const box of overhang(expected, actual))
    hatch(picture, box, stroke, indexOf("onlyExpected"));
  for (const box of overhang(actual, expected)) hatch(picture, box, stroke, indexOf("onlyActual"));
  for (const region of regions) frame(picture, region, stroke, regions.length <= 3);

  const paints = { [DIFFERENT]: indexOf("different"), [TOLERATED]: indexOf("tolerated") };
  mask.forEach((row, y) => {
    if (!row) return;
    const into = rowOf(y);
    for (let x = 0; x < row.length; x++) {
      const mark = row[x];
      if (mark === DIFFERENT || mark === TOLERATED) into[x] = paints[mark];
    }
  });
  return picture;
}

/** Writes how dark each pixel is over white, in `GREYS` levels. */
function fade(row: Row, step: number, into: Uint8Array): void {
  const shift = scaleOf(row) === 1 ? 8 : 0;
  for (let x = 0, i = 0; i < row.length; x++, i += step) {
    const brightness = (row[i]! * 5 + row[i + 1]! * 9 + row[i + 2]! * 2) >> (4 + shift);
    const alpha = step === 4 ? row[i + 3]! >> shift : 255;
    into[x] = ((255 - brightness) * alpha) >> 12;
  }
}

/** Frames a region with room to spare. With `guides`, lines lead to a small one from the edges. */
function frame(picture: Picture, region: Box, stroke: number, guides: boolean): void {
  const smallest = stroke * 16;
  const around = (start: number, length: number): [number, number] => {
    const margin = Math.max(stroke * 3, Math.ceil((smallest - length) / 2));
    return [start - margin, start + length + margin];
  };
  const [left, right] = around(region.x, region.width);
  const [top, bottom] = around(region.y, region.height);
  const colour = indexOf("frame");
  const fill = (x0: number, y0: number, x1: number, y1: number) =>
    eachRow(picture, { x: x0, y: y0, width: x1 - x0, height: y1 - y0 }, (row) => row.fill(colour));

  fill(left, top, right, top + stroke);
  fill(left, bottom - stroke, right, bottom);
  fill(left, top, left + stroke, bottom);
  fill(right - stroke, top, right, bottom);
  if (!guides || Math.max(region.width, region.height) > smallest) return;
  const thin = Math.ceil(stroke / 3);
  const x = (left + right - thin) >> 1;
  const y = (top + bottom - thin) >> 1;
  fill(0, y, left, y + thin);
  fill(right, y, picture.width, y + thin);
  fill(x, 0, x + thin, top);
  fill(x, bottom, x + thin, picture.height);
}

function hatch(picture: Picture, box: Box, stroke: number, colour: number): void {
  eachRow(picture, box, (row, y) => {
    for (let x = 0; x < row.length; x++) {
      if ((box.x + x + y) % (stroke * 5) < stroke) row[x] = colour;
    }
  });
}

/** Visits the rows of the part of `box` that lies in the picture. */
function eachRow(picture: Picture, box: Box, visit: (row: Uint8Array, y: number) => void): void {
  const left = Math.max(0, box.x);
  const right = Math.min(picture.width, box.x + box.width);
  const bottom = Math.min(picture.height, box.y + box.height);
  for (let y = Math.max(0, box.y); y < bottom && left < right; y++) {
    visit(picture.indices.subarray(y * picture.width + left, y * picture.width + right), y);
  }
}
