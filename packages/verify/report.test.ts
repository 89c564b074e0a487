import { expect, test } from "vitest";
import { describe, exitCodeOf } from "./report.ts";

const AGREES = {
  label: "//a:test",
  status: "agrees",
  plain: "passed",
  bazel: "passed",
  differingOutputs: [],
};
const report = (more: object) => ({
  notes: [],
  tasks: [AGREES],
  unfinished: [],
  manual: [],
  notCovered: [],
  ...more,
});

test("a task that fails on both sides does not agree, and both of its logs are named", () => {
  const logs = { plain: "/logs/plain.log", bazel: "/logs/bazel.log" };
  const failed = {
    label: "//b:build",
    status: "not compared",
    plain: "failed",
    bazel: "failed",
    remedy: "Fix it.",
    logs,
  };
  const blocked = { label: "//b:test", status: "not compared", plain: "blocked", bazel: "blocked" };
  const result = report({ tasks: [AGREES, failed, blocked] });
  expect(exitCodeOf(result)).toBe(1);
  expect(describe(result).split("\n")).toEqual([
    "//b:build was not compared, because it fails both with and without Bazel. Fix it.",
    "  Without Bazel: /logs/plain.log",
    "  Under Bazel:   /logs/bazel.log",
    "Not compared, because a build that they need failed: //b:test.",
    "Tasks that agree with their scripts: 1 of 3. Not compared: 2.",
  ]);
});

test("the last lines say what the count leaves out", () => {
  const stamped = { ...AGREES, label: "//a:build", status: "not reproducible" };
  const result = report({
    tasks: [AGREES, stamped],
    manual: ["//a:live"],
    notCovered: ["ci.yml: e2e: make"],
  });
  expect(exitCodeOf(result)).toBe(0);
  expect(describe(result).split("\n").slice(1)).toEqual([
    "Tasks that agree with their scripts: 1 of 2. Not reproducible: 1.",
    "Manual tasks run only if you name them: //a:live.",
    "No target covers these steps, so keep them in your CI:",
    "  ci.yml: e2e: make",
  ]);
});

test("an interrupted run counts the tasks that it did not get to", () => {
  const result = report({ unfinished: ["//b:test"] });
  expect(exitCodeOf(result)).toBe(2);
  expect(describe(result)).toContain("1 of 2. Not run, because verify was interrupted: 1.");
});
