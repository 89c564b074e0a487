import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { consumer, projectBuild, suite, type Build } from "../suite.ts";
import { processesWith } from "./processes.ts";

/** In seconds, and unlike that of any other run on this machine. */
const NAP = 10_000 + process.pid;

const LOAD = 'load("@rules_tsmono//tools/vitest:defs.bzl", "vitest_test")';

/** A package with one vitest_test of `NAME.test.ts`. Its checks are another suite's business. */
function target(name: string, body: string, attributes = "") {
  return {
    [`${name}/BUILD.bazel`]: `${LOAD}\nvitest_test(name = "test", srcs = glob(["*.ts"], exclude = ["*.config.ts"]), tags = ["no-format", "no-lint"], ${attributes})\n`,
    [`${name}/${name}.test.ts`]: `import { expect, test, vi } from "vitest";\n${body}\n`,
  };
}

const files = {
  "money/BUILD.bazel": projectBuild("money", ["money.ts", "unused.ts"]),
  "money/money.ts": `
    export interface Price {
      cents: number;
    }

    export function half({ cents }: Price): number {
      if (cents < 0) {
        throw new RangeError("negative");
      }
      return cents / 2;
    }
  `,
  "money/unused.ts": "export const unused = (): number => 1;\n",
  "money/undeclared.ts": "export const secret = 1;\n",
  ...target(
    "plain",
    `import { spawn } from "node:child_process";
     import { existsSync } from "node:fs";
     import { tmpdir } from "node:os";
     import { half } from "../money/money.js";
     import { unused } from "../money/unused";
     vi.mock("../money/unused.js", () => ({ unused: () => 2 }));
     test("halves", () => expect(half({ cents: 4 })).toBe(2));
     test("mocks", () => expect(unused()).toBe(2));
     test("has a temporary folder", () => expect(tmpdir()).toBe(process.env.TEST_TMPDIR));
     test("sees declared files alone", () => expect([process.env.DATA, "money/undeclared.ts"].map(existsSync)).toEqual([true, false]));
     test("leaves a process", () => void spawn("sleep", ["${NAP}"], { stdio: "inherit" }).unref());
     test("is skipped", ({ skip }) => skip("for a reason"));`,
    'deps = ["//money"], data = ["data.txt"], env = {"DATA": "$(rootpath data.txt)"}',
  ),
  "plain/data.txt": "",
  ...target(
    "theirs",
    `import { version } from "vitest/package.json";
     test("has their set-up", () => expect([version[0], document.title, process.env.NO_COLOR]).toEqual(["4", "set up", undefined]));
     test("fails", () => { throw new Error("on purpose"); });`,
    'deps = ["//:node_modules/vitest", "//:node_modules/jsdom"]',
  ),
  "theirs/setup.ts": 'document.title = "set up";\n',
  "theirs/vitest.config.ts": `
    import { defineConfig } from "vitest/config";
    export default defineConfig({ test: { environment: "jsdom", setupFiles: "setup.ts", env: { FORCE_COLOR: "1" } } });
  `,
  ...target(
    "dom",
    'test("x", () => expect(document).toBeDefined());',
    'args = ["--environment=jsdom"]',
  ),
  ...target(
    "happy",
    'test("x", () => expect(navigator.userAgent).toContain("HappyDOM"));',
    'args = ["--environment=happy-dom"], deps = ["//:node_modules/happy-dom"]',
  ),
  ...target("file", 'import "../money/undeclared.js";', 'deps = ["//money"]'),
  ...target("package", 'import "jsdom";'),
  ...target(
    "trace",
    'import { half } from "../money/money.js";\ntest("x", () => half({ cents: -1 }));',
    'deps = ["//money"]',
  ),
  ...target("only", 'test["only"]("x", () => {});\ntest("y", () => expect(1).toBe(2));'),
  ...target("empty", ""),
  ...target("loop", 'test("x", () => {});'),
  "loop/cases.ts": `
    import { expect, test } from "vitest";
    for (const n of [1]) {
      test("in a loop", () => expect(n).toBe(2));
    }
  `,
  "tool/BUILD.bazel": `
    load("@rules_tsmono//tools/lint:defs.bzl", "js_binary")
    js_binary(name = "tool", entry_point = "main.mjs", data = ["//:node_modules/yoctocolors"], tags = ["no-checks"], visibility = ["//visibility:public"])
  `,
  "tool/main.mjs": 'import { red } from "yoctocolors";\nconsole.log(typeof red);\n',
  ...target(
    "spawns",
    `import { execFileSync } from "node:child_process";
     const { RUNFILES_DIR, RLOCATION, ROOTPATH } = process.env;
     test.for([ROOTPATH, RUNFILES_DIR + "/" + RLOCATION])("%s", (tool) => {
       expect(execFileSync(tool, { encoding: "utf8" })).toBe("function\\n");
     });`,
    'data = ["//tool"], env = {"RLOCATION": "$(rlocationpath //tool)", "ROOTPATH": "$(rootpath //tool)"}',
  ),
  "mono/BUILD.bazel": `
    load("@rules_tsmono//tools/lint:defs.bzl", "js_library")
    js_library(name = "config", srcs = ["vitest.config.ts"], tags = ["no-checks"], visibility = ["//visibility:public"])
  `,
  "mono/vitest.config.ts": 'export default { test: { projects: ["a", "absent"] } };\n',
  "mono/a/BUILD.bazel": `${LOAD}
vitest_test(name = "test", srcs = glob(["*.test.ts"]), config = "//mono:config", discover = True, deps = ["//:node_modules"], tags = ["no-checks"])`,
  "mono/a/vitest.config.ts":
    'export default { test: { environment: "happy-dom", exclude: ["slow.*"] } };\n',
  "mono/a/slow.test.ts": 'throw new Error("left out");\n',
  "mono/a/a.test.ts": `
    import { expect, test } from "vitest";
    import { version } from "vitest/package.json";
    test("x", () => expect([version[0], typeof document]).toEqual(["4", "object"]));
  `,
  "labels/BUILD.bazel": 'load(":macro.bzl", "unit_test")\nunit_test("test")\n',
  "labels/macro.bzl": `${LOAD}
def unit_test(name):
    vitest_test(name = name, srcs = [Label(":a.test.ts")], tags = ["no-checks"])
`,
  "labels/vitest.config.ts": 'export default { test: { env: { WORD: "configured" } } };\n',
  "labels/a.test.ts": `
    import { expect, test } from "vitest";
    test("x", () => expect(process.env.WORD).toMatchSnapshot());
  `,
  "labels/__snapshots__/a.test.ts.snap": 'exports[`x 1`] = `"old"`;\n',
  "my pkg/BUILD.bazel": `${LOAD}
vitest_test(name = "test", srcs = ["a.test.ts"], args = ["-t", "'costs 5 in all$$'"], tags = ["no-lint"])
`,
  "my pkg/a.test.ts": `
    import { expect, test } from "vitest";

    test("costs 5 in all", () => expect(5).toMatchInlineSnapshot(\`5\`));
    test("costs 5 in all shops", () => expect(5).toBe(6));
  `,
  "my/BUILD.bazel": `${LOAD}
vitest_test(name = "test", srcs = ["a.test.ts"], args = ["-t", "costs 5"], tags = ["no-checks"])
`,
  "my/a.test.ts": 'import { test } from "vitest";\ntest("costs 5", () => {});\n',
  ...target("shards", 'test("first", () => {});', "shard_count = 3"),
  "shards/other.test.ts": 'import { test } from "vitest";\ntest("second", () => {});\n',
  ...target(
    "snapshots",
    'test("x", () => {\n  expect("in a file").toMatchSnapshot();\n  expect("inline").toMatchInlineSnapshot();\n});',
  ),
};

const testOutput = (path: string) =>
  readFileSync(join(consumer.path, "bazel-testlogs", path), "utf8");

suite("vitest_test", files, () => {
  let run: Build;
  const log = (name: string) => run.targets[`//${name}:test`]?.log;

  beforeAll(async () => {
    run = await consumer.test("--test_timeout=120", "--", "//...", "-//money/...", "-//:all");
  });

  test("runs TypeScript with no config, and reports each case", () => {
    expect(run.targets["//plain:test"]?.status, run.output).toBe("passed");
    const xml = testOutput("plain/test/test.xml");
    expect(xml).toContain('tests="6" failures="0" errors="0" skipped="1"');
    expect(xml).toContain('<testcase name="halves" classname="plain/plain.test.ts"');
    expect(xml).toContain('<skipped message="for a reason"/>');
  });

  test("leaves nothing running", () => {
    expect(processesWith(`sleep ${NAP}`)).toEqual([]);
  });

  test("takes the user's vitest, config, environment and set-up file", () => {
    expect(log("theirs")).toContain("1 failed | 1 passed");
  });

  test("runs one project of a root config, with the vitest of an aggregate :node_modules", () => {
    expect(run.targets["//mono/a:test"]?.status, run.output).toBe("passed");
    expect(testOutput("mono/a/test/test.xml")).toContain(
      'tests="2" failures="0" errors="0" skipped="1"',
    );
  });

  test("starts a program from its data", () => {
    expect(run.targets["//spawns:test"]?.status, log("spawns") ?? run.output).toBe("passed");
  });

  test("gives the bundled vitest the user's happy-dom", () => {
    expect(run.targets["//happy:test"]?.status, run.output).toBe("passed");
  });

  test.for([
    ["an undeclared file", "file", "If '../money/undeclared.js' exists, add it"],
    [
      "an undeclared package",
      "package",
      'add "//:node_modules/jsdom" to the deps of //package:test',
    ],
    ["an undeclared environment", "dom", 'add "//:node_modules/jsdom" to the deps of //dom:test'],
    ["an error in a library, with its line in TypeScript", "trace", "money/money.ts:7:11"],
    [
      "an error below a config, with its path in the workspace",
      "theirs",
      "❯ theirs/theirs.test.ts:4:",
    ],
    ["a test in a loop, in a file that is not named like a test", "loop", "cases.ts > in a loop"],
    ["a space in args that is not quoted", "my", `write it in quotes`],
    ["a stray .only", "only", "Unexpected .only"],
    ["a file with no test", "empty", "No test suite found"],
    ["a missing snapshot", "snapshots", "bazel run //snapshots:test.update"],
  ] as const)("fails on %s", ([, name, message]) => {
    expect(run.targets[`//${name}:test`]?.status, run.output).toBe("failed");
    expect(log(name)).toContain(message);
  });

  test("runs in a folder with a space, and takes quoted args as text, in NAME.update too", async () => {
    expect(log("my pkg"), run.output).toContain("1 passed | 1 skipped");
    expect(run.targets["//my pkg:test_format_test"]?.status, run.output).toBe("passed");
    const update = await consumer.bazel("run", "//my pkg:test.update");
    expect([update.status, update.output]).toEqual([0, expect.stringContaining("1 skipped")]);
  });

  test("deals the files out among shards", () => {
    expect(run.targets["//shards:test"]?.status, run.output).toBe("passed");
    const cases = [1, 2, 3].map((shard) =>
      testOutput(`shards/test/shard_${shard}_of_3/test.xml`).match(/(?<=testcase name=")\w+/g),
    );
    expect(cases).toEqual([["second"], ["first"], null]);
  });

  test("NAME.update writes snapshots, and one that is no longer used fails", async () => {
    const update = await consumer.bazel("run", "//snapshots:test.update");
    expect(update.status, update.output).toBe(0);
    const source = consumer.read("snapshots/snapshots.test.ts");
    expect(source).toContain('toMatchInlineSnapshot(`"inline"`)');
    expect(consumer.read("snapshots/__snapshots__/snapshots.test.ts.snap")).toContain("in a file");
    expect((await consumer.test("//snapshots:test")).status).toBe(0);

    consumer.write({ "snapshots/snapshots.test.ts": source.replace(/.*in a file.*/, "") });
    const stale = await consumer.test("//snapshots:test");
    expect(stale.targets["//snapshots:test"]?.status).toBe("failed");
    expect(stale.output).toContain("bazel run //snapshots:test.update");
  });

  test("finds the config and the snapshots where srcs contains Label objects", async () => {
    expect(log("labels"), run.output).toMatch(/Expected: ""old""\s+Received: ""configured""/);
    const update = await consumer.bazel("run", "//labels:test.update");
    expect(update.status, update.output).toBe(0);
    expect(consumer.read("labels/__snapshots__/a.test.ts.snap")).toContain('`"configured"`');
    expect((await consumer.test("//labels:test")).status).toBe(0);
  });

  test("looks for the root package's snapshots outside Bazel's outputs and node_modules", async () => {
    const build = consumer.read("BUILD.bazel");
    consumer.write({ "deep/er/a.snap": "", "deep/node_modules/b.snap": "" });
    consumer.append("BUILD.bazel", `${LOAD}\nvitest_test(name = "root_test", srcs = [])`);
    const { stdout, output } = await consumer.bazel("query", "labels(found_files, //:root_test)");
    consumer.write({ "BUILD.bazel": build });
    expect(stdout, output).toBe("//:deep/er/a.snap\n");
  });

  test("honours --test_filter and --test_arg, and fails where the filter matches nothing", async () => {
    const flags = ["--test_filter=their set-up", "--test_arg=--reporter=verbose"];
    const { targets, output } = await consumer.test(...flags, "//theirs:test", "//shards:test");
    expect(targets["//theirs:test"]?.status, output).toBe("passed");
    expect(targets["//theirs:test"]?.log).toContain("theirs/theirs.test.ts > has their set-up");
    expect(targets["//shards:test"]?.log).toContain("No test of //shards:test has a name that");
  });

  test("chooses files by a --test_arg that comes after the options in args", async () => {
    const { targets } = await consumer.test("--test_arg=no-such-file", "//happy:test");
    expect(targets["//happy:test"]?.status).toBe("failed");
    expect(targets["//happy:test"]?.log).toContain("has no-such-file in its path");
  });

  test("gives coverage of a library's TypeScript, with no download", async () => {
    const coverage = await consumer.bazel(
      "coverage",
      "--coverage_report_generator=@rules_tsmono//tools/vitest:lcov_merger",
      "--combined_report=lcov",
      "--instrumentation_filter=^//",
      "//plain:test",
    );
    expect(coverage.status, coverage.output).toBe(0);
    const report = consumer.read("bazel-out/_coverage/_coverage_report.dat");
    expect(report.match(/^(SF|DA):.*/gm)).toEqual([
      ...["SF:money/money.ts", "DA:6,1", "DA:7,0", "DA:9,1"],
      ...["SF:money/unused.ts", "DA:1,0"],
    ]);
  });
});
