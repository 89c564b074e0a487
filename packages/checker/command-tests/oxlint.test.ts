import { expect, test } from "vitest";
import { Execroot, Worker } from "../tests/execroot.ts";
import { check, findings, fixedTexts, jobOptions, PNG, skipped } from "./tools.ts";

const DEBUGGER = "export function f() {\n  debugger;\n}\n";
const config = (more: object) => JSON.stringify({ categories: { correctness: "off" }, ...more });
const strict = config({ rules: { "no-debugger": "error" } });

test("nested configs, extends, overrides and every kind of ignoring decide as at the root", () => {
  const report = check("oxlint", {
    "base.json": strict,
    ".oxlintrc.json": config({
      extends: ["./base.json"],
      ignorePatterns: ["pkg/generated/**"],
      overrides: [{ files: ["pkg/*.spec.ts"], rules: { "no-debugger": "warn" } }],
    }),
    ".eslintignore": "old.ts\n",
    "pkg/.gitignore": "built\n",
    "pkg/lax/.oxlintrc.json": config({}),
    "pkg/lax/a.ts": DEBUGGER,
    "pkg/[id] é.ts": DEBUGGER,
    "pkg/a.spec.ts": DEBUGGER,
    "pkg/view.vue": `<script>\n${DEBUGGER}</script>\n`,
    "pkg/built/a.ts": DEBUGGER,
    "pkg/generated/a.ts": DEBUGGER,
    "pkg/old.ts": DEBUGGER,
    "pkg/logo.png": PNG,
    "other [dep]/a.ts": DEBUGGER,
  });
  expect(findings(report)).toEqual([
    "pkg/[id] é.ts:2:3 error eslint(no-debugger)",
    "pkg/a.spec.ts:2:3 warning eslint(no-debugger)",
    "pkg/view.vue:3:3 error eslint(no-debugger)",
  ]);
  expect(skipped(report)).toEqual([
    "pkg/built/a.ts",
    "pkg/generated/a.ts",
    "pkg/logo.png",
    "pkg/old.ts",
  ]);
  expect(report.status).toBe("1\n");
});

test("warnings pass unless the config denies them, and files of other kinds pass", () => {
  expect(check("oxlint", { "pkg/a.ts": DEBUGGER }).status).toBe("0\n");
  expect(check("oxlint", { "pkg/logo.png": PNG }).status).toBe("0\n");
  const denying = JSON.stringify({ options: { denyWarnings: true } });
  const report = check("oxlint", { ".oxlintrc.json": denying, "pkg/a.ts": DEBUGGER });
  expect([report.status, report.log]).toEqual(["1\n", expect.stringContaining("denyWarnings")]);
});

test("a type-aware rule sees another package's types, and a warm run sees them change", async () => {
  const files = {
    ".oxlintrc.json": config({
      options: { typeAware: true },
      rules: { "typescript/no-floating-promises": "error" },
    }),
    "pkg/tsconfig.json": JSON.stringify({
      compilerOptions: { module: "preserve", lib: ["es2015"], types: [] },
      references: [{ path: "../store" }, { path: "../absent" }],
    }),
    "store/tsconfig.json": '{"compilerOptions": {"composite": true}, "include": ["src"]}',
    "store/store.d.ts": "export declare function save(): Promise<void>;\n",
    "pkg/a.ts": 'import { save } from "../store/store.js";\nsave();\n',
  };
  const root = new Execroot(files);
  const worker = new Worker("oxlint", root);
  const options = jobOptions("oxlint", files, ["pkg/a.ts"]);
  const report = await worker.run(options);
  expect(findings(report), report.log).toEqual([
    "pkg/a.ts:2:1 error typescript(no-floating-promises)",
  ]);
  root.write({ "store/store.d.ts": "export declare function save(): void;\n" });
  expect((await worker.run(options)).status).toBe("0\n");
});

test("a config in TypeScript loads a JavaScript plugin", () => {
  const files = {
    "oxlint.config.ts": `import { defineConfig } from "oxlint";
      export default defineConfig({ jsPlugins: ["./plugin.mjs"], rules: { "house/banned": "error" } });`,
    "package.json": '{"type": "module"}',
    "plugin.mjs": `const create = (context) => ({ Literal: (node) => context.report({ node, message: "No." }) });
      console.log("loading");
      export default { meta: { name: "house" }, rules: { banned: { create } } };`,
    "pkg/a.js": "export const a = 1;\n",
  };
  const report = check("oxlint", files, {
    config: "oxlint.config.ts",
    "workspace-config": "oxlint.config.ts",
  });
  expect(findings(report), report.log).toEqual(["pkg/a.js:1:18 error house(banned)"]);
});

test("a config with another name is passed to oxlint", () => {
  const options = { config: "lint/strict.json", "config-overridden": "1" };
  expect(
    check("oxlint", { "lint/strict.json": strict, "pkg/a.ts": DEBUGGER }, options).status,
  ).toBe("1\n");
});

test("the suppressions of other targets' files do no harm", () => {
  const counts = { "no-debugger": { count: 1 } };
  const report = check("oxlint", {
    ".oxlintrc.json": strict,
    "oxlint-suppressions.json": JSON.stringify({ "pkg/a.ts": counts, "other/a.ts": counts }),
    "pkg/a.ts": DEBUGGER,
  });
  expect(report.status, report.log).toBe("0\n");
});

test("safe fixes are offered, and what remains is listed", () => {
  const report = check("oxlint", {
    ".oxlintrc.json": config({ rules: { "prefer-const": "error", "no-eval": "error" } }),
    "pkg/a.js": 'let a = eval("1");\nexport { a };\n',
  });
  expect(fixedTexts(report)).toEqual({ "pkg/a.js": 'const a = eval("1");\nexport { a };\n' });
  expect(report.fixes).toContain("pkg/a.js:1:11: error");
  expect(report.log).toContain("To fix 1 of them");
});

test.for([
  ["a broken config", { "pkg/.oxlintrc.json": "{" }, "pkg/.oxlintrc.json"],
  ["a missing base", { ".oxlintrc.json": '{"extends": ["./base.json"]}' }, "js_library"],
  [
    "a missing plugin",
    { ".oxlintrc.json": '{"jsPlugins": ["eslint-plugin-x"]}' },
    "//:node_modules/eslint-plugin-x",
  ],
  ["a syntax error", { "pkg/b.ts": "let = = ;" }, "pkg/b.ts:1:7: error"],
  ["another encoding", { "pkg/b.ts": Buffer.from('"\xff"', "latin1") }, "pkg/b.ts:1:1: error"],
] as const)("%s fails and is named", ([, files, text]) => {
  const { status, log } = check("oxlint", { "pkg/a.ts": "export {};\n", ...files });
  expect([status, log]).toEqual(["1\n", expect.stringContaining(text)]);
  expect(log).not.toContain("tsmono-check-");
});
