import * as fs from "node:fs";
import sharp from "sharp";
import { beforeEach, expect, test } from "vitest";
import { encode } from "./fixtures/encode.ts";
import { BLANK, BLANK_AGAIN, enterFolder, filesIn, SPOTTED } from "./fixtures/folder.ts";
import { filled } from "./fixtures/raster.ts";
import { compareFiles } from "./index.ts";

beforeEach(() => void enterFolder({ "a.png": BLANK, "b.png": SPOTTED, "c.png": BLANK_AGAIN }));

test("outputs are written into new folders, with nothing else left behind", async () => {
  const outputs = { diff: "out/x/d.png", report: "out/r.html", junit: "out/j.xml" };
  expect((await compareFiles("a.png", "b.png", outputs)).differentPixels).toBe(6);
  expect(filesIn("out")).toEqual(["j.xml", "r.html", "x/d.png"]);
  expect(await sharp(outputs.diff).metadata()).toMatchObject({ width: 40, height: 30 });
});

test("an equal pair leaves no diff picture of an earlier run", async () => {
  await compareFiles("a.png", "b.png", { diff: "d.png" });
  await compareFiles("a.png", "c.png", { diff: "d.png" });
  expect(fs.existsSync("d.png")).toBe(false);
});

test.each(["diff", "report", "junit"])("%s never overwrites an input, by any name", async (key) => {
  fs.symlinkSync("a.png", "soft.png");
  fs.linkSync("b.png", "hard.png");
  fs.symlinkSync(".", "here");
  for (const path of ["a.png", "./b.png", "soft.png", "hard.png", "here/a.png", "no/../a.png"]) {
    const result = compareFiles("a.png", "b.png", { [key]: path });
    await expect(result, path).rejects.toThrow("would overwrite the input");
  }
  expect([fs.readFileSync("a.png"), fs.readFileSync("b.png")]).toEqual([BLANK, SPOTTED]);
});

test.each([
  [{ diff: "x", report: "./x" }, "./x: is named for two outputs"],
  [{ diff: "c.png/d.png" }, "c.png/d.png: a part of the path is a file"],
  [{ report: "." }, ".: is a folder"],
])("the outputs %j are refused", async (outputs, message) => {
  await expect(compareFiles("a.png", "b.png", outputs)).rejects.toThrow(message);
});

test("a wide image over a tall one is compared, but not drawn past the pixel limit", async () => {
  const [wide, tall] = [encode(filled(50, 1)), encode(filled(1, 50))];
  const result = await compareFiles(wide, tall, { diff: "d.png", maxPixels: 100 });
  expect(result).toMatchObject({ equal: false, differentPixels: 98 });
  expect(result.message).toContain("pixel limit");
});
