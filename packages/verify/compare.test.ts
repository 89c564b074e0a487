import { describe, expect, test } from "vitest";
import { compare, countCases, differingFiles, missingInputs } from "./compare.ts";

const app = { label: "//app:test", folder: "app", kind: "check", after: [], fastPath: undefined };
const CHECKED_IN = [
  "README.md",
  "pnpm-lock.yaml",
  "package.json",
  "app/package.json",
  "app/a.test.js",
  "lib/package.json",
  "lib/BUILD.bazel",
  "lib/logo.png",
  "lib/src/a.ts",
  "lib/src/a.test.ts",
  "lib/fixtures/a.json",
  "other/package.json",
];

function missing(
  reads: object,
  task: object = {},
  declared: string[] = [],
  searched: string[] = [],
) {
  const layout = {
    checkedIn: new Set(CHECKED_IN),
    searched: new Set(searched),
    writersOf: (path: string) => (path.includes("/dist/") ? [{ folder: path.split("/")[0] }] : []),
    declaredBy: (label: string) =>
      new Set(
        label === app.label ? ["app/package.json", "app/a.test.js", ...declared] : ["lib/src/a.ts"],
      ),
  };
  return missingInputs(
    { ...app, ...task },
    { files: [], folders: [], links: [], ...reads },
    layout,
  );
}

describe("a read", () => {
  test.for(["lib/fixtures/a.json", "lib/dist/a.js"])(
    "of %s is missing, until it or its folder is declared",
    (path) => {
      expect(missing({ files: ["app/a.test.js", path] }).certain).toEqual([path]);
      expect(missing({ files: [path] }, {}, [path]).possible).toEqual([]);
      expect(missing({ files: [path] }, {}, ["lib/dist", "lib/fixtures"]).possible).toEqual([]);
    },
  );

  test("of pnpm's, Bazel's and the tools' own files is never missing", () => {
    const files = [
      "package.json",
      "app/package.json",
      "pnpm-workspace.yaml",
      "lib/BUILD.bazel",
      "lib/dist/a.tsbuildinfo",
    ];
    expect(missing({ files }).possible).toEqual([]);
  });

  test("of the README, the lockfile or another package's manifest is missing", () => {
    const files = ["README.md", "pnpm-lock.yaml", "lib/package.json", "other/package.json"];
    expect(missing({ files }).certain).toEqual(files);
    expect(missing({ files }, { fastPath: "vitest" }).certain).toEqual(files);
    expect(missing({ files }, { fastPath: "types" }).certain).toEqual(["README.md"]);
  });

  test("of every manifest by `pnpm --filter` counts only for the packages that it ran in", () => {
    const files = ["lib/package.json", "other/package.json"];
    expect(missing({ files, pnpmSearched: true })).toEqual({ certain: [], possible: files });
    const ran = { files: [...files, "lib/src/a.ts"], pnpmSearched: true };
    expect(missing(ran, {}, ["lib/src/a.ts"]).certain).toEqual(["lib/package.json"]);
  });

  test("of an npm link, a hook's file or the package's own build only explains other differences", () => {
    const files = [".husky/_/h", "app/dist/a.js"];
    expect(missing({ files, links: ["lib/node_modules/zod"] })).toEqual({
      certain: [],
      possible: [...files, "lib/node_modules/zod"],
    });
  });

  test("by a fast path counts only for a checkable source that no earlier task declares", () => {
    const files = ["lib/src/a.ts", "lib/src/a.test.ts", "lib/logo.png", "lib/dist/a.js"];
    const task = { fastPath: "types", after: ["//lib:build"] };
    expect(missing({ files }, task).certain).toEqual(["lib/src/a.test.ts"]);
    expect(missing({ files }, { ...task, fastPath: "vitest" }).certain).toEqual(files);
  });
});

describe("a listing", () => {
  test("is missing if the folder would be empty, and possible if it would only be shorter", () => {
    const folders = ["", "app", "lib/fixtures", "lib/src"];
    expect(missing({ folders }, {}, ["lib/src/a.ts"])).toEqual({
      certain: ["lib/fixtures"],
      possible: ["lib/src", "lib/fixtures"],
    });
  });

  test("is not missing as part of pnpm's search, or of a walk of the whole workspace", () => {
    expect(missing({ folders: ["lib/fixtures"] }, {}, [], ["lib/fixtures"]).possible).toEqual([]);
    expect(missing({ folders: ["", "app", "lib", "lib/fixtures", "other"] }).certain).toEqual([]);
  });
});

test("outputs differ by content or by presence, but not for a cache or a file left as it was", () => {
  const map = (entries: Record<string, string>) => new Map(Object.entries(entries));
  const plain = map({ same: "1", changed: "1", lost: "1", rewritten: "1", "a.tsbuildinfo": "1" });
  const bazel = map({ same: "1", changed: "2", extra: "1" });
  expect(differingFiles(plain, bazel, map({ rewritten: "1" }))).toEqual([
    "changed",
    "extra",
    "lost",
  ]);
});

test.for<[boolean, string, object, string[]]>([
  [true, "passed", {}, []],
  [false, "failed", { missing: ["a"] }, []],
  [true, "failed", {}, ["verdict"]],
  [false, "passed", { missing: ["a"] }, ["verdict", "inputs"]],
  [true, "passed", { missing: ["a"] }, ["inputs"]],
  [true, "passed", { outputs: ["a"] }, ["outputs"]],
  [true, "passed", { cases: [3, 2] }, ["cases"]],
  [true, "passed", { cases: [undefined, 2] }, []],
  [true, "blocked", {}, []],
  [true, "blocked", { missing: ["a"] }, ["inputs"]],
  [false, "invalid", {}, ["invalid"]],
])(
  "passing without Bazel %j, %s under Bazel, with %j, differs in %j",
  ([passed, verdict, more, causes]) => {
    const { cases, outputs, missing } = { cases: [], outputs: [], missing: [], ...more };
    const differences = compare(
      { passed, cases: cases[0] },
      { verdict, cases: cases[1] },
      outputs,
      missing,
    );
    expect(differences.map(({ cause }) => cause)).toEqual(causes);
  },
);

test("the cases that ran are counted over all of vitest's summaries", () => {
  const log =
    " Test Files  2 passed (2)\n      Tests  5 passed | 2 skipped | 1 todo (8)\n      Tests  1 passed (1)\n";
  expect(countCases(log)).toBe(6);
  expect(countCases("ok")).toBeUndefined();
});
