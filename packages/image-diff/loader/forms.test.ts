import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { encode, type PngOptions } from "../fixtures/encode.ts";
import { draw, filled, noise, withChangedPixels, seeded, seeds } from "../fixtures/raster.ts";
import { compareFiles } from "../index.ts";

const forms = (types: PngOptions["type"][], depths: PngOptions["depth"][]): PngOptions[] =>
  types.flatMap((type) => depths.map((depth) => ({ type, depth })));
const RGBA = forms(["rgba"], [8, 16]);
const GREY = forms(["grey", "greyAlpha", "rgb", "rgba"], [8, 16]);

describe("re-encoding changes nothing", () => {
  test.each<[string, PngOptions[], (n: number) => number[]]>([
    [
      "black and white",
      [...GREY, ...forms(["grey", "palette"], [1, 2, 4, 8])],
      (n) => [(n % 2) * 255, (n % 2) * 255, (n % 2) * 255, 255],
    ],
    ["16 greys", [...GREY, ...forms(["grey"], [4])], (n) => [...seeds(3).fill((n % 16) * 17), 255]],
    ["256 greys", [...GREY, ...forms(["palette"], [8])], (n) => [n, n, n, 255]],
    ["clear greys", [...RGBA, ...forms(["greyAlpha"], [8, 16])], (n) => [n, n, n, (n * 7) % 256]],
    ["colours", forms(["rgb", "rgba"], [8, 16]), (n) => [n, 255 - n, (n * 5) % 256, 255]],
    ["clear colours", [...RGBA, ...forms(["palette"], [8])], (n) => [n, 9, 255 - n, (n * 7) % 256]],
    [
      "deep greys",
      GREY.filter(({ depth }) => depth === 16),
      (n) => [n * 0.9, n * 0.9, n * 0.9, 255],
    ],
  ])("in a picture of %s", async (_, possible, colourOf) => {
    for (const seed of seeds(3)) {
      const random = seeded(seed);
      const raster = draw(1 + random(30), 1 + random(30), () => colourOf(random(256)));
      const reference = encode(raster, { depth: 16 });
      for (const form of possible) {
        const interlaced = random(2) === 1;
        const other = encode(raster, { ...form, interlaced, filter: () => random(5) });
        const { differentPixels } = await compareFiles(reference, other);
        expect(differentPixels, JSON.stringify({ seed, interlaced, ...form })).toBe(0);
      }
    }
  });

  test("as lossless WebP", async () => {
    const png = encode(noise(seeded(1), 20, 20));
    const webp = await sharp(png).webp({ lossless: true }).toBuffer();
    expect((await compareFiles(png, webp)).equal).toBe(true);
  });

  test("from JPEG to PNG, while the other way loses detail", async () => {
    const png = encode(noise(seeded(1), 20, 20, true));
    const jpeg = await sharp(png).jpeg().toBuffer();
    expect((await compareFiles(jpeg, await sharp(jpeg).png().toBuffer())).equal).toBe(true);
    expect((await compareFiles(png, jpeg)).equal).toBe(false);
  });
});

test("N withChangedPixels pixels count as N between any two forms, in either order", async () => {
  const possible = forms(["rgb", "rgba"], [8, 16]);
  for (const seed of seeds(40)) {
    const random = seeded(seed);
    const raster = noise(random, 8 + random(30), 8 + random(30), true);
    const count = random(60);
    const a = encode(raster, possible[random(4)]);
    const b = encode(withChangedPixels(random, raster, count), possible[random(4)]);
    expect((await compareFiles(a, b)).differentPixels, `seed ${seed}`).toBe(count);
    expect((await compareFiles(b, a)).differentPixels, `seed ${seed}`).toBe(count);
  }
});

test.each<[PngOptions["type"], number]>([
  ["grey", 0],
  ["greyAlpha", 0],
  ["greyAlpha", 3],
  ["rgb", 2],
  ["rgba", 1],
  ["rgba", 3],
])("the lowest bit counts in 16-bit %s, channel %i", async (type, channel) => {
  const raster = draw(256, 1, (x) => [x, x, x, 255]);
  const data = raster.data.map((sample, i) => (i % 4 === channel ? sample ^ 1 : sample));
  const changed = encode({ ...raster, data }, { type, depth: 16 });
  for (const depth of [8, 16] as const) {
    const result = await compareFiles(encode(raster, { type, depth }), changed);
    expect(result.differentPixels).toBe(256);
  }
});

test.each([8, 16] as const)("a transparent colour key counts at %i bits", async (depth) => {
  const white = filled(2, 2);
  const tRNS = Buffer.alloc(6, depth === 8 ? Buffer.from([0, 255]) : 255);
  const keyed = encode(white, { type: "rgb", depth, chunks: { tRNS } });
  expect((await compareFiles(encode(white, { type: "rgb" }), keyed)).differentPixels).toBe(4);
  expect((await compareFiles(encode(filled(2, 2, [0, 0, 0, 0])), keyed)).equal).toBe(true);
});

test.each([8, 16] as const)(
  "gamma and profiles are remarked on, not applied, at %i bits",
  async (depth) => {
    const raster = noise(seeded(2), 9, 9);
    const tagged = await sharp(encode(raster)).withIccProfile("p3").png().toBuffer();
    const at = tagged.indexOf("iCCP");
    const iCCP = tagged.subarray(at + 4, at + 4 + tagged.readUInt32BE(at - 4));
    const tags: PngOptions["chunks"][] = [{ iCCP }, { gAMA: Buffer.from([0, 1, 0x86, 0xa0]) }];
    for (const chunks of tags) {
      const result = await compareFiles(
        encode(raster),
        encode(raster, { depth, chunks, interlaced: true }),
      );
      expect(result.equal).toBe(true);
      expect(result.message).toContain("gamma or colour profile");
    }
  },
);

test.each(["png", "jpeg", "webp"] as const)("Exif data turns a %s", async (format) => {
  const image = sharp(encode(filled(6, 4)));
  const upright = await image.clone().toFormat(format).toBuffer();
  const turned = await image.withMetadata({ orientation: 6 }).toFormat(format).toBuffer();
  expect(await compareFiles(upright, turned)).toMatchObject({ equal: false, actual: { width: 4 } });
  expect(await compareFiles(turned, turned)).toMatchObject({ equal: true, actual: { width: 4 } });
});
