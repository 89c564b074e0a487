import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { until, type Finished } from "../harness/process.ts";
import { consumer, suite } from "../suite.ts";
import { buildInit } from "./adopt-workspace.ts";

const manifest = (name: string, scripts: object = {}, more: object = {}) =>
  JSON.stringify({ name, private: true, scripts, ...more });
const folders = [
  "audit",
  "caller",
  "data",
  "excluded",
  "maker",
  "plain",
  "reader",
  "slow",
  "stamp",
].map((name) => `packages/${name}`);
const lockfile = `
  lockfileVersion: "9.0"
  importers:
    .: {}
    ${folders.map((folder) => `${folder}: {}`).join("\n    ")}
    packages/store:
      dependencies:
        ms: { specifier: 2.1.3, version: 2.1.3 }
  packages:
    ms@2.1.3:
      resolution: { integrity: sha512-6FlzubTLZG3J2a/NVCAleEhjzq5oxgHyaCU9yYXvcLsvoVaHJq/s5xXI6/XXP6tz7R9xAOtHnSO/tXtF3WRTlA== }
  snapshots:
    ms@2.1.3: {}
`;

/** The test of `reader` finds the fixtures of its siblings by listing them, and one of those is wrong. */
const workspace = {
  ".gitignore": "node_modules\ndist\n",
  "package.json": manifest("root"),
  "turbo.json": JSON.stringify({ tasks: { "stamp#build:again": { dependsOn: ["build"] } } }),
  "pnpm-workspace.yaml":
    'packages: ["packages/*"]\nallowBuilds: {}\npackageImportMethod: hardlink\n',
  "pnpm-lock.yaml": lockfile,
  "packages/store/package.json": manifest(
    "store",
    // A file with a second name is a hard link into the user's store.
    { test: 'test -z "$(find node_modules/ms/ -type f -links +1)"' },
    { dependencies: { ms: "2.1.3" } },
  ),
  "packages/excluded/package.json": manifest("excluded", { test: "false" }),
  // Only the copy that verify makes is a Git repository.
  "packages/slow/package.json": manifest("slow", { test: "test ! -d ../../.git || sleep 600" }),
  "README.md": "# Audited\n",
  "docs/guides/first.txt": "guide",
  "packages/caller/package.json": manifest("caller", { test: "pnpm --filter caller exec true" }),
  "packages/audit/package.json": manifest("audit", { test: "node audit.cjs" }),
  // Its paths are computed, so init cannot see what it reads.
  "packages/audit/audit.cjs": `
    const assert = require("node:assert");
    const fs = require("node:fs");
    const path = require("node:path");

    const root = path.dirname(path.dirname(__dirname));
    const at = (words) => path.join(root, words.replaceAll(" ", ""));
    const read = (words) => fs.readFileSync(at(words), "utf8");
    assert.match(read("READ ME. md"), /Audited/);
    assert.match(read("pnpm-lock. yaml"), /ms@2/);
    assert.equal(fs.readdirSync(at("do cs/guides")).length, 1);
    const names = fs.readdirSync(path.dirname(__dirname));
    assert(names.map((name) => read("pack ages/" + name + "/package. json")).length > 5);
  `,
  "packages/data/package.json": manifest("data"),
  "packages/data/fixtures/count.txt": "2",
  "packages/maker/package.json": manifest("maker", {
    build: "mkdir -p dist && pwd > dist/place.txt",
  }),
  "packages/stamp/package.json": manifest("stamp", {
    build: "mkdir -p dist && node -p 'crypto.randomUUID()' > dist/id.txt",
    "build:again": "echo more >> dist/id.txt",
  }),
  "packages/plain/package.json": manifest("plain", { build: "ls -d ../../.git", test: "true" }),
  "packages/reader/package.json": manifest("reader", { test: "node check.cjs" }),
  "packages/reader/check.cjs": `
    const fs = require("node:fs");
    const path = require("node:path");

    const packages = path.dirname(__dirname);
    for (const name of fs.readdirSync(packages)) {
      const file = path.join(packages, name, "fixtures", "count.txt");
      if (fs.existsSync(file) && fs.readFileSync(file, "utf8") !== "1") throw new Error("Wrong count");
    }
  `,
};

/** Installing generates files in both packages, and CI runs the checks of `app` before any build. */
const writes = {
  postinstall: "mkdir -p gen && touch gen/a",
  build: "mkdir -p dist && echo a > dist/a",
};
const checksFirst = {
  ".gitignore": "node_modules\ndist\ngen\n",
  ".github/workflows/ci.yml": JSON.stringify({
    on: "pull_request",
    jobs: { ci: { steps: ["test", "check", "build"].map((name) => ({ run: `pnpm -r ${name}` })) } },
  }),
  "package.json": manifest("root"),
  "pnpm-workspace.yaml": 'packages: ["packages/*"]\nallowBuilds: {}\n',
  "pnpm-lock.yaml": `
    lockfileVersion: "9.0"
    importers:
      .: {}
      packages/app:
        dependencies:
          lib: { specifier: "workspace:*", version: "link:../lib" }
      packages/lib: {}
  `,
  "packages/lib/package.json": manifest("lib", writes),
  "packages/app/package.json": manifest(
    "app",
    { ...writes, test: "ls gen/a node_modules/lib/gen/a", check: "cat node_modules/lib/dist/a" },
    { dependencies: { lib: "workspace:*" } },
  ),
};

const READER = "//packages/reader:test";

const AUDIT = "//packages/audit:test";
const SLOW = "//packages/slow:test";

const startVerify = (...args: string[]) =>
  consumer.start("run", "@rules_tsmono//:verify", "--", "--json", ...args);

function withReport(run: Finished) {
  expect(run.stdout, run.output).toContain("readsCompared");
  const report = JSON.parse(run.stdout);
  const tasks = Object.fromEntries(report.tasks.map((task) => [task.label, task]));
  return { ...run, ...report, tasks };
}

suite("verify", {}, () => {
  let init: Awaited<ReturnType<typeof buildInit>>;

  beforeAll(async () => {
    init = await buildInit();
    consumer.reset(workspace);
    const { status, output } = await init();
    expect(status, output).toBe(0);
    const build = "packages/slow/BUILD.bazel";
    const tagged = consumer
      .read(build)
      .replace(/name = "test",?/, 'name = "test", tags = ["manual"],  # keep\n');
    consumer.write({ [build]: tagged });
  });

  test("a test that is green for lack of a file differs, and is red after --fix", async ({
    skip,
  }) => {
    const { status, output, tasks, manual, readsCompared } = withReport(
      await startVerify("--fix", "-//packages/excluded/...").finished,
    );
    if (!readsCompared) skip("The temporary folder keeps no access times.");
    expect(status, output).toBe(1);
    expect(tasks).toMatchObject({
      "//packages/caller:test": { status: "agrees" },
      [AUDIT]: {
        status: "differs",
        missingInputs: expect.arrayContaining([
          "README.md",
          "pnpm-lock.yaml",
          "docs/guides",
          "packages/data/package.json",
        ]),
      },
      "//packages/store:test": { plain: "passed" },
      "//packages/maker:build": { status: "agrees" },
      "//packages/stamp:build": { status: "not reproducible" },
      "//packages/stamp:build_again": { status: "not reproducible" },
      "//packages/plain:build": { status: "differs", plain: "passed", bazel: "failed" },
      "//packages/plain:test": { status: "not compared", plain: "passed", bazel: "blocked" },
      [READER]: {
        status: "differs",
        plain: "failed",
        bazel: "passed",
        missingInputs: ["packages/data/fixtures/count.txt"],
      },
    });
    expect(manual).toEqual([SLOW]);
    expect([tasks[SLOW], tasks["//packages/excluded:test"]]).toEqual([undefined, undefined]);
    expect(readFileSync(tasks["//packages/plain:build"].logs.bazel, "utf8")).toContain("ls: ");
    expect(existsSync(join(consumer.path, "packages/maker/dist"))).toBe(false);

    const run = await consumer.test(AUDIT, READER, "//:sync_test");
    expect(run.targets[AUDIT]?.status, run.output).toBe("passed");
    expect(consumer.read("packages/audit/BUILD.bazel")).toContain('"//:manifests",  # keep');
    expect(run.targets[READER]?.status, run.output).toBe("failed");
    expect(run.targets["//:sync_test"]?.status, run.output).toBe("passed");
  });

  test("a test that fails on both sides is not compared, and Ctrl-C still gives that result", async () => {
    consumer.write({ "packages/reader/check.cjs": 'throw new Error("Wrong count");\n' });
    const running = startVerify(READER, SLOW);
    await until(
      () => running.output().includes(`[2/2] ${SLOW}`) || running.child.exitCode !== null,
    );
    const again = withReport(await running.interrupt());
    expect([again.status, again.unfinished], again.output).toEqual([2, [SLOW]]);
    expect(Object.values(again.tasks)).toMatchObject([
      { status: "not compared", plain: "failed", bazel: "failed" },
    ]);
    for (const log of Object.values(again.tasks[READER].logs))
      expect(readFileSync(log, "utf8")).toContain("Wrong count");
  });

  test("a check that CI runs first sees what installing generates, and no build", async ({
    skip,
  }) => {
    consumer.reset(checksFirst);
    const written = await init();
    expect(written.status, written.output).toBe(0);
    const buildFile = consumer.read("packages/app/BUILD.bazel");
    const { tasks, output, readsCompared } = withReport(
      await startVerify("--fix", "//packages/app:test", "//packages/app:check").finished,
    );
    expect(tasks, output).toMatchObject({
      "//packages/lib:build": { status: "agrees" },
      "//packages/app:test": { status: "agrees" },
      "//packages/app:check": { plain: "failed", bazel: "failed" },
    });
    if (!readsCompared) skip("The temporary folder keeps no access times.");
    expect(tasks["//packages/app:check"].remedy).toContain("your CI runs it before any build");
    expect(consumer.read("packages/app/BUILD.bazel")).toBe(buildFile);
  });
});
