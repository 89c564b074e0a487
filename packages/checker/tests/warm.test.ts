// A worker remembers earlier requests. Its reports must not show it.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { banning, Execroot, TSCONFIG, TYPED_CONFIG, Worker, type Options } from "./execroot.ts";

const SEED = Number(process.env.TSMONO_SEED ?? 1);
const DEPENDENCY = "bazel-out/k8/bin/dep/index.d.ts";

function shuffled<Item>(items: readonly Item[]): Item[] {
  let state = SEED;
  const keyed = items.map((item) => ({ item, key: (state = (state * 48271) % 2147483647) % 1000 }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

/** Makes the edits in a seeded order. Each must change the report, in a worker and in an action alike. */
async function expectWarmToEqualCold(
  tool: string,
  root: Execroot,
  options: () => Options,
  edits: Record<string, () => void>,
) {
  const worker = new Worker(tool, root);
  let before = await worker.run(options());
  // Once types are missing, rules that use types report nothing, so the edits that remove types come last.
  const removesTypes = ([name]: [string, unknown]) =>
    Number(/deleted file|removed dependency/.test(name));
  const ordered = shuffled(Object.entries(edits)).sort((a, b) => removesTypes(a) - removesTypes(b));
  for (const [name, edit] of ordered) {
    edit();
    const warm = await worker.run(options());
    expect(warm, `after ${name}, with seed ${SEED}`).toEqual(root.run(tool, options()));
    expect(warm.log, `after ${name}`).not.toBe(before.log);
    expect(warm.log).not.toContain("could not check");
    before = warm;
  }
}

function project() {
  const root = new Execroot({
    "tsconfig.json": TSCONFIG,
    "pkg/main.ts": `
      import { save } from "../dep/index";
      import { load } from "../other/index";
      import { help } from "./helper";
      export const secret = [1].map((hidden) => hidden == 1);
      save();
      load();
      help();`,
    "pkg/helper.ts": "export function help(): void {}\n",
    "pkg/edited.ts": "export const a = 1;\n",
    [DEPENDENCY]: "export declare function save(): void;\n",
    "bazel-out/k8/bin/other/index.d.ts": "export declare function load(): void;\n",
  });
  const srcs = new Set(["pkg/main.ts", "pkg/helper.ts", "pkg/edited.ts"]);
  const edits = {
    "a source": () => root.write({ "pkg/edited.ts": "let a = 1;\nexport { a };\n" }),
    "a dependency's types": () =>
      root.write({ [DEPENDENCY]: "export declare function save(): Promise<void>;\n" }),
    "a deleted file": () => {
      srcs.delete("pkg/helper.ts");
      root.undeclare("pkg/helper.ts");
    },
    "a removed dependency": () => root.undeclare("bazel-out/k8/bin/other/index.d.ts"),
  };
  const options = () => ({ src: [...srcs], "project-file": [...srcs], tsconfig: "tsconfig.json" });
  return { root, edits, options };
}

test("ESLint with the default rules", async () => {
  const { root, edits, options } = project();
  await expectWarmToEqualCold("eslint", root, options, edits);
});

test("ESLint with the user's config and plugin", async () => {
  const { root, edits, options } = project();
  root.write({ "eslint.config.mjs": TYPED_CONFIG, "plugin.mjs": banning("secret") });
  root.link("typescript-eslint");
  await expectWarmToEqualCold(
    "eslint",
    root,
    () => ({ ...options(), config: "eslint.config.mjs" }),
    {
      ...edits,
      "the config": () =>
        root.write({ "eslint.config.mjs": TYPED_CONFIG.replace('"warn"', '"error"') }),
      "a plugin": () => root.write({ "plugin.mjs": banning("hidden") }),
    },
  );
});

test("Prettier", async () => {
  const root = new Execroot({
    "prettier.config.mjs": "export default {};\n",
    ".editorconfig": "",
    "pkg/a.ts": "export const a = 1;\n",
    "pkg/b.ts": 'export const b = "b";\n',
    "pkg/c.ts": "if (c) {\n  d();\n}\n",
    "pkg/d.ts": "export   {};\n",
  });
  const src = ["pkg/a.ts", "pkg/b.ts", "pkg/c.ts", "pkg/d.ts"];
  await expectWarmToEqualCold("prettier", root, () => ({ src, config: "prettier.config.mjs" }), {
    "a source": () => root.write({ "pkg/a.ts": "export const a = 1\n" }),
    "the config": () =>
      root.write({ "prettier.config.mjs": "export default { singleQuote: true };\n" }),
    ".editorconfig": () => root.write({ ".editorconfig": "[*]\nindent_size = 4\n" }),
    "an ignore file": () => root.write({ ".prettierignore": "d.ts\n" }),
  });
});

test("a plugin that remembers the file system is loaded afresh for each target", async () => {
  const root = new Execroot({
    "eslint.config.mjs":
      'import { rules } from "memo";\nexport default [{ plugins: { own: { rules } }, rules: { "own/flag": "error" } }];',
    "node_modules/memo/package.json": "{}",
    "node_modules/memo/index.js": 'module.exports = require("./rules.js");',
    "node_modules/memo/rules.js": `
      const there = require("node:fs").existsSync("flag");
      const create = (context) => ({ Program: (node) => there && context.report({ node, message: "Flagged." }) });
      exports.rules = { flag: { create } };`,
    "a.js": "",
  });
  const options = () => ({ src: "a.js", config: "eslint.config.mjs" });
  await expectWarmToEqualCold("eslint", root, options, {
    "a new file": () => root.write({ flag: "" }),
  });
});

test("a tool that is killed in mid-job costs one retry", async () => {
  const root = new Execroot({ "a.js": "debugger;\n" });
  const marker = JSON.stringify(join(root.path, "killed"));
  root.write({
    "eslint.config.mjs": `
      import fs from "node:fs";
      if (!fs.existsSync(${marker})) {
        fs.writeFileSync(${marker}, "");
        process.kill(process.pid, "SIGKILL");
      }
      export default [{ rules: { "no-debugger": "error" } }];`,
  });
  const { log } = await new Worker("eslint", root).run({
    src: "a.js",
    config: "eslint.config.mjs",
  });
  expect(existsSync(join(root.path, "killed"))).toBe(true);
  expect(log).toContain("a.js:1:1: error: Unexpected 'debugger' statement.");
});

test("a plugin finds the code of dependencies, and only what it reads makes Bazel lint again", async () => {
  const built = (name: string) => ({
    [`bazel-out/k8/bin/${name}/index.d.ts`]: "export {};\n",
    [`bazel-out/k8/bin/${name}/index.js`]: `"${name}";\n`,
  });
  const root = new Execroot({
    ...built("found"),
    ...built("read"),
    "a.js": "",
    "eslint.config.mjs": `
      import { existsSync, readFileSync } from "node:fs";
      const message = () => existsSync("found/index.js") + " " + readFileSync("read/index.js");
      const create = (context) => ({ Program: (node) => context.report({ node, message: message() }) });
      export default [{ plugins: { user: { rules: { look: { create } } } }, rules: { "user/look": 2 } }];`,
  });
  const worker = new Worker("eslint", root);
  for (let job = 0; job < 2; job++) {
    const { log, unused } = await worker.run({ src: "a.js", config: "eslint.config.mjs" });
    expect(log).toContain('error: true "read";');
    expect(unused).toBe("bazel-out/k8/bin/found/index.js\n");
  }
});
