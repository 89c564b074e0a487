import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { linkBins } from "./bins.ts";
import { writeAtomically } from "../common/files.ts";

test("the programs of npm packages are linked under their names, and can be run", () => {
  const folder = fs.mkdtempSync(join(tmpdir(), "node_modules-"));
  const files = {
    "@scope/one/package.json": '{ "name": "@scope/one", "bin": "cli.js" }',
    "@scope/one/cli.js": "",
    "two/package.json": '{ "bin": { "second": "./cli.js", "unbuilt": "dist/cli.js" } }',
    "two/cli.js": "",
  };
  for (const [path, text] of Object.entries(files)) writeAtomically(join(folder, path), text);
  const bins = linkBins(folder) ?? "";
  expect(fs.readdirSync(bins)).toEqual(["one", "second"]);
  expect(fs.statSync(join(bins, "second")).mode & 0o100).toBe(0o100);
});
