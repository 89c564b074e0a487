import * as fs from "node:fs";
import { expect, test } from "vitest";
import {
  BLANK,
  BLANK_AGAIN,
  enterFolder,
  filesIn,
  SPOTTED,
} from "../image-diff/fixtures/folder.ts";
import { check } from "./check.ts";
import type { GoldenRequest } from "./request.ts";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg"><text x="1">Cart</text></svg>';

function run(files: Record<string, Buffer | string>, request: Partial<GoldenRequest> = {}) {
  enterFolder(files);
  return check(
    {
      command: "check",
      label: "//app:shot_test",
      actualLabel: "//app:shot",
      sources: ["app/shot.mmd"],
      updateCommand: "bazel run //app:shot.update",
      actual: ["shot.png"],
      golden: "golden/shot.png",
      tolerance: {},
      ...request,
    },
    { outputs: "outputs", junit: "test.xml" },
  );
}

test("the same pixels pass, and nothing is kept", async () => {
  const { passed } = await run({ "shot.png": BLANK, "golden/shot.png": BLANK_AGAIN });
  expect(passed).toBe(true);
  expect(fs.existsSync("outputs")).toBe(false);
  expect(fs.readFileSync("test.xml", "utf8")).toContain('tests="1" failures="0"');
});

test("a change says how much, where and how to accept it, and keeps the evidence", async () => {
  const { passed, log } = await run({ "shot.png": SPOTTED, "golden/shot.png": BLANK });
  expect(passed).toBe(false);
  expect(log).toContain("changed golden/shot.png: 6 of 1,200 pixels differ");
  expect(log).toContain("3x2 at 10,20");
  expect(log).toContain("//app:shot, made from app/shot.mmd");
  expect(log).toContain("$(bazel info bazel-testlogs)/app/shot_test/test.outputs");
  expect(log).toContain("  bazel run //app:shot.update\n");
  expect(filesIn("outputs")).toEqual(["actual.png", "diff.png", "expected.png", "report.html"]);
  expect(fs.readFileSync("outputs/expected.png")).toEqual(BLANK);
  expect(fs.readFileSync("outputs/actual.png")).toEqual(SPOTTED);
});

test("a picture that is not drawn as its golden was is skipped, with the reason", async () => {
  const files = { "shot.png": SPOTTED, "golden/shot.png": BLANK };
  const result = await run(files, { notComparable: "Edge draws it." });
  expect(result).toEqual({ passed: true, log: "skipped golden/shot.png: Edge draws it." });
  expect(fs.readFileSync("test.xml", "utf8")).toContain('<skipped message="Edge draws it."/>');
});

test("a change within the tolerance passes", async () => {
  const files = { "shot.png": SPOTTED, "golden/shot.png": BLANK };
  expect((await run(files, { tolerance: { maxDiffPixels: 6 } })).passed).toBe(true);
  expect((await run(files, { tolerance: { maxDiffPixels: 5 } })).passed).toBe(false);
});

test("a missing golden fails, with the command that creates it", async () => {
  const { passed, log } = await run({ "shot.png": BLANK });
  expect(passed).toBe(false);
  expect(log).toMatch(/does not exist yet.*To create the golden.*shot\.update/s);
});

test.each([
  ["png", "", "the file is empty"],
  ["png", "version https://git-lfs.github.com/spec/v1\n", "Git LFS pointer"],
  ["svg", "version https://git-lfs.github.com/spec/v1\n", "Git LFS pointer"],
  ["svg", "error", "not an SVG file"],
  ["pdf", "error", "not a PDF file"],
])("a bad %s fails even if its golden is the same: %j", async (format, content, cause) => {
  const [actual, golden] = [`a.${format}`, `golden.${format}`];
  const files = { [actual]: content, [golden]: content };
  const { passed, log } = await run(files, { actual: [actual], golden });
  expect(passed).toBe(false);
  expect(log).toContain(cause);
});

test("an SVG is compared by its bytes", async () => {
  const request = { actual: ["a.svg"], golden: "golden.svg" };
  expect((await run({ "a.svg": SVG, "golden.svg": SVG }, request)).passed).toBe(true);
  const { passed, log } = await run(
    { "a.svg": SVG.replace("Cart", "Bag"), "golden.svg": SVG },
    request,
  );
  expect(passed).toBe(false);
  expect(log).toContain('- <text x="1">Cart</text></svg>\n  + <text x="1">Bag</text></svg>');
  expect(filesIn("outputs")).toEqual(["actual.svg", "expected.svg", "report.html"]);
});

test("a folder reports changed, added and removed pictures, and names the other files", async () => {
  const files = {
    "out/same.svg": SVG,
    "golden/same.svg": SVG,
    "out/deep/changed.png": SPOTTED,
    "golden/deep/changed.png": BLANK,
    "out/new.png": BLANK,
    "golden/old.png": BLANK,
    "out/index.md": "",
    "golden/README.md": "",
  };
  const { passed, log } = await run(files, { actual: ["out"], golden: "golden" });
  expect(passed).toBe(false);
  expect(log).toContain("4 files: 1 changed, 1 added, 1 removed, 1 equal");
  expect(log).toContain("not compared: out/index.md");
  expect(filesIn("outputs")).toEqual([
    "actual/deep/changed.png",
    "actual/new.png",
    "diff/deep/changed.png.diff.png",
    "expected/deep/changed.png",
    "expected/old.png",
    "report.html",
  ]);
});

test("several files are named from the folder that they share", async () => {
  const files = { "a/x/1.png": BLANK, "a/y/2.png": BLANK, "g/x/1.png": BLANK, "g/y/2.png": BLANK };
  expect((await run(files, { actual: ["a/x/1.png", "a/y/2.png"], golden: "g" })).passed).toBe(true);
});

test("a single golden picks the one output of its format", async () => {
  const files = { "shot.png": BLANK, "shot.svg": SVG, "golden/shot.png": BLANK };
  expect((await run(files, { actual: ["shot.svg", "shot.png"] })).passed).toBe(true);
});

test.each<[Partial<GoldenRequest>, string]>([
  [{ actual: ["a.png", "b.png"] }, "gives 2 of its format"],
  [{ actual: [] }, "gives 0 of its format"],
  [{ actual: ["a.svg"] }, "the golden must end in .svg"],
  [{ actual: ["a.txt"], golden: "golden" }, "//app:shot gives no PNG"],
  [{ golden: "shot.gif" }, "a golden file must end in"],
])("%j is refused", async (request, message) => {
  await expect(run({ "shot.gif": "" }, request)).rejects.toThrow(message);
});
