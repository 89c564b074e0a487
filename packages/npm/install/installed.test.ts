import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { readInstalled } from "./installed.ts";

const PRIVATE = "node_modules/.pnpm/node_modules/x";
const PUBLIC = "node_modules/x";
const needs = (version) => ({ dependencies: { x: { version } } });

/** Reads an install in which project `a` has x@1, project `b` has x@2, and there are further links to x. */
function install(links, rootProject = {}) {
  const root = fs.mkdtempSync(join(tmpdir(), "installed-"));
  const all = { "a/node_modules/x": "1", "b/node_modules/x": "2", ...links };
  for (const [path, version] of Object.entries(all)) {
    const folder = join(root, `node_modules/.pnpm/x@${version}/node_modules/x`);
    for (const each of [folder, dirname(join(root, path))]) fs.mkdirSync(each, { recursive: true });
    fs.symlinkSync(folder, join(root, path));
  }
  const importers = { ".": rootProject, a: needs("1"), b: needs("2") };
  const installed = readInstalled(root, { importers, snapshots: { "x@1": {}, "x@2": {} } });
  return [installed.hoisted, installed.links.get(".")].map((found) => found.get("x")?.key);
}

test.for(["1", "2"])("the first project's version is hoisted, when pnpm took %s", (version) => {
  expect(install({ [PRIVATE]: version })).toEqual(["x@1", undefined]);
  expect(install({ [PUBLIC]: version })).toEqual([undefined, "x@1"]);
});

test("a package that pnpm did not hoist stays unhoisted", () => {
  expect(install({})).toEqual([undefined, undefined]);
});

test("the root keeps the version that it depends on", () => {
  expect(install({ [PUBLIC]: "2" }, needs("2"))).toEqual([undefined, "x@2"]);
});
