// Rules that use types, on files outside a ts_project, where the input tree has a part of the workspace.
import { expect, test } from "vitest";
import type { Fixes } from "../shared/fixes.ts";
import { Execroot, installed, OLDER, TSCONFIG, Worker } from "./execroot.ts";
import { findingsIn, plainFindings } from "./plain-eslint.ts";

const config = "eslint.config.mjs";
const src = "pkg/app/main.test.ts";

function workspace(parserOptions: object, files: Record<string, string> = {}) {
  const root = new Execroot({
    [config]: `
      import { parser, plugin } from "typescript-eslint";
      export default [{
        files: ["**/*.ts"],
        languageOptions: { parser, parserOptions: ${JSON.stringify(parserOptions)} },
        plugins: { ts: plugin },
        rules: { "ts/no-floating-promises": "error", "prefer-const": "error" },
      }];`,
    "tsconfig.json": TSCONFIG,
    "pkg/lib/save.ts": "export const save = (): Promise<void> => Promise.resolve();\n",
    "pkg/other/other.ts": "export {};\n",
    "pkg/third/third.ts": "export {};\n",
    [src]: 'import { save } from "../lib/save.js";\nlet a = 1;\nsave();\n',
    ...files,
  });
  root.link("typescript-eslint");
  for (const path of ["pkg/other/other.ts", "pkg/third/third.ts"]) root.undeclare(path);
  return root;
}

const TSCONFIGS = ["other", "third", "lib", "app"].map((name) => `pkg/${name}/tsconfig.json`);
const EACH = Object.fromEntries(
  TSCONFIGS.map((path) => [path, '{ "extends": "../../tsconfig.json" }']),
);

test.for([
  ["one root tsconfig", { projectService: true }, {}, installed("eslint")],
  ["a list of tsconfigs", { project: TSCONFIGS }, EACH, installed("eslint-8", OLDER)],
  [
    "a pattern of tsconfigs",
    { project: "./pkg/*/tsconfig.json" },
    EACH,
    installed("eslint-9", OLDER),
  ],
] as const)("%s gives the plain findings, job after job", async ([, options, files, eslint]) => {
  // In the input tree, one of the other packages' tsconfigs is missing and one matches no file.
  const root = workspace(options, files);
  root.undeclare("pkg/other/tsconfig.json");
  root.link("eslint", eslint);
  const expected = plainFindings(root, eslint);
  expect(expected).toHaveLength(2);

  const worker = new Worker("eslint", root);
  for (let job = 0; job < 2; job++) {
    const report = await worker.run({ config, src });
    expect(findingsIn(report), report.log).toEqual(expected);
    const fixes = JSON.parse(report.fixes) as Fixes;
    expect(fixes.files[0]?.text).toContain("const a = 1;");
    expect(fixes.remaining).toEqual([expect.stringContaining("no-floating-promises")]);
  }
});

test("types that the workspace has and the target does not declare fail by name, with no fix", () => {
  const root = workspace(
    { projectService: { allowDefaultProject: ["none.ts"] } },
    {
      "package.json": '{ "devDependencies": { "@types/node": "*", "zod": "*" } }',
      "pkg/app/tsconfig.json": JSON.stringify({
        extends: ["../../tsconfig.json", "../strict.json"],
        compilerOptions: { paths: { "@/*": ["../*"] } },
      }),
      [src]: `import { save } from "../lib/save.js";
        import { other } from "@/other/other";
        import { z } from "zod";
        import fs from "node:fs";
        import "./style.css";
        import virtual from "virtual:module";
        // @ts-expect-error
        import absent from "./absent.js";
        let a = 1;`,
    },
  );
  root.undeclare("pkg/lib/save.ts");
  const { status, log, fixes } = root.run("eslint", { config, src });
  expect(log.match(/(?<=need ).*(?=, which)/g), log).toEqual([
    "pkg/strict.json, a base of the file's tsconfig",
    'the file "../lib/save.js"',
    'the file "@/other/other"',
    "//:node_modules/zod",
    "//:node_modules/@types/node",
  ]);
  expect(status).toBe("1\n");
  expect(JSON.parse(fixes)).toMatchObject({ files: [] });
});

test("while types are missing, only the rules that need none report, and the advice comes once", () => {
  const root = workspace(
    { projectService: true },
    {
      [src]:
        'import "../lib/save.js";\nimport { a } from "./a.js";\nlet b = a;\nPromise.resolve();\n',
    },
  );
  const { log } = root.run("eslint", { config, src });
  expect(log.match(/(?<=\[)[\w/-]+(?=\]$)/gm), log).toEqual(["missing-types", "prefer-const"]);
  expect(log.match(/tags = \["no-lint"\]/g)).toHaveLength(1);
});

test("packages that share a config get their own ESLint and tsconfig, in one process", async () => {
  const packages = ["a", "b"].flatMap((name): [string, string][] => [
    [`${name}/eslint.config.mjs`, 'export { default } from "../shared/config.mjs";'],
    [`${name}/tsconfig.json`, TSCONFIG],
    [`${name}/main.ts`, "Promise.resolve();\n"],
  ]);
  const root = new Execroot({
    ...Object.fromEntries(packages),
    "shared/config.mjs": `
      import { parser, plugin } from "typescript-eslint";
      // ESLint 10 has removed this method.
      const create = (context) => ({
        Program: (node) => context.report({ node, message: \`In \${context.getCwd().at(-1)}, pid \${process.pid}.\` }),
      });
      export default [{
        files: ["*.ts"],
        languageOptions: { parser, parserOptions: { project: "./tsconfig.json" } },
        plugins: { ts: plugin, own: { rules: { where: { create } } } },
        rules: { "ts/no-floating-promises": "error", "own/where": "warn" },
      }];`,
  });
  root.link("typescript-eslint", undefined, "shared");
  for (const name of ["a", "b"]) root.link("eslint", installed("eslint-9", OLDER), name);
  const worker = new Worker("eslint", root);
  const lint = (name: string) =>
    worker.run({ config: `${name}/eslint.config.mjs`, src: `${name}/main.ts` });

  const first = await lint("a");
  const [pid] = /pid \d+/.exec(first.log) ?? [];
  expect(first.log).toContain("[ts/no-floating-promises]");
  expect((await lint("b")).log).toContain(`In b, ${pid}.`);
  root.write({ "a/main.ts": "void Promise.resolve();\n" });
  expect(await lint("a")).toMatchObject({
    status: "0\n",
    log: expect.stringContaining(`In a, ${pid}.`) as string,
  });
});
