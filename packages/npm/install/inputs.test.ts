import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { findInputs } from "./inputs.ts";
import type { Lockfile } from "../lockfile.ts";
import type { Settings } from "./workspace.ts";

/** Writes the files, and returns those of them that an install would depend on. */
function filesRead(
  files: Record<string, string>,
  parts: Partial<Lockfile>,
  settings: Settings = {},
) {
  const folder = join(fs.mkdtempSync(join(tmpdir(), "inputs-")), "shop");
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), text);
  }
  const lockfile = { lockfileVersion: "9.0", importers: {}, ...parts };
  return findInputs({ folder, lockfile, settings, manifest: {}, hasModulePnpmfile: false })
    .files.filter((path) => fs.existsSync(path))
    .map((path) => relative(folder, path))
    .sort();
}

const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, ""]));

test("lists manifests, patches, tarballs and `file:` folders, but no project's sources", () => {
  const wanted = [
    "../beside/package.json",
    "lib/package.yaml",
    "linked/package.json",
    "new.patch",
    "old.patch",
    "vendor/folder/deep/index.js",
    "vendor/y.tgz",
  ];
  const others = [
    "lib/index.js",
    "vendor/folder/node_modules/z/index.js",
    "node_modules/c/a.patch",
  ];
  const lockfile = {
    importers: { lib: { dependencies: { x: { version: "link:../linked" } } }, "../beside": {} },
    patchedDependencies: { old: { path: "old.patch", hash: "1" }, new: "2" },
    packages: {
      folder: { resolution: { directory: "vendor/folder" } },
      lib: { resolution: { directory: "lib" } },
      y: { resolution: { tarball: "file:vendor/y.tgz" } },
    },
  };
  const patchedDependencies = { new: "new.patch", config: "node_modules/c/a.patch" };
  expect(filesRead(empty(...wanted, ...others), lockfile, { patchedDependencies })).toEqual(wanted);
});

test("lists what a pnpmfile imports or reads", () => {
  const files = {
    ".pnpmfile.mjs": 'import "./hooks/a.js";',
    "hooks/a.js": "// It's read below.\nrequire('./b'); readFileSync(`versions.txt`);",
    "named.cjs": 'require("./hooks");',
    ...empty("hooks/b.json", "hooks/index.js", "hooks/package.json", "versions.txt"),
  };
  expect(filesRead({ ...files, "other.js": "" }, {}, { pnpmfile: ["named.cjs"] })).toEqual(
    Object.keys(files).sort(),
  );
});
