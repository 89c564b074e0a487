import { expect, test } from "vitest";
import { versionProblem } from "./driver/installation.mts";
import type { Results } from "./driver/messages.mts";
import { NO_RESULTS } from "./driver/results.mts";
import { findProblems, snapshotHint, undeclaredHints, type VitestRun } from "./verdict.ts";

const results: Results = { ...NO_RESULTS, tests: [{ file: "a.ts", name: "adds" }] };
const run: VitestRun = {
  label: "//a:test",
  filter: undefined,
  updating: false,
  status: 0,
  output: "",
  results,
};
const hintsFor = (output: string) => undeclaredHints({ ...run, status: 1, output }, "/tree");
const skipped = [{ file: "a.ts", name: "adds", skipped: "" }];
const withSnapshots = (counts: object) => ({
  results: { ...results, snapshots: { ...results.snapshots, ...counts } },
});

test("accepts a run that vitest passed, even if its tests were skipped", () => {
  expect(findProblems(run)).toEqual([]);
  expect(findProblems({ ...run, results: { ...results, tests: skipped } })).toEqual([]);
});

test("leaves the verdict on an obsolete snapshot to vitest, and prints the command", () => {
  const obsolete = { ...run, ...withSnapshots({ obsolete: 1 }) };
  expect(findProblems(obsolete)).toEqual([]);
  expect(snapshotHint(obsolete)).toEqual([expect.stringContaining("bazel run //a:test.update")]);
});

test("does not advise an update for snapshots that a failed test never reached", () => {
  const hintFor = (counts, failed) => {
    const tests = [{ file: "a.ts", name: "adds", failure: "Error", ...failed }];
    return snapshotHint({ ...run, results: { ...withSnapshots(counts).results, tests } });
  };
  expect(hintFor({ obsolete: 1 }, {})).toEqual([]);
  expect(hintFor({ obsolete: 1 }, { isSuite: true })).toHaveLength(1);
  expect(hintFor({ obsolete: 1, unmatched: 1 }, {})).toHaveLength(1);
});

test.for<[Partial<VitestRun>, string]>([
  [{ results: undefined }, "stopped before"],
  [{ filter: "x", results: { ...results, tests: skipped } }, "--test_filter=x"],
  [withSnapshots({ written: 1 }), "`update` is set"],
  [{ status: 1, output: "a\nERROR: Coverage for lines\n" }, "ERROR: Coverage for lines"],
])("finds a problem in %j", ([change, reason]) => {
  expect(findProblems({ ...run, ...change })).toEqual([expect.stringContaining(reason)]);
});

test.for([
  ["Cannot find package '@scope/ui/button' imported from a.ts", '"//:node_modules/@scope/ui"'],
  [
    "Failed to load url @vitest/coverage-v8 (resolved id: x)",
    '"//:node_modules/@vitest/coverage-v8"',
  ],
  ["Cannot find package 'chart.js' imported from a.ts", '"//:node_modules/chart.js"'],
  ['Failed to resolve import "react/jsx-runtime" from "a.tsx"', '"//:node_modules/react"'],
  ["Cannot find module './my cart.js' imported from a.ts", "If './my cart.js' exists"],
  ["ENOENT: no such file or directory, open '/tree/a.txt'", "If '/tree/a.txt' exists"],
])("says what to declare for: %s", ([output = "", hint = ""]) => {
  expect(hintsFor(output)).toEqual([
    expect.stringContaining(hint),
    expect.stringContaining("bazel run @rules_tsmono//:verify -- --fix //a:test"),
  ]);
});

test("gives no hint for an error that a test only printed, or for a file of the machine's", () => {
  const failing = (failure: string) => ({
    ...run,
    status: 1,
    output: "Cannot find module 'optional'",
    results: { ...results, tests: [{ file: "a.ts", name: "adds", failure }] },
  });
  expect(undeclaredHints(failing("AssertionError: expected 1 to be 2"), "/tree")).toEqual([]);
  expect(hintsFor("ENOENT: no such file or directory, open '/etc/a'")).toEqual([]);
  expect(undeclaredHints(failing("Cannot find package 'x'"), "/tree")[0]).toContain("For 'x'");
});

test("a label with a space is quoted in a command", () => {
  const spaced = { ...run, label: "//my pkg:test", ...withSnapshots({ unmatched: 1 }) };
  expect(snapshotHint(spaced)[0]).toContain("bazel run '//my pkg:test.update'");
});

test("a package that the config names gets its label, although vitest took it for a file", () => {
  const [hint] = hintsFor("Cannot find module '/tree/web/ansi-serializer'");
  expect(hint).toContain('add "//:node_modules/ansi-serializer" to the deps');
});

test("a declaration that the type checker misses leads to include_types", () => {
  const output = "TypeCheckError: Could not find a declaration file for module 'cart'.";
  expect(hintsFor(output)).toEqual([expect.stringContaining("include_types")]);
});

test("a vitest before 2.1 is refused by its version", () => {
  const refused = ["1.6.1", "2.0.5", "2.1.0", "3.0.0-beta.1", "10.0.0"].filter((version) =>
    versionProblem("//a", { version }, "24.0.0"),
  );
  expect(refused).toEqual(["1.6.1", "2.0.5"]);
});

test("a Node that is too old for vitest is refused, with both versions", () => {
  const vitest = { version: "5.1.2", engines: { node: "^22.12.0 || ^24.0.0 || >=26.0.0" } };
  const nodes = ["20.19.0", "22.9.0", "22.12.0", "23.1.0", "24.0.0", "27.0.0"];
  expect(nodes.filter((node) => versionProblem("//a", vitest, node))).toEqual([
    "20.19.0",
    "22.9.0",
  ]);
  expect(versionProblem("//a", vitest, "20.19.0")).toContain(
    "vitest 5.1.2 needs Node ^22.12.0 || ^24.0.0 || >=26.0.0, but your Node is 20.19.0",
  );
});
