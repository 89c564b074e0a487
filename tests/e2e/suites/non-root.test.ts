// CI runs as root, who may write to a read-only folder. Most users are not root, and may not.
import { spawnSync } from "node:child_process";
import { afterAll, beforeAll, expect, test } from "vitest";
import { consumer, engine, projectBuild, suite } from "../suite.ts";

// In a user namespace, Bazel runs as `nobody` without root's privileges, and still owns root's caches.
const AS_NOBODY = ["unshare", "--map-user=65534", "--map-group=65534"];
const isRoot = process.getuid?.() === 0;

function whySkipped() {
  if (engine !== "builtin") return "on the aspect engine, aspect_rules_js runs install scripts";
  const [program, ...args] = AS_NOBODY;
  return isRoot && spawnSync(program, [...args, "true"]).status !== 0
    ? "the tests run as root, and `unshare` cannot make a user namespace here"
    : undefined;
}

// No cache may answer for a script, since the test is about what happens after it has run.
const READ_ONLY = `mkdir -p dist/locked && id -u >dist/locked/user && chmod 555 dist/locked dist # ${crypto.randomUUID()}`;

const files = {
  "own/package.json": JSON.stringify({
    dependencies: { native: "file:native" },
    scripts: { build: READ_ONLY, test: READ_ONLY },
  }),
  "own/pnpm-workspace.yaml": "allowBuilds: { native@file:native: true }\n",
  "own/pnpm-lock.yaml": `
    lockfileVersion: '9.0'

    settings:
      autoInstallPeers: true
      excludeLinksFromLockfile: false

    importers:
      .:
        dependencies:
          native: {specifier: 'file:native', version: 'file:native'}

    packages:
      native@file:native:
        resolution: {directory: native, type: directory}

    snapshots:
      native@file:native: {}
  `,
  "own/native/package.json": JSON.stringify({
    name: "native",
    version: "1.0.0",
    scripts: { install: READ_ONLY },
  }),
  "own/user.cjs": `
    const path = require.resolve("native/dist/locked/user");
    console.log("installed by", require("node:fs").readFileSync(path, "utf8"));
  `,
  "own/BUILD.bazel": `
    load("@own//:defs.bzl", "npm_link_all_packages")
    load("@rules_tsmono//tools/lint:defs.bzl", "js_test")
    load("@rules_tsmono//tools/scripts:defs.bzl", "package_script", "package_script_test")

    npm_link_all_packages()

    js_test(name = "user", entry_point = "user.cjs", data = [":node_modules"], tags = ["no-checks"])
    package_script(name = "build", script = "build", srcs = ["package.json"], out_dirs = ["dist"])
    package_script_test(name = "test", script = "test", deps = ["package.json", ":node_modules"])
  `,
  "lib/BUILD.bazel": projectBuild("lib", ["a.ts"]),
  "lib/a.ts": `export const a = "${crypto.randomUUID()}";\n`,
};

suite(
  "a user other than root",
  files,
  () => {
    // The server keeps the user who started it.
    async function switchTo(launcher) {
      if (!isRoot) return;
      await consumer.bazel("shutdown");
      consumer.launcher = launcher;
    }
    beforeAll(() => switchTo(AS_NOBODY));
    afterAll(() => switchTo([]));

    test("can compile, and run scripts and install scripts that leave a read-only folder", async () => {
      consumer.append(
        "MODULE.bazel",
        'tsmono.npm(name = "own", pnpm_lock = "//own:pnpm-lock.yaml", install_scripts = True)\nuse_repo(tsmono, "own")',
      );
      const run = await consumer.test("//lib", "//own:build", "//own:test", "//own:user");
      expect(run.status, run.output).toBe(0);
      expect(run.targets["//own:user"]?.log).toMatch(/installed by [1-9]/);
    });
  },
  whySkipped,
);
