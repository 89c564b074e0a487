// Wherever a config or a plugin keeps something, the next job must not find it there.
import { describe, expect, test } from "vitest";
import { Execroot, installed, OLDER, Worker, type Files } from "./execroot.ts";

const counter = (exported: string) => `let count = 0;\n${exported} () => ++count;\n`;
const countOn = (object: string) => `(${object}.count = (${object}.count ?? 0) + 1)`;

const PACKAGES: Files = {
  "node_modules/common/package.json": "{}",
  "node_modules/common/index.js": counter("module.exports ="),
  "node_modules/es/package.json": '{ "main": "index.js", "type": "module" }',
  "node_modules/es/index.js": counter("export default"),
  "node_modules/es/required.js": counter("export default"),
  "node_modules/es/both.js": counter("export const next ="),
  "node_modules/es/data.json": "{}",
  "node_modules/untyped/package.json": "{}",
  "node_modules/untyped/index.js": counter("export default"),
  "local-plugin.cjs": counter("module.exports ="),
};

/** Expressions that give 1 in a new process, and more if anything is left of an earlier job. */
const PLACES = {
  "the config": "++count",
  "a CommonJS package": 'require("common")()',
  "an ES package": '(await import("es")).default()',
  "a required ES module": 'require("es/required.js").default()',
  "an ES module both required and imported":
    'require("es/both.js").next() * (await import("es/both.js")).next() - 1',
  "a module of the workspace": 'require("./local-plugin.cjs")()',
  "a JSON file": countOn('require("es/data.json")'),
  "a data URL":
    '(await import("data:text/javascript,let n = 0; export default () => ++n")).default()',
  "a global": countOn("globalThis"),
  "a global that cannot be deleted":
    '"fixed" in globalThis ? 2 : Object.defineProperty(globalThis, "fixed", { value: 1 }).fixed',
  "a prototype": countOn("Date.prototype"),
  "the environment": "Number((process.env.COUNT = Number(process.env.COUNT ?? 0) + 1))",
  "a listener": 'process.on("count", () => {}).listenerCount("count")',
  "a module of Node": countOn('require("node:zlib")'),
  "a timer": "(setInterval(() => (globalThis.ticks = 2), 1).unref(), globalThis.ticks ?? 1)",
  "a file in the workspace": 'countIn("counts")',
  "a temporary file": 'countIn(require("node:os").tmpdir() + "/counts")',
  "the URL of a module": 'import.meta.resolve("./local-plugin.cjs").endsWith(".cjs") ? 1 : 2',
};

/** These leave a change that cannot be undone, so each job needs a process of its own. */
const LASTING = {
  "a frozen object": "Object.isFrozen(Math) ? 2 : (Object.freeze(Math), 1)",
  "a changed input": 'countIn("input.txt")',
  "an ES module that does not say so": 'require("untyped").default()',
  "a module hook":
    '(require("node:module").registerHooks({ resolve: (s, c, next) => (s === "node:tty" && (globalThis.hooks = (globalThis.hooks ?? 0) + 1), next(s, c)) }), await import("node:tty"), globalThis.hooks)',
};

/** The start of a config, after which `state` has the process's id and the count in each place. */
function counting(places: Record<string, string>): string {
  const entries = Object.entries(places).map(([name, count]) => `"${name}": ${count}`);
  return `
    import fs from "node:fs";
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    const countIn = (path) => (fs.appendFileSync(path, "x"), fs.statSync(path).size);
    let count = 0;
    const state = JSON.stringify({ pid: process.pid, counts: { ${entries.join(",\n")} } });
  `;
}

const ESLINT = `
  const create = (context) => ({ Program: (node) => context.report({ node, message: state }) });
  export default [{ plugins: { user: { rules: { state: { create } } } }, rules: { "user/state": 2 } }];
`;
const PRETTIER = `
  const parse = () => { throw Object.assign(new Error(state), { loc: { start: { line: 1 } } }); };
  export default { parser: "state", plugins: [{ parsers: { state: { astFormat: "estree", parse } } }] };
`;

/** Runs jobs in one worker, each of which must count 1 everywhere. Returns how many processes served. */
async function runJobs(
  jobs: number,
  tool: string,
  places: Record<string, string>,
  folder = installed(tool),
) {
  const config = `${tool}.config.mjs`;
  const root = new Execroot({
    ...PACKAGES,
    [config]: counting(places) + (tool === "eslint" ? ESLINT : PRETTIER),
    "a.js": "a();\n",
    "input.txt": "",
  });
  root.link(tool, folder);
  if (tool === "eslint") root.link("typescript-eslint");
  const worker = new Worker(tool, root);
  const processes = new Set<number>();
  for (let job = 0; job < jobs; job++) {
    const { log } = await worker.run({ config, src: "a.js" });
    expect(log).toContain('{"pid"');
    const { pid, counts } = JSON.parse(/\{.*\}/.exec(log)![0]) as { pid: number; counts: object };
    expect(counts).toEqual(Object.fromEntries(Object.keys(places).map((name) => [name, 1])));
    processes.add(pid);
  }
  return processes.size;
}

describe("one process serves every job, and none sees what another left", () => {
  test.for([
    ["10", installed("eslint")],
    ["9", installed("eslint-9", OLDER)],
  ] as const)("ESLint %s", async ([, folder]) => {
    const tool = {
      "ESLint's class": countOn('require("eslint").Linter.prototype'),
      "one of ESLint's rules": countOn(
        'require("eslint/use-at-your-own-risk").builtinRules.get("eqeqeq").meta',
      ),
    };
    const typescript = {
      "one of typescript-eslint's rules": countOn(
        'require("typescript-eslint").plugin.rules["ban-ts-comment"].meta',
      ),
      "one of typescript-eslint's configs": countOn('require("typescript-eslint").configs.base'),
    };
    const places = { ...PLACES, ...tool, ...(folder === installed("eslint") && typescript) };
    expect(await runJobs(3, "eslint", places, folder)).toBe(1);
  });

  test("Prettier", async () => {
    const tool = {
      "one of Prettier's parsers": countOn(
        '(await import("prettier/plugins/babel")).parsers.babel',
      ),
      "Prettier's utilities": countOn('(await import("prettier")).doc.builders'),
    };
    expect(await runJobs(3, "prettier", { ...PLACES, ...tool })).toBe(1);
  });
});

test.for(Object.entries(LASTING))("each job gets a new process after %s", async ([name, count]) => {
  expect(await runJobs(2, "prettier", { [name]: count })).toBe(2);
});

test("Prettier 2 loads a plugin again for each job", async () => {
  const root = new Execroot({
    ".prettierrc": 'plugins: ["./plugin.cjs"]\nparser: count\n',
    "plugin.cjs": `let count = 0;
      exports.parsers = { count: { astFormat: "count", parse: () => ({}), locStart: () => 0, locEnd: () => 0 } };
      exports.printers = { count: { print: () => String(++count) } };`,
    "a.js": "1",
  });
  root.link("prettier", installed("prettier-2", OLDER));
  const worker = new Worker("prettier", root);
  for (let job = 0; job < 2; job++) {
    const { status, log } = await worker.run({ config: ".prettierrc", src: "a.js" });
    expect(status, log).toBe("0\n");
  }
});

test("Node's memory of a file or a package.json does not outlast it", async () => {
  const root = new Execroot({
    "a/.prettierrc.js": `
      let found = true;
      try { require.resolve("./maybe.json"); } catch { found = false; }
      module.exports = { semi: found };`,
    "a/maybe.json": "{}",
    "a/package.json": "{}",
    "a/a.js": "a();\n",
  });
  const worker = new Worker("prettier", root);
  const options = { src: "a/a.js" };
  expect((await worker.run(options)).status).toBe("0\n");
  root.undeclare("a/maybe.json");
  expect((await worker.run(options)).log).toContain("+a()\n");
  root.write({ "a/package.json": '{ "type": "module" }' });
  expect((await worker.run(options)).log).toMatch(
    /a\/.prettierrc.js, which failed[^]*module is not defined/,
  );
});
