// Runs knip on this repository's TypeScript. Knip follows imports from the entries in knip.json.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { temporaryFolder, unpack, writeFiles } from "../e2e/harness/files.ts";
import { start, type Finished } from "../e2e/harness/process.ts";

const ADVICE =
  "Delete what knip lists, or take its `export` away. If Bazel or another program runs a file " +
  "without importing it, add the file to `entry` in tests/dead-code/knip.json.";

function knip(folder: string): Promise<Finished> {
  const beside = (path: string) => fileURLToPath(new URL(path, import.meta.url));
  writeFiles(folder, { "knip.json": readFileSync(beside("knip.json")), "package.json": "{}" });
  const args = [beside("node_modules/knip/bin/knip.js"), "--no-gitignore", "--no-config-hints"];
  return start(process.execPath, args, { cwd: folder, env: { NO_COLOR: "1" } }).finished;
}

test("every file and every export is used", async () => {
  const { status, output } = await knip(unpack("sources"));
  expect(status, `${output}\n${ADVICE}`).toBe(0);
});

test("an unused file, export and type each fail the check", async () => {
  const folder = temporaryFolder();
  writeFiles(folder, {
    "packages/shop/main.ts": 'import { total } from "./cart.ts";\n\ntotal();\n',
    "packages/shop/cart.ts": `
      export const total = () => 1;
      export const discount = 2;
      export interface Coupon {}
    `,
    "packages/shop/forgotten.ts": "",
  });
  const { status, output } = await knip(folder);
  expect(status, output).toBe(1);
  expect(output).toContain("packages/shop/forgotten.ts");
  expect(output).toMatch(/discount .*packages\/shop\/cart\.ts:2/);
  expect(output).toMatch(/Coupon .*packages\/shop\/cart\.ts:3/);
  expect(output).not.toContain("total");
});
