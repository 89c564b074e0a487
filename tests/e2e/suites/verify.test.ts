import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { consumer, suite } from "../suite.ts";
import { buildInit } from "./adopt-workspace.ts";

const manifest = (name: string, scripts: object = {}) =>
  JSON.stringify({ name, private: true, scripts });
const folders = ["data", "maker", "plain", "reader", "stamp"].map((name) => `packages/${name}`);

/** The test of `reader` finds the fixtures of its siblings by listing them, and one of those is wrong. */
const workspace = {
  ".gitignore": "node_modules\ndist\n",
  "package.json": manifest("root"),
  "turbo.json": JSON.stringify({ tasks: { "stamp#build:again": { dependsOn: ["build"] } } }),
  "pnpm-workspace.yaml": 'packages: ["packages/*"]\nallowBuilds: {}\n',
  "pnpm-lock.yaml": `lockfileVersion: "9.0"\nimporters:\n${[".", ...folders].map((one) => `  ${one}: {}\n`).join("")}`,
  "packages/data/package.json": manifest("data"),
  "packages/data/fixtures/count.txt": "2",
  "packages/maker/package.json": manifest("maker", {
    build: "mkdir -p dist && pwd > dist/place.txt",
  }),
  "packages/stamp/package.json": manifest("stamp", {
    build: "mkdir -p dist && node -p 'crypto.randomUUID()' > dist/id.txt",
    "build:again": "echo more >> dist/id.txt",
  }),
  "packages/plain/package.json": manifest("plain", { build: "test -d ../../.git", test: "true" }),
  "packages/reader/package.json": manifest("reader", { test: "node check.cjs" }),
  "packages/reader/check.cjs": `
    const fs = require("node:fs");
    const path = require("node:path");

    const packages = path.dirname(__dirname);
    for (const name of fs.readdirSync(packages)) {
      const file = path.join(packages, name, "fixtures", "count.txt");
      if (fs.existsSync(file) && fs.readFileSync(file, "utf8") !== "1") process.exit(1);
    }
  `,
};
const READER = "//packages/reader:test";

async function verify(...args: string[]) {
  const run = await consumer.bazel("run", "@rules_tsmono//:verify", "--", "--json", ...args);
  expect(run.stdout, run.output).toContain("readsCompared");
  const { tasks, readsCompared } = JSON.parse(run.stdout);
  return { ...run, readsCompared, tasks: Object.fromEntries(tasks.map((one) => [one.label, one])) };
}

suite("verify", {}, () => {
  beforeAll(async () => {
    const init = await buildInit();
    consumer.reset(workspace);
    const { status, output } = await init();
    expect(status, output).toBe(0);
  });

  test("a test that is green for lack of a file differs, and is red after --fix", async ({
    skip,
  }) => {
    const { status, output, tasks, readsCompared } = await verify("--fix");
    if (!readsCompared) skip("The temporary folder keeps no access times.");
    expect(status, output).toBe(1);
    expect(tasks).toMatchObject({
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
    expect(existsSync(join(consumer.path, "packages/maker/dist"))).toBe(false);

    const run = await consumer.test(READER, "//:sync_test");
    expect(run.targets[READER]?.status, run.output).toBe("failed");
    expect(run.targets["//:sync_test"]?.status, run.output).toBe("passed");
    const again = await verify(READER);
    expect(again.status, again.output).toBe(0);
    expect(Object.values(again.tasks)).toMatchObject([{ plain: "failed", bazel: "failed" }]);
  });
});
