import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { linkBins } from "../common/bins.ts";
import { writeAtomically } from "../common/files.ts";
import { collectOutputs } from "./outputs.ts";
import { hidePackageManagers, runPackageManager } from "./package-manager.ts";
import { runCommand, runScript } from "./run.ts";

function project(scripts, files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "scripts-")));
  const all = { "a/package.json": JSON.stringify({ name: "a", scripts }), ...files };
  for (const [path, text] of Object.entries(all)) writeAtomically(join(root, path), text);
  const env = { PATH: `${dirname(process.execPath)}:/usr/bin:/bin`, TSMONO_SCRIPT_ROOT: root };
  const shell = { cwd: join(root, "a"), env, output: fs.openSync(join(root, "log"), "a") };
  return { root, shell, log: () => fs.readFileSync(join(root, "log"), "utf8") };
}

const AROUND = { prebuild: "echo pre", build: "echo $npm_package_name", postbuild: "echo post" };

test("a script runs between its pre and post scripts, and its arguments stay text", () => {
  const { shell, log } = project(AROUND);
  expect(runScript(shell, "build", ["$(exit 1)", "it's"])).toBe(0);
  expect(log()).toBe("pre\na $(exit 1) it's\npost\n");
});

test.each([
  [".npmrc", "enable-pre-post-scripts = false\n"],
  ["pnpm-workspace.yaml", "enablePrePostScripts: false\n"],
])("%s can turn pre and post scripts off", (name, text) => {
  const { shell, log } = project(AROUND, { [name]: text });
  runScript(shell, "build", []);
  expect(log()).toBe("a\n");
});

test("the first step that fails gives the exit code", () => {
  const { shell, log } = project({ ...AROUND, prebuild: "exit 7" });
  expect(runScript(shell, "build", [])).toBe(7);
  expect(log()).toBe("");
});

test("a missing script is named with the ones that exist", () => {
  expect(() => runScript(project({ lint: "true" }).shell, "build", [])).toThrow(
    'a/package.json has no script "build". It has: lint.',
  );
});

test("the programs of linked packages are on PATH, the nearest first", () => {
  const tool = (word) => `#!/usr/bin/env node\nconsole.log("${word}")`;
  const { root, shell, log } = project(
    {},
    {
      "node_modules/@s/far/package.json": '{"name": "@s/far", "bin": "cli.js"}',
      "node_modules/@s/far/cli.js": tool("far"),
      "node_modules/x/package.json": '{"bin": {"tool": "t", "absent": "none"}}',
      "node_modules/x/t": tool("root"),
      "a/node_modules/y/package.json": '{"bin": {"tool": "t"}}',
      "a/node_modules/y/t": tool("near"),
    },
  );
  for (const folder of ["node_modules", "a/node_modules"]) linkBins(join(root, folder));
  expect(runCommand(shell, "far && tool", [])).toBe(0);
  expect(log()).toBe("far\nnear\n");
  expect(runCommand(shell, "absent", [])).toBe(127);
});

test.each([
  ["pnpm run b:1 x", "one x\n"],
  ["pnpm --silent b:1", "one\n"],
  ["npm run b:1 -- x", "one x\n"],
  ["pnpm run /^b:/", "one\ntwo\n"],
  ["pnpm run --if-present none", ""],
  ["pnpm exec echo hi", "hi\n"],
  ["pnpm echo hi", "hi\n"],
  ["npx -y echo hi", "hi\n"],
])("a script can call `%s`", (line, output) => {
  const { shell, log } = project({ "b:1": "echo one", "b:2": "echo two" });
  const [manager, ...args] = line.split(" ");
  expect(runPackageManager(shell, manager, args)).toBe(0);
  expect(log()).toBe(output);
});

test.each(["install", "-r build", "--filter b build", "dlx tool"])(
  "`pnpm %s` is refused",
  (line) => {
    const { shell } = project({ build: "true" });
    expect(() => runPackageManager(shell, "pnpm", line.split(" "))).toThrow(
      "cannot run under Bazel",
    );
  },
);

test("a package manager among the dependencies can be kept from shadowing the stand-in", () => {
  const { root, shell, log } = project(
    {},
    {
      "a/node_modules/pnpm/package.json": '{"bin": {"pnpm": "cli", "other": "cli"}}',
      "a/node_modules/pnpm/cli": "#!/bin/sh\necho real",
      "bin/pnpm": "#!/bin/sh\necho stand-in",
    },
  );
  fs.chmodSync(join(root, "bin/pnpm"), 0o755);
  shell.env.PATH = `${join(root, "bin")}:${shell.env.PATH}`;
  const bins = linkBins(join(root, "a/node_modules"));
  runCommand(shell, "pnpm", []);
  hidePackageManagers(bins);
  runCommand(shell, "pnpm && other", []);
  expect(log()).toBe("real\nstand-in\nreal\n");
});

test("`pnpm pack` works without the packages that only tests need", () => {
  const manifest = {
    name: "a",
    version: "1.0.0",
    packageManager: "pnpm@11.0.0",
    devDependencies: { b: "workspace:^" },
  };
  const { root, shell, log } = project({}, { "a/package.json": JSON.stringify(manifest) });
  expect(runPackageManager(shell, "pnpm", ["pack"]), log()).toBe(0);
  expect(fs.existsSync(join(root, "a/a-1.0.0.tgz"))).toBe(true);
  expect(fs.existsSync(join(root, "a/node_modules/b"))).toBe(false);
}, 60_000);

test("outputs are copied through symlinks, and a missing one is named", () => {
  const { root } = project({}, { "a/dist/x.js": "x" });
  fs.symlinkSync("../package.json", join(root, "a/dist/package.json"));
  process.chdir(root);
  collectOutputs(root, ["bazel-out/k8/bin/a/dist"], "//a:build");
  expect(fs.lstatSync("bazel-out/k8/bin/a/dist/package.json").isFile()).toBe(true);
  expect(() => collectOutputs(root, ["bazel-out/k8/bin/a/lib"], "//a:build")).toThrow(
    "did not write a/lib. Correct out_dirs or outs. That folder holds: dist, package.json.",
  );
});

test.each([
  ["build", 1, "cannot run under Bazel"],
  ["test", 0, "the package's own"],
])(
  "in a %s, a package that depends on pnpm gets exit code %i from `pnpm install`",
  (mode, status, text) => {
    const files = {
      "a/node_modules/pnpm/package.json": '{ "name": "pnpm", "bin": "pnpm.sh" }',
      "a/node_modules/pnpm/pnpm.sh": `#!/bin/sh\necho "the package's own"`,
    };
    const { root, shell } = project({}, files);
    const manifest = "a/package.json";
    const request = {
      label: "//a",
      manifest,
      node: process.execPath,
      command: "pnpm install",
      outputs: [],
    };
    const lines = [JSON.stringify(request), manifest, ...Object.keys(files)];
    writeAtomically(join(root, "request"), `${lines.join("\n")}\n`);
    const args = [join(import.meta.dirname, "main.js"), mode, "request"];
    const env = { PATH: shell.env.PATH, TMPDIR: tmpdir() };
    const run = spawnSync(process.execPath, args, { cwd: root, env, encoding: "utf8" });
    expect([run.status, run.stdout + run.stderr]).toEqual([status, expect.stringContaining(text)]);
  },
  60_000,
);
