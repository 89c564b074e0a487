import { createRequire } from "node:module";
import { join } from "node:path";
import type { ESLint, Linter } from "eslint";
import type { Job } from "../core/job.ts";
import type { FixFilter, Linters } from "./linters.ts";
import { Project } from "./project.ts";

// To import a CommonJS module, Node scans all of its text for exports. `require` is quicker.
const require = createRequire(import.meta.url);
const eslint = require("eslint") as typeof import("eslint");
const js = require("@eslint/js") as typeof import("@eslint/js");
const globals = require("globals") as typeof import("globals");
const { configs, parser } = require("typescript-eslint") as typeof import("typescript-eslint");

const TYPESCRIPT = ["**/*.{ts,tsx,mts,cts}"];
const JAVASCRIPT = ["**/*.{js,jsx,mjs,cjs}"];

/** The ESLints that report, by whether they use types. They load no code of the user's, so they last. */
const reporters = new Map<boolean, ESLint>();
let project: Project | undefined;

/** The rules for a workspace with no config: typed within a `ts_project`, and untyped elsewhere. */
export function defaultLinters(job: Job, root: string): Linters {
  const absolute = (path: string): string => join(root, path);
  const written = job.inputs.filter((path) => !path.startsWith("bazel-out/")).map(absolute);
  project =
    job.tsconfig === undefined
      ? undefined
      : new Project(absolute(job.tsconfig), job.projectFiles.map(absolute), written);
  const typed = project !== undefined;
  const create = (fix: FixFilter | false): ESLint =>
    new eslint.ESLint({
      cwd: root,
      fix,
      overrideConfigFile: true,
      overrideConfig: defaultConfig(typed),
    });
  const reporter = reporters.get(typed) ?? create(false);
  reporters.set(typed, reporter);
  let fixer: ESLint | undefined;
  return {
    version: eslint.ESLint.version,
    reporter: async (path) =>
      (await reporter.isPathIgnored(absolute(path))) ? undefined : reporter,
    fixer: (_, fix) => Promise.resolve((fixer ??= create(fix))),
  };
}

function defaultConfig(typed: boolean): Linter.Config[] {
  const typescript = typed ? configs.recommendedTypeChecked : configs.recommended;
  return [
    { ...js.configs.recommended, files: [...JAVASCRIPT, ...TYPESCRIPT] },
    {
      files: JAVASCRIPT,
      languageOptions: {
        // Nothing says where a file will run, so a name is known if any common host has it.
        globals: {
          ...globals.browser,
          ...globals.worker,
          ...globals.serviceworker,
          ...globals.node,
          ...globals.jest,
          ...globals.mocha,
          ...globals.jasmine,
          ...globals.vitest,
        },
        parserOptions: { ecmaFeatures: { jsx: true } },
      },
      rules: { "no-redeclare": ["error", { builtinGlobals: false }] },
    },
    ...typescript.map((config) => ({ ...config, files: TYPESCRIPT })),
    {
      // Under verbatimModuleSyntax, `import x = require()` is the only import that CommonJS has.
      files: ["**/*.cts"],
      rules: { "@typescript-eslint/no-require-imports": ["error", { allowAsImport: true }] },
    },
    typed ? { files: TYPESCRIPT, languageOptions: { parser: projectParser } } : {},
  ];
}

/** typescript-eslint's parser, on a program that contains the exact text being linted or fixed. */
const projectParser = {
  meta: { name: "typescript-eslint/parser" },
  parseForESLint(text: string, options: { filePath: string }) {
    const programs = [project?.programWith(options.filePath, text)];
    const typed = parser as { parseForESLint(text: string, options: object): unknown };
    return typed.parseForESLint(text, { ...options, programs, jsDocParsingMode: "type-info" });
  },
} as Linter.Parser;
