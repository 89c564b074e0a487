import * as fs from "node:fs";
import { expect, test } from "vitest";
import {
  BLANK,
  BLANK_AGAIN,
  enterFolder,
  filesIn,
  SPOTTED,
} from "../image-diff/fixtures/folder.ts";
import type { GoldenRequest } from "./request.ts";
import { update } from "./update.ts";

function run(request: Partial<GoldenRequest> = {}) {
  const labels = { label: "//:shot.update", actualLabel: "//:shot" };
  return update(
    { ...labels, actual: ["a.png"], golden: "g/a.png", tolerance: {}, ...request },
    "ws",
  );
}

test("a missing golden is created with its folders, writable whatever the output's mode", async () => {
  enterFolder({ "a.png": BLANK });
  fs.chmodSync("a.png", 0o555);
  expect(await run()).toBe("Created g/a.png");
  expect(fs.readFileSync("ws/g/a.png")).toEqual(BLANK);
  expect(fs.statSync("ws/g/a.png").mode & 0o700).toBe(0o600);
});

test("a picture that is not drawn as its golden was does not replace it", async () => {
  enterFolder({ "a.png": SPOTTED, "ws/g/a.png": BLANK });
  expect(await run({ notComparable: "Edge draws it." })).toMatch(/alone: Edge draws it.*from CI/s);
  expect(fs.readFileSync("ws/g/a.png")).toEqual(BLANK);
});

test.each([SPOTTED, "corrupt"])("a golden that fails is replaced in one step", async (old) => {
  enterFolder({ "a.png": BLANK, "ws/g/a.png": old });
  const reader = fs.openSync("ws/g/a.png", "r");
  expect(await run()).toBe("Updated g/a.png");
  expect(fs.readFileSync("ws/g/a.png")).toEqual(BLANK);
  expect(fs.readFileSync(reader)).toEqual(Buffer.from(old));
  expect(filesIn("ws")).toEqual(["g/a.png"]);
});

test.each([
  ["the same pixels in other bytes", BLANK_AGAIN, {}],
  ["a change within the tolerance", SPOTTED, { maxDiffPixels: 6 }],
])("a golden with %s is not touched", async (_, golden, tolerance) => {
  enterFolder({ "a.png": BLANK, "ws/g/a.png": golden });
  fs.utimesSync("ws/g/a.png", 1, 1);
  expect(await run({ tolerance })).toBe("g/a.png is up to date");
  expect(fs.statSync("ws/g/a.png").mtimeMs).toBe(1000);
});

test("a folder loses its stale pictures and keeps its other files", async () => {
  enterFolder({ "out/new.png": BLANK, "ws/g/old.png": BLANK, "ws/g/README.md": "" });
  expect(await run({ actual: ["out"], golden: "g" })).toBe("Created g/new.png\nRemoved g/old.png");
  expect(filesIn("ws/g")).toEqual(["README.md", "new.png"]);
});

test("one bad picture leaves every golden as it was", async () => {
  enterFolder({ "out/a.png": BLANK, "out/b.png": "", "ws/g/b.png": BLANK });
  await expect(run({ actual: ["out"], golden: "g" })).rejects.toThrow(
    "out/b.png: the file is empty",
  );
  expect(filesIn("ws/g")).toEqual(["b.png"]);
});

test.each([
  ["g/a.webp", "the golden must end in .png"],
  ["../other/a.png", "belongs to another module"],
])("%s is not written", async (golden, message) => {
  enterFolder({ "a.png": BLANK });
  await expect(run({ golden })).rejects.toThrow(message);
  expect(filesIn(".")).toEqual(["a.png"]);
});
