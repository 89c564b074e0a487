// A generated monorepo, which both Bazel and the plain tools can check.
import * as fs from "node:fs";
import { join } from "node:path";
import { moduleHeader, packageFolder, writeFiles } from "./harness.ts";

export interface Monorepo {
  checkout: string;
  packages: number;
  /** Gives each package a `vitest_test` named `test`. */
  tests?: boolean;
  /** Has Bazel use the monorepo's ESLint and config, and not the equivalent defaults. */
  userEslint?: boolean;
  /** Has Bazel use oxlint, with its type-aware rules, and oxfmt. */
  oxc?: boolean;
}

const FILES_PER_PACKAGE = 10;

/** The module of a package that other packages import. */
export const LAST_FILE = `ledger${FILES_PER_PACKAGE - 1}.js`;

export const ESLINT_CONFIG = `import js from "@eslint/js";
import tseslint from "typescript-eslint";

export default [
  js.configs.recommended,
  ...tseslint.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
  { ignores: ["eslint.config.js", "**/dist"] },
];
`;

/** The width is Prettier's, so that both formatters accept the same sources. */
const OXC_CONFIGS = {
  ".oxfmtrc.json": '{ "printWidth": 80 }\n',
  ".oxlintrc.json": '{ "options": { "typeAware": true } }\n',
};

const TSCONFIG = `{
  "compilerOptions": {
    "target": "es2023",
    "lib": ["es2023"],
    "module": "nodenext",
    "types": [],
    "strict": true,
    "declaration": true,
    "skipLibCheck": true
  }
}
`;

/** The folder of a package, which is also its Bazel package and has a `ts_project` named `lib`. */
export function packagePath(index: number): string {
  return `packages/p${index}`;
}

/** The files of a Bazel module. */
export function bazelMonorepo(monorepo: Monorepo): Record<string, string> {
  const files: Record<string, string> = {
    ...sources(monorepo),
    ".bazelrc": "common --incompatible_strict_action_env\n",
    "MODULE.bazel": moduleHeader(monorepo.checkout),
    "BUILD.bazel": rootBuild(monorepo),
  };
  for (let index = 0; index < monorepo.packages; index++) {
    files[`${packagePath(index)}/BUILD.bazel`] = packageBuild(index, monorepo);
  }
  if (monorepo.oxc) {
    const choice = 'tsmono.checks(linters = ["oxlint"], formatter = "oxfmt")\n';
    return { ...files, ...OXC_CONFIGS, "MODULE.bazel": moduleHeader(monorepo.checkout) + choice };
  }
  if (!monorepo.userEslint) return files;

  const read = (name: string): string =>
    fs.readFileSync(join(monorepo.checkout, "bench", name), "utf8");
  return {
    ...files,
    "MODULE.bazel": `${moduleHeader(monorepo.checkout)}tsmono.checks(eslint_config = "//:eslint_config")
tsmono.npm(pnpm_lock = "//:pnpm-lock.yaml")
use_repo(tsmono, "npm")
`,
    "eslint.config.js": ESLINT_CONFIG,
    "package.json": read("package.json"),
    "pnpm-lock.yaml": read("pnpm-lock.yaml"),
  };
}

/** Writes the same sources for the plain tools, with the named npm packages beside ESLint's. */
export function writePlainMonorepo(
  folder: string,
  monorepo: Monorepo,
  packages: readonly string[] = [],
): void {
  writeFiles(folder, { ...sources(monorepo), ...OXC_CONFIGS, "eslint.config.js": ESLINT_CONFIG });
  fs.mkdirSync(join(folder, "node_modules/@eslint"), { recursive: true });
  for (const name of ["@eslint/js", "typescript-eslint", ...packages]) {
    fs.symlinkSync(packageFolder(name), join(folder, "node_modules", name));
  }
}

/** Changes the body of a function in one file of a package, and none of its types. */
export function editBody(folder: string, index: number, file = 0): void {
  const path = join(folder, packagePath(index), `ledger${file}.ts`);
  const next = (_: string, limit: string): string => `limit = ${Number(limit) + 1};`;
  fs.writeFileSync(path, fs.readFileSync(path, "utf8").replace(/limit = (\d+);/, next));
}

export function editEveryFile(folder: string, { packages }: Monorepo): void {
  for (let index = 0; index < packages; index++) {
    for (let file = 0; file < FILES_PER_PACKAGE; file++) editBody(folder, index, file);
  }
}

/** `importPath` says how one package imports from another. */
export function sources(
  { packages, tests }: Monorepo,
  importPath = (index: number): string => `../p${index}/${LAST_FILE}`,
): Record<string, string> {
  const files: Record<string, string> = {
    "package.json": '{\n  "private": true,\n  "type": "module"\n}\n',
    "tsconfig.base.json": TSCONFIG,
  };
  for (let index = 0; index < packages; index++) {
    const folder = packagePath(index);
    files[`${folder}/tsconfig.json`] = '{ "extends": "../../tsconfig.base.json" }\n';
    for (let file = 0; file < FILES_PER_PACKAGE; file++) {
      files[`${folder}/ledger${file}.ts`] = source(index, file, importPath);
    }
    if (tests) files[`${folder}/ledger.test.ts`] = TEST;
  }
  return files;
}

/** The packages form a tree, so that its depth grows slowly with their number. */
export function parentOf(index: number): number | undefined {
  return index === 0 ? undefined : Math.floor((index - 1) / 3);
}

function source(index: number, file: number, importPath: (index: number) => string): string {
  const parent = parentOf(index);
  const fromParent = parent === undefined ? undefined : importPath(parent);
  const from = file > 0 ? `./ledger${file - 1}.js` : fromParent;
  const head = from
    ? `import { total as base } from "${from}";`
    : "const base = (entries: readonly Entry[]): number => entries.length;";
  return `${head}

export interface Entry {
  id: string;
  amount: number;
  tags: readonly string[];
  settled?: Date;
}

export type Outcome<T> = { ok: true; value: T } | { ok: false; why: string };

export function total(entries: readonly Entry[]): number {
  const limit = ${1000 + index * FILES_PER_PACKAGE + file};
  const open = entries.filter((entry) => entry.settled === undefined);
  const sum = open.reduce((all, entry) => all + entry.amount, base([]));
  return Math.min(sum, limit);
}

export function byTag(entries: readonly Entry[]): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    for (const tag of entry.tags) {
      groups.set(tag, [...(groups.get(tag) ?? []), entry]);
    }
  }
  return groups;
}

export class Ledger${file} {
  readonly #entries = new Map<string, Entry>();

  add(entry: Entry): Outcome<number> {
    if (this.#entries.has(entry.id)) {
      return { ok: false, why: \`\${entry.id} is already there\` };
    }
    this.#entries.set(entry.id, entry);
    return { ok: true, value: this.#entries.size };
  }

  async settle(pay: (entry: Entry) => Promise<Date>): Promise<string[]> {
    const settled: string[] = [];
    for (const entry of this.#entries.values()) {
      entry.settled ??= await pay(entry);
      settled.push(\`\${entry.id}: \${entry.settled.toISOString()}\`);
    }
    return settled.sort((a, b) => a.localeCompare(b));
  }

  summary(): Record<string, number> {
    const groups = [...byTag([...this.#entries.values()])];
    return Object.fromEntries(groups.map(([tag, all]) => [tag, total(all)]));
  }
}
`;
}

const TEST = `import { expect, test } from "vitest";
import { total } from "./ledger0.js";

test("adds up the open entries", () => {
  expect(total([{ id: "a", amount: 2, tags: [] }])).toBe(2);
});
`;

function rootBuild({ userEslint }: Monorepo): string {
  const eslint = `
npm_link_all_packages(name = "node_modules")

js_library(
    name = "eslint_config",
    srcs = ["eslint.config.js"],
    tags = ["no-format", "no-lint"],
    deps = [":node_modules/@eslint/js", ":node_modules/typescript-eslint"],
)
`;
  return `${userEslint ? 'load("@npm//:defs.bzl", "npm_link_all_packages")\n' : ""}\
load("@rules_tsmono//tools/lint:defs.bzl", "js_library", "ts_config")

package(default_visibility = ["//visibility:public"])

ts_config(name = "tsconfig", src = "tsconfig.base.json", deps = ["package.json"])
${userEslint ? eslint : ""}`;
}

function packageBuild(index: number, { tests }: Monorepo): string {
  const parent = parentOf(index);
  return `load("@rules_tsmono//tools/lint:defs.bzl", "ts_config", "ts_project")
${tests ? 'load("@rules_tsmono//tools/vitest:defs.bzl", "vitest_test")\n' : ""}
ts_config(name = "tsconfig", src = "tsconfig.json", deps = ["//:tsconfig"])

ts_project(
    name = "lib",
    srcs = glob(["*.ts"], exclude = ["*.test.ts"]),
    declaration = True,
    transpiler = "tsc",
    tsconfig = ":tsconfig",
    visibility = ["//visibility:public"],
    deps = [${parent === undefined ? "" : `"//${packagePath(parent)}:lib"`}],
)
${tests ? '\nvitest_test(name = "test", srcs = ["ledger.test.ts"], deps = [":lib"])\n' : ""}`;
}
