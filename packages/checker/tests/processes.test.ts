// When a worker keeps its tool process, and what the next one takes over when it does not.
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { Execroot, Worker } from "./execroot.ts";

/** An ESLint config that reports an object with the process's id and these further fields. */
const reporting = (fields: string) => `
  import fs from "node:fs";
  import { createRequire } from "node:module";
  const require = createRequire(import.meta.url);
  const message = JSON.stringify({ pid: process.pid, ${fields} });
  const create = (context) => ({ Program: (node) => context.report({ node, message }) });
  export default [{ plugins: { user: { rules: { state: { create } } } }, rules: { "user/state": 2 } }];`;

async function reported(worker: Worker, folder = "") {
  const { log } = await worker.run({ config: `${folder}eslint.config.mjs`, src: `${folder}a.js` });
  expect(log).toContain('{"pid"');
  return JSON.parse(/\{.*\}/.exec(log)![0]);
}

test("one process serves the configs of several packages, also after an edit", async () => {
  const root = new Execroot({
    "a/eslint.config.mjs": reporting('word: "a"'),
    "a/a.js": "",
    "b/eslint.config.mjs": reporting('word: require("./plugin.cjs")'),
    "b/plugin.cjs": 'module.exports = "b";',
    "b/a.js": "",
  });
  const worker = new Worker("eslint", root);
  const { pid } = await reported(worker, "a/");
  expect(await reported(worker, "b/")).toEqual({ pid, word: "b" });
  root.write({ "b/plugin.cjs": 'module.exports = "edited";' });
  expect(await reported(worker, "b/")).toEqual({ pid, word: "edited" });
  expect(await reported(worker, "a/")).toEqual({ pid, word: "a" });
});

test("a changed npm package gets a new process, which copies only that package", async () => {
  // ESLint's process keeps semver loaded. A file's change time tells a copy from its original.
  const copy = 'fs.statSync(require.resolve("other")).ctimeMs';
  const root = new Execroot({
    "eslint.config.mjs": reporting(
      `word: require("semver"), copy: ${copy}, folder: process.env.TMPDIR`,
    ),
    "a.js": "",
  });
  root.store("other", "");
  root.store("semver", 'module.exports = "old";');
  const worker = new Worker("eslint", root);
  const first = await reported(worker);
  root.store("semver", 'module.exports = "new";');
  const second = await reported(worker);
  expect(second).toMatchObject({ word: "new", copy: first.copy });
  expect(second.pid).not.toBe(first.pid);
  expect([first, second].map(({ folder }) => existsSync(folder))).toEqual([false, true]);
});

test.for(["index.js", "cache.txt"])(
  "a package whose %s a plugin wrote is copied again",
  async (file) => {
    const path = `fs.realpathSync("node_modules/other") + "/${file}"`;
    const size = `(fs.appendFileSync(${path}, "x"), fs.statSync(${path}).size)`;
    const root = new Execroot({
      // A frozen object cannot be restored, so each job gets a new process.
      "eslint.config.mjs": reporting(`frozen: Object.freeze(Math), size: ${size}`),
      "a.js": "",
    });
    root.store("other", "");
    const worker = new Worker("eslint", root);
    expect((await reported(worker)).size).toBe(1);
    expect((await reported(worker)).size).toBe(1);
  },
);
