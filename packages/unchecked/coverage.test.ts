import { expect, test } from "vitest";
import { summarize, uncovered } from "./coverage.ts";

const tests = [
  { label: "//a:lint", runs: [{ kind: "lint", srcs: ["a/a.js", "a/b.js"], checked: ["a/a.js"] }] },
  { label: "//b:lint", runs: [{ kind: "lint", srcs: ["b/a.tsx"], checked: [] }] },
  { label: "//c:lint", runs: [{ kind: "lint", srcs: ["c/a.css"], checked: [] }] },
];

test("a file is covered only by a check of the same kind that did not ignore it", () => {
  expect(uncovered(["a/a.js", "a/b.js", "z.js"], "lint", tests)).toEqual(["a/b.js", "z.js"]);
  expect(uncovered(["a/a.js"], "format", tests)).toEqual(["a/a.js"]);
});

test("a file that its folder's own config ignores needs no check", () => {
  const runs = [{ kind: "lint", srcs: ["a/a.js"], checked: [], hasFolderConfig: true }];
  expect(uncovered(["a/a.js"], "lint", [{ label: "//a:lint", runs }])).toEqual([]);
});

test("files in an excluded folder are counted, and not listed", () => {
  const { lines, notes } = summarize(
    [
      ["ESLint", ["older/b.js", "old/a.js"]],
      ["Prettier", ["older/b.js", "old/a.js", "README.md"]],
    ],
    [],
    ["old"],
  );
  expect(lines).toEqual(["README.md (Prettier)", "older/b.js (ESLint, Prettier)"]);
  expect(notes).toEqual([
    expect.stringMatching(/^2 files lack a check/),
    expect.stringMatching(/^1 file in the excluded folders/),
  ]);
});

test("a test that ignored all of its scripts is named, though no file is listed", () => {
  const { lines, notes } = summarize([], tests, []);
  expect(lines).toEqual([]);
  expect(notes.slice(2)).toEqual(["  //b:lint"]);
});
