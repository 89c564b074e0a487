import * as fs from "node:fs";
import { setImmediate } from "node:timers/promises";
import { beforeEach, expect, test } from "vitest";
import { BLANK, BLANK_AGAIN, enterFolder, filesIn, SPOTTED } from "./fixtures/folder.ts";
import { seeds } from "./fixtures/raster.ts";
import { compareFolders } from "./index.ts";
import { inParallel } from "./pairs.ts";

beforeEach(() => {
  enterFolder({
    "old/same.png": BLANK,
    "new/same.png": BLANK_AGAIN,
    "old/deep/moved.PNG": BLANK,
    "new/deep/moved.PNG": SPOTTED,
    "old/gone.png": BLANK,
    "new/<a>&\u0007.png": BLANK,
    "old/broken.png": BLANK,
    "new/broken.png": "",
    "new/notes.txt": "",
  });
});

test("each name is changed, added, removed, unreadable or equal", async () => {
  const { equal, entries, skipped } = await compareFolders("old", "new", { diff: "diffs" });
  expect(entries.map(({ name, status }) => `${status} ${name}`)).toEqual([
    "added <a>&\u0007.png",
    "error broken.png",
    "changed deep/moved.PNG",
    "removed gone.png",
    "equal same.png",
  ]);
  expect({ equal, skipped }).toEqual({ equal: false, skipped: ["notes.txt"] });
  expect(filesIn("diffs")).toEqual(["deep/moved.PNG.diff.png"]);
});

test("JUnit XML tells failures from errors, and contains any name", async () => {
  await compareFolders("old", "new", { junit: "j.xml" });
  const xml = fs.readFileSync("j.xml", "utf8");
  expect(xml).toContain('tests="5" failures="3" errors="1"');
  expect(xml).toContain(
    'name="&#60;a&#62;&#38;\\x07.png" classname="image-diff"><failure type="added"',
  );
  expect(xml).toContain('<error type="error" message="new/broken.png: the file is empty">');
  expect(xml).toContain("3x2 at 10,20: 6 pixels</failure>");
});

test("links are followed, but not in a circle", async () => {
  fs.mkdirSync("linked");
  fs.symlinkSync("../old/deep/moved.PNG", "linked/moved.PNG");
  fs.symlinkSync(".", "linked/again");
  const result = await compareFolders("old/deep", "linked");
  expect(result).toMatchObject({ equal: true, counts: { equal: 1 } });
});

test("two folders without an image are not called equal", async () => {
  fs.mkdirSync("empty");
  await expect(compareFolders("empty", "empty")).rejects.toThrow(
    "neither empty nor empty contains",
  );
});

test.each([
  [{ diff: "new/diffs" }, "lies in the input new"],
  [{ diff: "old/same.png" }, "is a file"],
  [{ report: "old/gone.png" }, "would overwrite the input"],
])("the outputs %j are refused", async (outputs, message) => {
  await expect(compareFolders("old", "new", outputs)).rejects.toThrow(message);
});

test("pairs are worked on together, but never more are held than there are jobs", async () => {
  let [held, most] = [0, 0];
  const work = async (item: number) => {
    most = Math.max(most, ++held);
    await setImmediate();
    return item;
  };
  const order = [];
  for await (const item of inParallel(seeds(20), 3, work)) {
    order.push(item);
    held--;
  }
  expect({ most, order }).toEqual({ most: 3, order: seeds(20) });
});
