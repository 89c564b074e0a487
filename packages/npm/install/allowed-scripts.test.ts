import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { installScripts, isAllowed } from "./allowed-scripts.ts";
import { npmrcSettings, type Settings } from "./workspace.ts";

function folderWith(files: Record<string, unknown>): string {
  const folder = fs.mkdtempSync(join(tmpdir(), "package-"));
  for (const [name, content] of Object.entries(files)) {
    fs.writeFileSync(join(folder, name), JSON.stringify(content));
  }
  return folder;
}

const KEYS = ["a@1.0.0", "a@2.0.0(peer@1.0.0)", "a@file:a.tgz", "@s/b@1.0.0"];

test.for<[string, number, Settings, string[]]>([
  ["pnpm 9 allows all", 9, {}, KEYS],
  ["pnpm 10 allows none", 10, {}, []],
  ["a name in pnpm 9", 9, { onlyBuiltDependencies: ["a"] }, KEYS.slice(0, 3)],
  ["a name leaves a tarball out", 10, { onlyBuiltDependencies: ["a"] }, KEYS.slice(0, 2)],
  ["a tarball by its id", 10, { allowBuilds: { "a@file:a.tgz": true } }, ["a@file:a.tgz"]],
  ["versions", 11, { allowBuilds: { "a@1.0 || 2.0.0": true } }, ["a@2.0.0(peer@1.0.0)"]],
  ["a refusal wins", 12, { allowBuilds: { a: true, "a@2.0.0": false } }, ["a@1.0.0"]],
  ["an undecided entry", 11, { allowBuilds: { a: "set this to true or false" } }, []],
  ["pnpm 11 has no list", 11, { onlyBuiltDependencies: ["a"] }, []],
  ["all but some", 10, { neverBuiltDependencies: ["a"] }, ["@s/b@1.0.0"]],
  ["a file of names", 10, { onlyBuiltDependenciesFile: "names.json" }, ["@s/b@1.0.0"]],
  ["all", 11, { dangerouslyAllowAllBuilds: true }, KEYS],
  ["none, by the .npmrc", 9, npmrcSettings("ignore-scripts=true\n"), []],
])("the allowed packages: %s", ([, major, settings, expected]) => {
  const root = folderWith({ "names.json": ["@s/b"] });
  expect(KEYS.filter((key) => isAllowed(key, settings, major, root))).toEqual(expected);
});

test("a binding.gyp stands for an install script, unless the package has its own", () => {
  const scripts = (manifest: object, major = 10) =>
    Object.entries(
      installScripts(folderWith({ "package.json": manifest, "binding.gyp": {} }), major),
    );
  expect(scripts({ scripts: { postinstall: "after", test: "never" } })).toEqual([
    ["install", "node-gyp rebuild"],
    ["postinstall", "after"],
  ]);
  expect(scripts({ scripts: { install: "own" } })).toEqual([["install", "own"]]);
  expect(scripts({ scripts: { preinstall: "own" } })).toEqual([["preinstall", "own"]]);
  expect(scripts({ gypfile: false }, 11)).toEqual([]);
});
