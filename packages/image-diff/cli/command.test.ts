import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { encode } from "../fixtures/encode.ts";
import { BLANK, BLANK_AGAIN, enterFolder, SPOTTED } from "../fixtures/folder.ts";
import { filled } from "../fixtures/raster.ts";
import { run } from "./command.ts";
import { ALL_OPTIONS, CONFIG_FILE, SHELLS } from "./options.ts";
import { progressLine } from "./progress.ts";

async function imageDiff(line: string, env = {}, terminal = {}) {
  let [out, err] = ["", ""];
  const stdout = { write: (text: string) => (out += text), ...terminal };
  const stderr = { write: (text: string) => (err += text), ...terminal };
  const code = await run(line.split(" ").filter(Boolean), { stdout, stderr, env });
  return { code, out, err };
}
const codeOf = async (line: string, env = {}) => (await imageDiff(line, env)).code;
const configure = (config: unknown) => fs.writeFileSync(CONFIG_FILE, JSON.stringify(config));

beforeEach(() => {
  enterFolder({
    "a.png": BLANK,
    "b.png": SPOTTED,
    "c.png": BLANK_AGAIN,
    "old/x.png": BLANK,
    "new/x.png": SPOTTED,
    ".git": "",
  });
});

describe("the verdict", () => {
  test("is 0 for equal pixels", async () => {
    const out = "equal: no pixel of 40x30 differs\n";
    expect(await imageDiff("a.png c.png")).toEqual({ code: 0, out, err: "" });
  });

  test("is 1 for a difference, with how much and where", async () => {
    const out =
      "different: 6 of 1,200 pixels differ (0.5%) in 1 region\n  3x2 at 10,20: 6 pixels\n";
    expect(await imageDiff("a.png b.png")).toEqual({ code: 1, out, err: "" });
  });

  test("gives both sizes", async () => {
    fs.writeFileSync("b.png", encode(filled(40, 31)));
    expect((await imageDiff("a.png b.png")).out).toContain("expected 40x30 and actual 40x31");
  });

  test("is one JSON object, for trouble too", async () => {
    expect(JSON.parse((await imageDiff("a.png b.png --json")).out)).toMatchObject({
      equal: false,
      differentPixels: 6,
      regions: [{ x: 10, y: 20, width: 3, height: 2 }],
    });
    const { out } = await imageDiff("a.png no.png --json");
    expect(JSON.parse(out)).toMatchObject({ equal: false, file: "no.png" });
  });

  test("on folders is 2 as soon as one file is unreadable", async () => {
    expect([await codeOf("old old"), await codeOf("old new")]).toEqual([0, 1]);
    fs.writeFileSync("new/y.png", "");
    const { code, out, err } = await imageDiff("old new");
    expect({ code, err }).toEqual({ code: 2, err: "image-diff: new/y.png: the file is empty\n" });
    expect(out).toContain("2 files: 1 changed, 1 unreadable");
  });
});

test.each([
  ["a.png no.png", "no.png: no such file or folder"],
  ["old no", "no: no such file or folder"],
  ["a.png old", "give two files or two folders"],
  ["", "missing required argument 'expected'"],
  ["a.png b.png c.png", "too many arguments"],
  ["a.png b.png --treshold 0.1", "Did you mean --threshold?"],
  ["a.png b.png --threshold 10", "a number from 0 to 1"],
  ["a.png b.png --threshold 0,1", "a number from 0 to 1"],
  ["a.png b.png --max-diff-pixels -1", "a whole number"],
  ["a.png b.png --ignore-region 1,2,3", "X,Y,WIDTH,HEIGHT"],
  ["a.png b.png --color red", "auto, always, never"],
  ["a.png b.png --diff --json", "It must be a path"],
  ["a.png b.png --config no.json", "no.json: no such file"],
])("'%s' exits 2 with: %s", async (line, message) => {
  const { code, err } = await imageDiff(line);
  expect(err).toContain(message);
  expect(code).toBe(2);
});

describe("an option", () => {
  test("comes from the flag, else the variable, else the config file", async () => {
    configure({ maxDiffPixels: 6 });
    const strict = { IMAGE_DIFF_MAX_DIFF_PIXELS: "0" };
    expect(await codeOf("a.png b.png")).toBe(0);
    expect(await codeOf("a.png b.png", strict)).toBe(1);
    expect(await codeOf("a.png b.png --max-diff-pixels 6", strict)).toBe(0);
  });

  test("that is a switch can be turned off again", async () => {
    const env = { IMAGE_DIFF_JSON: "true" };
    expect((await imageDiff("a.png c.png", env)).out).toMatch(/^\{/);
    expect((await imageDiff("a.png c.png --no-json", env)).out).toMatch(/^equal/);
  });

  test("that repeats takes a list from each source", async () => {
    expect(await codeOf("a.png b.png --ignore-region 10,20,3,1 --ignore-region 10,21,3,1")).toBe(0);
    expect(await codeOf("a.png b.png", { IMAGE_DIFF_IGNORE_REGION: "10,20,3,1;10,21,3,1" })).toBe(
      0,
    );
    configure({ ignoreRegions: ["10,20,3,1", { x: 10, y: 21, width: 3, height: 1 }] });
    expect(await codeOf("a.png b.png")).toBe(0);
  });

  test("is found in a config file above, whose paths are relative to it", async () => {
    configure({ diff: "d.png" });
    process.chdir("old");
    await imageDiff("x.png ../b.png");
    expect(fs.existsSync("../d.png")).toBe(true);
  });

  test.each(["utf8", "utf16le"] as const)("is read from marked %s", async (encoding) => {
    fs.writeFileSync(CONFIG_FILE, '\ufeff{"maxDiffPixels": 6}\r\n', encoding);
    expect(await codeOf("a.png b.png")).toBe(0);
  });

  test.each([
    [{ "max-diff-pixels": 1 }, 'did you mean "maxDiffPixels"?'],
    [{ threshold: 5 }, '"threshold": 5 is invalid'],
    [{ diff: true }, '"diff" must be a path'],
    [[], "must contain one JSON object"],
    [{ report: CONFIG_FILE }, "would overwrite the input"],
  ])("of %j in the config file is refused", async (config, message) => {
    configure(config);
    const { code, err } = await imageDiff("a.png b.png");
    expect(err).toContain(CONFIG_FILE);
    expect(err).toContain(message);
    expect(code).toBe(2);
  });

  test("from a bad variable names the variable", async () => {
    const { err } = await imageDiff("a.png b.png", { IMAGE_DIFF_THRESHOLD: "high" });
    expect(err).toContain("IMAGE_DIFF_THRESHOLD=high is invalid");
  });
});

test.each([60, 80])("the help fits %i columns, with defaults and examples", async (columns) => {
  const { code, out } = await imageDiff("--help", {}, { columns });
  expect(code).toBe(0);
  for (const [, { flag }] of ALL_OPTIONS) expect(out).toContain(flag);
  expect(out).toMatch(/default:\s+250000000.*Examples:/s);
  expect(out.split("\n").filter((line) => line.length > columns)).toEqual([]);
});

test("--version prints the package's version", async () => {
  expect((await imageDiff("--version")).out).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each(SHELLS)("the completion for %s has every option", async (shell) => {
  const { out } = await imageDiff(`--completion ${shell}`);
  for (const [, { flag }] of ALL_OPTIONS) expect(out).toContain(flag.slice(2));
});

test("bash completes flags and choices", async () => {
  const { out } = await imageDiff("--completion bash");
  const complete = (words: string) =>
    execFileSync("bash", [
      "--norc",
      "-c",
      `${out}_image_diff x ${words}; echo "\${COMPREPLY[*]}"`,
    ]).toString();
  expect(complete("--max-d x")).toBe("--max-diff-pixels --max-diff-ratio\n");
  expect(complete("a --color")).toBe("auto always\n");
});

describe("on a terminal", () => {
  const terminal = { isTTY: true, columns: 80 };

  test("and only there, folders show a progress bar", async () => {
    expect((await imageDiff("old new", {}, terminal)).err).toMatch(/\] 1\/1 .* pairs\/s .* left/);
    expect((await imageDiff("old new")).err).toBe("");
  });

  test("the bar gives the count, the rate and the time left, within the width", () => {
    expect(progressLine(50, 250, 25_000, 42)).toBe("[#-------] 50/250  2.0 pairs/s  1:40 left");
    expect(progressLine(50, 250, 25_000, 10)).toBe("50/250  2");
  });

  test("the verdict is coloured unless NO_COLOR is set", async () => {
    expect((await imageDiff("a.png b.png", {}, terminal)).out).toContain("\x1b[31m");
    expect((await imageDiff("a.png b.png", { NO_COLOR: "1" }, terminal)).out).not.toContain("\x1b");
  });
});
