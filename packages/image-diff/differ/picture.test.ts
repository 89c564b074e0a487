import sharp from "sharp";
import { expect, test } from "vitest";
import { filled, painted } from "../fixtures/raster.ts";
import { encodePicture } from "../report/png.ts";
import { compare } from "./compare.ts";
import { type Pixels, toImage } from "./image.ts";
import { COLOURS, drawDifference } from "./picture.ts";
import type { Tolerance } from "./tolerance.ts";

function pictureOf(expected: Pixels, actual: Pixels, tolerance: Tolerance = {}) {
  const [a, b] = [toImage(expected), toImage(actual)];
  const { mask, comparison } = compare(a, b, tolerance);
  const picture = drawDifference(a, b, mask, comparison.regions, tolerance.ignoreRegions ?? []);
  const count = (name: keyof typeof COLOURS) =>
    picture.indices.filter((index) => picture.palette[index] === COLOURS[name]).length;
  return { picture, count };
}

test("one changed pixel of 4K is still marked in a thumbnail", async () => {
  const blank = { width: 3840, height: 2160, data: new Uint8Array(3840 * 2160 * 3).fill(255) };
  const data = blank.data.slice();
  data[(1600 * 3840 + 3000) * 3] = 254;
  const png = await encodePicture(pictureOf(blank, { ...blank, data }).picture);

  const red = sharp(png).extract({ left: 3000, top: 1600, width: 1, height: 1 });
  expect([...(await red.raw().toBuffer())]).toEqual(COLOURS.different);
  const around = { left: 360, top: 185, width: 30, height: 30 };
  const thumbnail = await sharp(png).resize(480).extract(around).raw().toBuffer();
  const blue = thumbnail.filter((sample, i) => i % 3 === 0 && thumbnail[i + 2]! - sample > 100);
  expect(blue.length).toBeGreaterThan(40);
});

test("different, tolerated and ignored pixels each have their colour", () => {
  const blank = filled(60, 60);
  const dark = painted(blank, { x: 5, y: 5, width: 2, height: 2 });
  const both = painted(dark, { x: 40, y: 5, width: 3, height: 1 }, [252, 252, 252, 255]);
  const ignoreRegions = [{ x: 30, y: 40, width: 10, height: 10 }];
  const { count } = pictureOf(blank, both, { threshold: 0.1, ignoreRegions });
  expect([count("different"), count("tolerated"), count("ignored")]).toEqual([4, 3, 20]);
});

test("images of different sizes are drawn over each other, with what only one has", () => {
  const { picture, count } = pictureOf(filled(80, 40), filled(50, 70));
  expect(picture).toMatchObject({ width: 80, height: 70 });
  expect(count("onlyExpected")).toBeGreaterThan(100);
  expect(count("onlyActual")).toBeGreaterThan(100);
});
