// When a worker keeps its tool process, and what the next process finds in the pool of npm packages.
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

test("another tool takes the copy of an npm package that a finished check has left", () => {
  const copy = 'fs.statSync(createRequire(import.meta.url).resolve("other")).ctimeMs';
  const root = new Execroot({
    "eslint.config.mjs": reporting(`copy: ${copy}`),
    "prettier.config.mjs": `
      import fs from "node:fs";
      import { createRequire } from "node:module";
      throw new Error(JSON.stringify({ copy: ${copy} }));`,
    "a.js": "",
  });
  root.store("other", "");
  const [first, second] = [
    root.run("eslint", { config: "eslint.config.mjs", src: "a.js" }),
    root.run("prettier", { check: "format", config: "prettier.config.mjs", src: "a.js" }),
  ].map(({ log }) => /"copy":[\d.]+/.exec(log)![0]);
  expect(second).toBe(first);
});

test("a process that does not end when it is asked to is killed", async () => {
  const root = new Execroot({ "eslint.config.mjs": reporting(""), "a.js": "" });
  const worker = new Worker("eslint", root);
  const { pid } = await reported(worker);
  process.kill(pid, "SIGSTOP");
  await worker.close();
  expect(() => process.kill(pid, 0)).toThrow("ESRCH");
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
