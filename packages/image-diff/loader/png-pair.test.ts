import { expect, test } from "vitest";
import { compare } from "../differ/compare.ts";
import { sameBytes } from "../differ/image.ts";
import { encode, type PngOptions, paeth } from "../fixtures/encode.ts";
import { filled, noise, painted, withChangedPixels, seeded, seeds } from "../fixtures/raster.ts";
import { decode } from "./decoder.ts";
import { Filter, Unfilterer } from "./filters.ts";
import { decodePngPair } from "./png-pair.ts";
import { inspect } from "./source.ts";

test("the Paeth filter agrees with the specification for all neighbours", () => {
  let wrong = 0;
  const unfilterer = new Unfilterer(512, 4);
  const [row, above] = [new Uint8Array(2048), new Uint8Array(2048)];
  // The pixels alternate between one that sets up `left` and `corner`, and one under test.
  for (let left = 0; left < 256; left++) {
    for (let first = 0; first < 256; first += 4) {
      for (let i = 0; i < 2048; i++) {
        const [corner, up] = [first + (i & 3), i >> 3];
        above[i] = i & 4 ? up : corner;
        const before = up === 0 ? corner : paeth(paeth(left, up - 1, corner), corner, up - 1);
        row[i] = i & 4 ? 0 : left - before;
      }
      unfilterer.next(Filter.none, above);
      const pixels = unfilterer.next(Filter.paeth, row);
      for (let i = 0; i < 2048; i++) {
        if (pixels[i] !== (i & 4 ? paeth(left, i >> 3, first + (i & 3)) : left)) wrong++;
      }
    }
  }
  expect(wrong).toBe(0);
});

test("the fast path agrees with the decoder, whatever the filters and the batches", async () => {
  for (const seed of seeds(200)) {
    const random = seeded(seed);
    const raster = noise(random, 1 + random(30), 4 + random(40));
    // Mostly filters that build on the row above, so that long runs of rows are postponed.
    const filters = () => seeds(44).map(() => (random(8) === 0 ? random(2) : 2 + random(3)));
    const first = filters();
    const second = random(3) === 0 ? filters() : first;
    const form = { type: random(2) ? "rgb" : "rgba", chunkBytes: 1 + random(900) } as const;
    const changed = withChangedPixels(random, raster, random(4));
    const a = await inspect(encode(raster, { ...form, filter: (y) => first[y]! }), "a");
    const b = await inspect(encode(changed, { ...form, filter: (y) => second[y]! }), "b");
    const decoded = [await decode(a, false), await decode(b, false)] as const;
    const batchBytes = 64 + random(400);

    const all = await decodePngPair(a.plain!, b.plain!, "all", batchBytes);
    const same = decoded.map(({ rows }, side) =>
      rows.every((row, y) => sameBytes(row, all![side]!.rows[y]!)),
    );
    expect(same, `seed ${seed}`).toEqual([true, true]);
    const some = await decodePngPair(a.plain!, b.plain!, "changed", batchBytes);
    expect(compare(...some!, {}).comparison, `seed ${seed}`).toEqual(
      compare(...decoded, {}).comparison,
    );
  }
});

test.each([false, true])("batches that are freed leave the result right", async (isRefiltered) => {
  const random = seeded(1);
  const raster = noise(random, 300, 120);
  const a = await inspect(encode(raster, { filter: () => Filter.paeth }), "a");
  const filter = () => (isRefiltered ? Filter.up : Filter.paeth);
  const b = await inspect(encode(withChangedPixels(random, raster, 3), { filter }), "b");
  for (const wanted of ["all", "changed"] as const) {
    const images = await decodePngPair(a.plain!, b.plain!, wanted, Buffer.poolSize + 1);
    expect(compare(...images!, {}).comparison.differentPixels).toBe(3);
  }
});

test.each(Object.entries(Filter))(
  "changes far apart are found when every row has the filter %s, and batches are freed",
  async (_, filter) => {
    for (const type of ["rgb", "rgba"] as const) {
      const raster = noise(seeded(3), 701, 480, type === "rgb");
      const boxes = [200, 470].map((y) => ({ x: 698, y, width: 3, height: 2 }));
      const changed = boxes.reduce((image, box) => painted(image, box), raster);
      const a = await inspect(encode(raster, { type, filter: () => filter }), "a");
      const b = await inspect(encode(changed, { type, filter: () => filter }), "b");
      const decoded = await decode(b, false);
      const images = await decodePngPair(a.plain!, b.plain!, "changed", Buffer.poolSize + 1);
      expect(compare(...images!, {}).comparison.regions).toMatchObject(boxes);
      for (const { y } of boxes)
        expect(sameBytes(images![1].rows[y]!, decoded.rows[y]!)).toBe(true);
    }
  },
);

test("equal scanlines under different rows are different pixels", async () => {
  const [a, b] = await Promise.all(
    [0, 1].map((red) =>
      inspect(encode(filled(20, 50, [red, 0, 0, 255]), { filter: () => Filter.up }), "image"),
    ),
  );
  const images = await decodePngPair(a!.plain!, b!.plain!, "changed", 64);
  expect(compare(...images!, {}).comparison.differentPixels).toBe(1000);
});

test.each<[string, PngOptions]>([
  ["too few scanlines", { corruptScanlines: (lines) => lines.subarray(0, -17) }],
  ["too many", { corruptScanlines: (lines) => Buffer.concat([lines, lines]) }],
  ["an unknown filter", { corruptScanlines: (lines) => lines.fill(5, 0, 1) }],
  ["a wrong checksum", { corruptCompressed: (data) => data.fill(0, data.length - 4) }],
  ["no checksum", { corruptCompressed: (data) => data.subarray(0, -4) }],
])("the fast path leaves data with %s to the decoder", async (_, form) => {
  const good = await inspect(encode(filled(4, 4)), "good");
  const bad = await inspect(encode(filled(4, 4), form), "bad");
  expect(await decodePngPair(good.plain!, bad.plain!, "changed")).toBeUndefined();
  expect(await decodePngPair(bad.plain!, good.plain!, "changed")).toBeUndefined();
});

test.each([8192, 1_500_000])(
  "megabytes of data in chunks of %i take the fast path",
  async (chunkBytes) => {
    const random = seeded(2);
    const raster = noise(random, 900, 700);
    const a = await inspect(encode(raster, { chunkBytes }), "a");
    const b = await inspect(encode(withChangedPixels(random, raster, 5), { chunkBytes }), "b");
    expect(a.bytes.length).toBeGreaterThan(2 ** 20);
    const images = await decodePngPair(a.plain!, b.plain!, "changed");
    expect(compare(...images!, {}).comparison.differentPixels).toBe(5);
  },
);
