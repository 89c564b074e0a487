import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeIgnoredInputs } from "../plan/ignored-inputs.ts";
import { PnpmWorkspace } from "../workspace/workspace.ts";
import { fixture, withScripts } from "./fixture.ts";

function repository(files) {
  const workspace = fixture({ ...withScripts({ a: {}, b: {} }), ...files });
  const git = (...args) => execFileSync("git", args, { cwd: workspace.root, stdio: "ignore" });
  git("init");
  const globs = () => {
    workspace.init();
    return workspace.read("source_glob.bzl").replace(/\s+/g, "");
  };
  const ignoredInputs = () => describeIgnoredInputs(new PnpmWorkspace(workspace.root)).join("\n");
  return { ...workspace, git, globs, ignoredInputs };
}

test("each package gets the patterns that can match in it, from its own folder", () => {
  const globs = repository({
    ".gitignore": "# A note.\n*.gen.ts\ngenerated/\n/packages/*/src/version.ts\n",
    "packages/a/.gitignore": "/src/made\n",
  }).globs();
  expect(globs).toContain('ignored=["**/*.gen.ts","**/generated",]');
  expect(globs).toContain('"packages/a":["src/version.ts","src/made",]');
  expect(globs).toContain('"packages/b":["src/version.ts"]');
});

test("a negated line brings back its own files, and not the rest of the folder", () => {
  const workspace = repository({
    "packages/a/.gitignore": "src/generated/*\n!src/generated/.gitkeep\n*.snap\n!kept.snap\n",
    "packages/a/src/generated/.gitkeep": "",
    "packages/a/test/deep/kept.snap": "",
  });
  expect(workspace.globs()).toContain(
    'ignored_by_package={"packages/a":["src/generated/*","**/*.snap",],},' +
      'exceptions_by_package={"packages/a":["src/generated/.gitkeep","test/**/kept.snap",],}',
  );
  workspace.write({ "packages/a/src/generated/user.ts": "", "packages/a/test/other.snap": "" });
  expect([workspace.pending().changes, workspace.ignoredInputs()]).toEqual([[], ""]);
});

test("a file that was added by force stays an input", () => {
  const workspace = repository({ "packages/a/dist/kept.js": "", "packages/a/dist/old.js": "" });
  workspace.git("add", "--force", "packages/a/dist/kept.js");
  expect(workspace.globs()).toContain('exceptions_by_package={"packages/a":["dist/kept.js"],}');
  expect(workspace.ignoredInputs()).toBe("");
});

test.each([
  ["*.py[cod]", "a.pyc"],
  ["[Bb]in/", "Bin/a"],
  ["*.sw?", ".a.swp"],
  ["report.[0-9]*.json", "report.12.json"],
  ["*.local", ".env.local"],
  ["\\#*\\#", "#a#"],
  ["café", "café"],
  ["out\r\n", "out/a"],
])("the line %j keeps %s out of the inputs", (line, file) => {
  const workspace = repository({ ".gitignore": line, [`packages/a/src/${file}`]: "" });
  expect(workspace.ignoredInputs()).toBe("");
  expect(workspace.globs()).not.toContain("exceptions");
});

test.each([
  [{ ".git/info/exclude": "secret\n" }, "packages/a/secret/key"],
  [
    { ".gitignore": "out\n*.txt\n!*.txt\n", "packages/a/src/a.txt": "" },
    "packages/a/src/out/a.txt",
  ],
])("with %j, a glob cannot follow Git, so %s is named", (files, path) => {
  const workspace = repository({});
  workspace.write({ ...files, [path]: "" });
  expect(workspace.ignoredInputs()).toContain(`\n  ${path}\n`);
});

test("a symlink to an ignored file is no input, whether or not that file exists", () => {
  const workspace = repository({ ".gitignore": "/.env\n", "packages/b/real.txt": "" });
  fs.symlinkSync("../../.env", join(workspace.root, "packages/a/.env"));
  fs.symlinkSync(".env", join(workspace.root, "packages/a/second"));
  fs.symlinkSync("../b/real.txt", join(workspace.root, "packages/a/alive"));
  expect(workspace.globs()).toContain('"packages/a":[".env","second",]');
  workspace.write({ ".env": "KEY=made-up" });
  expect([workspace.pending().changes, workspace.ignoredInputs()]).toEqual([[], ""]);
  expect(workspace.plan().leftOut).toMatch(/packages\/a\/\.env[^]*not checked in/);
});

test("an ignored file behind a symlink to a folder is named", () => {
  const workspace = repository({ ".gitignore": "/packages/b/data/key\n", "packages/b/data/a": "" });
  fs.symlinkSync("../b/data", join(workspace.root, "packages/a/linked"));
  expect(workspace.ignoredInputs()).toBe("");
  workspace.write({ "packages/b/data/key": "" });
  expect(workspace.ignoredInputs()).toContain("packages/a/linked/key");
});
