import { describe, expect, test } from "vitest";
import {
  BLACK,
  draw,
  filled,
  noise,
  painted,
  withChangedPixels,
  seeded,
  seeds,
  WHITE,
  type Rgba,
} from "../fixtures/raster.ts";
import { comparePixels, type Tolerance } from "../index.ts";

const pixel = (colour: Rgba) => filled(1, 1, colour);
const SPOT = { x: 10, y: 20, width: 3, height: 2 };
const blank = filled(40, 30);
const spotted = painted(blank, SPOT);

describe("without a tolerance", () => {
  test.each<[string, Rgba, Rgba]>([
    ["white and transparent white", WHITE, [255, 255, 255, 0]],
    ["black and transparent black", BLACK, [0, 0, 0, 0]],
    ["one step of alpha", WHITE, [255, 255, 255, 254]],
    ["one step of blue", WHITE, [255, 255, 254, 255]],
    ["colours under the faintest alpha", [0, 0, 0, 1], [1, 0, 0, 1]],
  ])("%s differ", (_, a, b) => {
    expect(comparePixels(pixel(a), pixel(b))).toMatchObject({ equal: false, differentPixels: 1 });
  });

  test("the colour under a fully transparent pixel does not count", () => {
    expect(comparePixels(pixel([1, 2, 3, 0]), pixel([200, 100, 0, 0])).equal).toBe(true);
  });

  test("8-bit RGB equals opaque 16-bit RGBA", () => {
    const rgb = { width: 1, height: 1, data: new Uint8ClampedArray([9, 128, 255]) };
    expect(comparePixels(rgb, pixel([9, 128, 255, 255])).equal).toBe(true);
  });

  test("samples that do not fill the size are refused", () => {
    expect(() => comparePixels({ ...blank, width: 41 }, blank)).toThrow("are not 41x30");
  });
});

describe("different sizes", () => {
  test("count the pixels that only one image has", () => {
    expect(comparePixels(filled(4, 2), filled(3, 5))).toMatchObject({
      equal: false,
      differentPixels: 11,
      totalPixels: 17,
      regions: [
        { x: 0, y: 2, width: 3, height: 3, pixels: 9 },
        { x: 3, y: 0, width: 1, height: 2, pixels: 2 },
      ],
    });
  });

  test("differ under every tolerance, even where the extra pixels are transparent", () => {
    const clear: Rgba = [0, 0, 0, 0];
    const ignoreRegions = [{ x: 0, y: 0, width: 99, height: 99 }];
    const all = { threshold: 1, maxDiffRatio: 1, maxDiffPixels: 999, ignoreRegions };
    expect(comparePixels(filled(2, 3, clear), filled(3, 2, clear), all).equal).toBe(false);
  });
});

describe("a tolerance", () => {
  test.each<[Tolerance, boolean]>([
    [{ maxDiffPixels: 6 }, true],
    [{ maxDiffPixels: 5 }, false],
    [{ maxDiffRatio: 0.005 }, true],
    [{ maxDiffRatio: 0.0049 }, false],
    [{ maxDiffPixels: 6, maxDiffRatio: 0.001 }, false],
    [{ maxDiffPixels: 1, maxDiffRatio: 1 }, false],
    [{ ignoreRegions: [SPOT] }, true],
    [{ ignoreRegions: [{ ...SPOT, width: 900, height: 900 }] }, true],
    [{ ignoreRegions: [{ ...SPOT, width: 2 }] }, false],
    [{ ignoreRegions: [{ ...SPOT, y: 21 }] }, false],
    [{ threshold: 0.9 }, false],
    [{ ignoreAntiAliasing: true }, false],
  ])("of %j on six black pixels gives equal: %s", (tolerance, equal) => {
    expect(comparePixels(blank, spotted, tolerance).equal).toBe(equal);
  });

  test.each<[string, Rgba, Rgba, boolean]>([
    ["a faint shade", WHITE, [250, 250, 250, 255], true],
    ["red against a green as bright", [255, 0, 0, 255], [0, 130, 0, 255], false],
    ["white against transparent", WHITE, [255, 255, 255, 0], false],
    ["black against transparent", BLACK, [0, 0, 0, 0], false],
  ])("threshold of 0.1 on %s", (_, a, b, equal) => {
    expect(comparePixels(pixel(a), pixel(b), { threshold: 0.1 })).toMatchObject({
      equal,
      toleratedPixels: Number(equal),
    });
  });

  test("of anti-aliasing passes a smoothed edge of any length, but not a faint patch", () => {
    const edge = (grey: number) =>
      draw(9, 200, (x) => (x < 4 ? BLACK : x > 4 ? WHITE : [grey, grey, grey, 255]));
    const tolerance = { ignoreAntiAliasing: true };
    expect(comparePixels(edge(100), edge(160)).differentPixels).toBe(200);
    expect(comparePixels(edge(100), edge(160), tolerance).toleratedPixels).toBeGreaterThan(197);
    const faint = painted(blank, SPOT, [254, 254, 254, 255]);
    expect(comparePixels(blank, faint, tolerance).differentPixels).toBe(6);
  });

  test.each<Tolerance>([
    { threshold: 10 },
    { threshold: NaN },
    { maxDiffRatio: -1 },
    { maxDiffPixels: 0.5 },
    { ignoreRegions: [{ ...SPOT, x: -1 }] },
  ])("of %j is refused", (tolerance) => {
    expect(() => comparePixels(blank, spotted, tolerance)).toThrow(Object.keys(tolerance)[0]);
  });
});

describe("regions", () => {
  test("are the boxes of separate changes, the largest first", () => {
    const wide = filled(200, 100);
    const dot = { x: 199, y: 0, width: 1, height: 1 };
    expect(comparePixels(wide, painted(painted(wide, dot), SPOT)).regions).toEqual([
      { ...SPOT, pixels: 6 },
      { ...dot, pixels: 1 },
    ]);
  });

  test("merge when there would be more than 100", () => {
    const dotted = draw(600, 600, (x, y) => (x % 40 === 0 && y % 40 === 0 ? BLACK : WHITE));
    const { regions, differentPixels } = comparePixels(filled(600, 600), dotted);
    expect(regions.length).toBeLessThanOrEqual(100);
    expect(differentPixels).toBe(225);
  });
});

test("swapping the images changes nothing but the sizes", () => {
  for (const seed of seeds(100)) {
    const random = seeded(seed);
    const colours = [WHITE, BLACK, [250, 250, 250, 255], [120, 120, 120, 255], [9, 9, 9, 0]];
    const blocks = () =>
      draw(10 + random(2), 10 + random(2), (x) => colours[x < 4 ? 0 : x > 6 ? 1 : random(5)]!);
    const [a, b] = [blocks(), blocks()];
    const tolerance = { threshold: random(3) / 10, ignoreAntiAliasing: random(2) === 1 };
    const forth = comparePixels(a, b, tolerance);
    const swapped = { ...forth, expected: forth.actual, actual: forth.expected };
    expect(comparePixels(b, a, tolerance), `seed ${seed}`).toEqual(swapped);
  }
});

test("N withChangedPixels pixels count as N, and each lies in a region", () => {
  for (const seed of seeds(60)) {
    const random = seeded(seed);
    const a = noise(random, 5 + random(150), 10 + random(90));
    const count = random(50);
    const b = withChangedPixels(random, a, count);
    const { differentPixels, regions } = comparePixels(a, b);
    expect(differentPixels, `seed ${seed}`).toBe(count);
    expect(comparePixels(a, b, { ignoreRegions: regions }).equal, `seed ${seed}`).toBe(true);
  }
});
