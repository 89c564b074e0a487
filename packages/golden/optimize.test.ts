import { expect, test } from "vitest";
import { encode } from "../image-diff/fixtures/encode.ts";
import { BLANK } from "../image-diff/fixtures/folder.ts";
import { draw, filled } from "../image-diff/fixtures/raster.ts";
import { compareFiles } from "../image-diff/index.ts";
import { optimizePng } from "./optimize.ts";

test.each([
  ["few colours", encode(draw(90, 90, (x, y) => [(x * y) % 5 ? 0 : 255, 9, 9, 255]))],
  ["a clear gradient", encode(draw(90, 90, (x, y) => [x, y, x + y, x]))],
  [
    "16-bit detail",
    encode(
      draw(90, 90, (x, y) => [x / 3, y / 7, 0, 255]),
      { depth: 16 },
    ),
  ],
])("%s shrinks, losslessly and repeatably", async (_, png) => {
  const optimized = await optimizePng(png, "a.png");
  expect(optimized.length).toBeLessThan(png.length * 0.8);
  expect(await compareFiles(png, optimized)).toMatchObject({ equal: true, differentPixels: 0 });
  expect(await optimizePng(png, "a.png")).toEqual(optimized);
});

test("the colour tags stay", async () => {
  const png = encode(filled(90, 90), { chunks: { gAMA: Buffer.from([0, 1, 0x86, 0xa0]) } });
  expect(Buffer.from(await optimizePng(png, "a.png")).includes("gAMA")).toBe(true);
});

test("what is already small does not grow", async () => {
  const once = Buffer.from(await optimizePng(BLANK, "a.png"));
  expect((await optimizePng(once, "a.png")).length).toBeLessThanOrEqual(once.length);
});

test.each([
  ["a.png: truncated PNG", BLANK.subarray(0, 50)],
  [
    "a.png: oxipng could not read it",
    encode(filled(9, 9), { corruptCompressed: (data) => data.fill(1) }),
  ],
])("bad input is refused with: %s", async (message, bytes) => {
  await expect(optimizePng(bytes, "a.png")).rejects.toThrow(message);
});
