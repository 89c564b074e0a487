import sharp from "sharp";
import { expect, test } from "vitest";
import { encode, type PngOptions, pngHeader } from "../fixtures/encode.ts";
import { BLANK, enterFolder } from "../fixtures/folder.ts";
import { filled, noise, seeded } from "../fixtures/raster.ts";
import { compareFiles, ImageDiffError } from "../index.ts";

const png = encode(noise(seeded(1), 12, 12, true));
const jpeg = await sharp(png).jpeg().toBuffer();
const webp = await sharp(png).webp().toBuffer();
const corrupted = (form: PngOptions) => encode(filled(40, 30), form);

test.each<[string, Uint8Array | string]>([
  ["the file is empty", ""],
  ["not an image in PNG, JPEG or WebP format", "hello"],
  ["it looks like an SVG", '<?xml version="1.0"?><svg/>'],
  ["it looks like a GIF", "GIF89a"],
  ["it looks like an HTML page", "<!DOCTYPE html>"],
  ["damaged by being treated as text", Buffer.from(png.toString("utf8"))],
  ["a Git LFS pointer", "version https://git-lfs.github.com/spec/v1\noid sha256:ab\nsize 9\n"],
  ["truncated PNG", png.subarray(0, -1)],
  ["truncated JPEG", jpeg.subarray(0, -20)],
  ["truncated WebP", webp.subarray(0, -20)],
  ["the checksum of its IDAT chunk is wrong", Buffer.from(png).fill(7, 60, 64)],
  [
    "its image data ends before the last row",
    corrupted({ corruptScanlines: (all) => all.subarray(0, -1) }),
  ],
  [
    "its image data ends before the last row",
    corrupted({ corruptCompressed: (all) => all.subarray(0, 9) }),
  ],
  [
    "its compressed image data is damaged",
    corrupted({ corruptCompressed: (all) => all.fill(255, 2) }),
  ],
  ["has an unknown filter", corrupted({ corruptScanlines: (all) => all.fill(9, 0, 1) })],
  [
    "corrupt JPEG: its image data ends early",
    Buffer.concat([jpeg.subarray(0, -40), jpeg.subarray(-2)]),
  ],
  ["corrupt WebP: its ", Buffer.from(webp).fill(0, 20)],
  ["its header is invalid", pngHeader(0, 5)],
  ["too large: 20000x20000 is past the limit of 250000000 pixels", pngHeader(20_000, 20_000)],
  ["past the limit of 1000000 pixels a side", pngHeader(1, 200_000_000)],
])("%s: refused on either side, and against itself", async (cause, content) => {
  enterFolder({ "good.png": BLANK, "bad.png": content });
  for (const [a, b] of [
    ["good.png", "bad.png"],
    ["bad.png", "good.png"],
    ["bad.png", "bad.png"],
  ]) {
    const result = compareFiles(a!, b!);
    await expect(result).rejects.toThrow(cause);
    await expect(result).rejects.toHaveProperty("file", "bad.png");
  }
});

test("a missing file is named", async () => {
  enterFolder();
  await expect(compareFiles(BLANK, "gone.png")).rejects.toThrow("gone.png: no such file or folder");
});

test.each(Object.entries({ png, jpeg, webp }))("no prefix of a %s passes", async (_, bytes) => {
  for (let length = 0; length < bytes.length; length += length < 40 ? 1 : 11) {
    const prefix = bytes.subarray(0, length);
    await expect(compareFiles(prefix, prefix), `${length} bytes`).rejects.toThrow(ImageDiffError);
  }
});

test.each(Object.entries({ png, jpeg, webp }))("maxPixels limits a %s", async (_, bytes) => {
  await expect(compareFiles(bytes, bytes, { maxPixels: 143 })).rejects.toThrow("too large: 12x12");
  expect((await compareFiles(bytes, bytes, { maxPixels: 144 })).equal).toBe(true);
});

test.each<PngOptions>([
  {},
  { type: "grey", depth: 1 },
  { type: "palette", interlaced: true },
  { type: "greyAlpha", depth: 16, interlaced: true },
])("scanlines that end early inside sound chunks are corrupt, in the form %j", async (form) => {
  const picture = filled(5, 3);
  const whole = encode(picture, form);
  expect((await compareFiles(whole, whole)).equal).toBe(true);
  for (const missing of [1, 2, 3, 5, 11, 21, 1000]) {
    const short = encode(picture, {
      ...form,
      corruptScanlines: (all) => all.subarray(0, -missing),
    });
    for (const other of [short, whole]) {
      await expect(compareFiles(other, short), `${missing} bytes`).rejects.toThrow("ends before");
    }
  }
});

test("a PNG of many batches that ends a byte early is corrupt beside itself", async () => {
  const picture = noise(seeded(2), 700, 500);
  const whole = encode(picture);
  expect((await compareFiles(whole, whole)).equal).toBe(true);
  const short = encode(picture, { corruptScanlines: (all) => all.subarray(0, -1) });
  await expect(compareFiles(short, short)).rejects.toThrow("ends before the last row");
});

test("an animation is not judged by its first frame", async () => {
  const apng = encode(filled(40, 30), { chunks: { acTL: Buffer.from([0, 0, 0, 2, 0, 0, 0, 0]) } });
  await expect(compareFiles(BLANK, apng)).rejects.toThrow("animated");
  const frames = [png, encode(filled(12, 12))];
  const animated = await sharp(frames, { join: { animated: true } })
    .webp()
    .toBuffer();
  await expect(compareFiles(png, animated)).rejects.toThrow("animated");
});
