import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeFiles } from "./harness.ts";
import { hasTarget, readEvents } from "./replay-bazel.ts";
import { Checkout } from "./replay-checkout.ts";
import { describeCommit, onlyUnderBazel, replayTable, warnings } from "./replay-report.ts";
import { readSummary, usualTasks } from "./replay-turborepo.ts";

const newFolder = () => fs.mkdtempSync(join(tmpdir(), "a replay-"));

describe("a checkout", () => {
  async function cloneOf(...commits) {
    const repository = newFolder();
    const identity = ["-c", "user.name=A", "-c", "user.email=a@example.com"];
    const git = (...args) => execFileSync("git", [...identity, ...args], { cwd: repository });
    git("init", "--quiet");
    for (const [index, files] of commits.entries()) {
      writeFiles(repository, files);
      git("add", ".");
      git("commit", "--quiet", "-m", `Commit number ${index}`);
    }
    const checkout = new Checkout(join(newFolder(), "clone"));
    await checkout.cloneFrom(repository);
    return checkout;
  }

  test("lists the last commits, oldest first", async () => {
    const checkout = await cloneOf({ a: "0" }, { a: "1" }, { a: "2" });
    const subjects = async (count) =>
      (await checkout.lastCommits(count)).map(({ subject }) => subject);
    expect(await subjects(2)).toEqual(["Commit number 1", "Commit number 2"]);
    expect(await subjects(9)).toHaveLength(3);
  });

  test("keeps installed packages, and nothing else that a run left", async () => {
    const checkout = await cloneOf(
      { ".gitignore": "dist\nnode_modules\n", "a/package.json": "{}", "a/a.ts": "first" },
      { "a/a.ts": "second" },
    );
    const [first, second] = await checkout.lastCommits(2);
    await checkout.reset(first);
    const left = ["a/dist/a.js", "a/BUILD.bazel", "a/node_modules/.cache/x", "a/node_modules/ms/x"];
    writeFiles(
      checkout.folder,
      Object.fromEntries([...left, "a/a.ts"].map((path) => [path, "left"])),
    );
    await checkout.git("add", "--all");

    await checkout.reset(second);
    expect(left.filter((path) => checkout.read(path) !== "")).toEqual(["a/node_modules/ms/x"]);
    expect(checkout.read("a/a.ts")).toBe("second");
  });

  test("has the targets that its BUILD files name", () => {
    const checkout = new Checkout(newFolder());
    writeFiles(checkout.folder, {
      "a/BUILD.bazel": 'x(name = "test")',
      BUILD: 'x(suites = {"lint": []})',
    });
    const labels = ["//a:test", "//a:lint", "//:lint", "//b:test"];
    expect(labels.filter((label) => hasTarget(checkout, label))).toEqual(["//a:test", "//:lint"]);
  });
});

test("by default, only the usual tasks that turbo.json defines run", () => {
  const tasks = {
    "web#build": {},
    deploy: { dependsOn: ["lint"] },
    "test:live": {},
    typecheck: {},
  };
  expect(usualTasks(JSON.stringify({ tasks }, undefined, 2))).toEqual(["build", "typecheck"]);
});

test("Turborepo's summary gives the tasks that have a script, those that ran and those that failed", () => {
  const task = (directory, name, status, exitCode, command = "x") => ({
    directory,
    task: name,
    command,
    cache: { status },
    execution: { exitCode },
  });
  const tasks = [
    task("a", "build", "HIT", 0),
    task("a", "test:unit", "MISS", 1),
    task("", "lint", "MISS", 0),
    task("b", "build", "MISS", null, "<NONEXISTENT>"),
  ];
  expect(readSummary({ tasks })).toEqual({
    labels: ["//:lint", "//a:build", "//a:test_unit"],
    ran: ["//:lint", "//a:test_unit"],
    failed: ["//a:test_unit"],
  });
});

test("Bazel's events give the tasks that ran and those that failed", () => {
  const action = (label, fields) => ({ id: { actionCompleted: { label } }, action: fields });
  const result = (label, fields) => ({ id: { testResult: { label } }, testResult: fields });
  const read = (...events) =>
    readEvents(events.map((event) => `${JSON.stringify(event)}\n`).join(""));
  const command = { success: true, commandLine: ["node"] };
  expect(
    read(
      { id: { started: {} } },
      action("//a:build", command),
      action("//a:build.run", command),
      action("//b:build", { commandLine: ["node"] }),
      action("//a:pkg", { ...command, type: "CopyFile" }),
      action("//a:launcher", { success: true }),
      action("//a:node_modules/ms", command),
      action("@@rules_tsmono~//packages/common", command),
      result("//:sync_test", { status: "PASSED" }),
      result("//a:test", { status: "FAILED" }),
      result("//a:lint", { status: "PASSED", cachedLocally: true }),
      result("//b:lint", { status: "PASSED", executionInfo: { cachedRemotely: true } }),
    ),
  ).toEqual({
    ran: ["//a:build", "//a:test", "//b:build"],
    failed: ["//a:test", "//b:build"],
    isComplete: true,
  });
  expect(read({ id: {}, aborted: { reason: "ANALYSIS_FAILURE" } }).isComplete).toBe(false);
});

describe("the report", () => {
  const side = (seconds, ran = [], failed = []) => ({ seconds, ran, failed });
  const result = (hash, bazel, turborepo, more = {}) => ({
    commit: { hash, subject: "Edit" },
    kind: "measured",
    bazel,
    turborepo,
    labels: ["//a:lint", "//a:test", "//b:lint"],
    withoutTarget: [],
    ...more,
  });
  const unmeasured = (kind) => ({ commit: { hash: kind, subject: "Edit" }, kind, reason: "why" });

  test("names what ran under Bazel alone", () => {
    const ran = ["//a:files_lint_test", "//a:test", "//b:files_lint_test"];
    const compared = result("1", side(1, ran), side(1, ["//a:lint"]));
    expect(onlyUnderBazel(compared)).toEqual(["//a:test", "//b:files_lint_test"]);
    expect(describeCommit(compared)).toContain("only under Bazel: //a:test //b:files_lint_test");
  });

  test("adds up the measured commits, without the warm-up and those that were skipped", () => {
    const results = [
      result("0", side(90), side(30), { kind: "warm-up" }),
      result("1", side(1, ["//a:test"]), side(4)),
      unmeasured("skipped"),
      result("2", side(2, ["//a:test"]), side(8, ["//a:lint", "//a:test"])),
    ];
    expect(replayTable(results).split("\n").slice(2)).toEqual([
      "| 1 | 1.0 s | 4.0 s | 0.25 | 1 | 0 | 1 |",
      "| 2 | 2.0 s | 8.0 s | 0.25 | 1 | 2 | 0 |",
      "| Total of 2 | 3.0 s | 12.0 s | 0.25 | 2 | 2 | 1 |",
    ]);
    expect(warnings(results)).toEqual([]);
  });

  test.for([
    ["could not run these commits: broken", unmeasured("broken")],
    ["only one side: 2", result("2", side(1), side(1, [], ["//a:test"]))],
    ["only one side: 2", result("2", side(1, [], ["//a:test"]), side(1))],
    ["no target for some", result("2", side(1), side(1), { withoutTarget: ["//c:lint"] })],
  ])("warns: %s", ([text, odd]) => {
    expect(warnings([result("1", side(1), side(1)), odd])).toEqual([expect.stringContaining(text)]);
  });

  test("warns if nothing was measured", () => {
    expect(warnings([unmeasured("skipped")])).toEqual(["No commit was measured."]);
  });
});
