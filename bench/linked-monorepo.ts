// The generated monorepo as a pnpm workspace, whose packages are linked through `workspace:*`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { moduleHeader } from "./harness.ts";
import {
  ESLINT_CONFIG,
  LAST_FILE,
  packagePath,
  parentOf,
  sources,
  type Monorepo,
} from "./monorepo.ts";

type Files = Record<string, string>;

/** Type-aware lint needs the declarations of the packages below, and formatting needs nothing. */
const TURBO_TASKS = {
  build: { dependsOn: ["^build"], outputs: ["dist/**"] },
  lint: { dependsOn: ["^build"] },
  format: {},
};

const SCRIPTS = { build: "tsc", lint: "eslint .", format: "prettier --check *.ts" };

const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;
const nameOf = (index: number): string => `@bench/p${index}`;

/** The files that pnpm and Turborepo need. The root's lockfile is in bench/linked-root. */
export function pnpmWorkspace(monorepo: Monorepo): Files {
  const read = (name: string): string =>
    readFileSync(join(monorepo.checkout, "bench/linked-root", name), "utf8");
  const files = sources(monorepo, nameOf);
  let importers = "";
  for (let index = 0; index < monorepo.packages; index++) {
    const [folder, parent] = [packagePath(index), parentOf(index)];
    files[`${folder}/package.json`] = json({
      name: nameOf(index),
      type: "module",
      exports: `./dist/${LAST_FILE}`,
      scripts: SCRIPTS,
      dependencies: parent === undefined ? {} : { [nameOf(parent)]: "workspace:*" },
    });
    files[`${folder}/tsconfig.json`] = json({
      extends: "../../tsconfig.base.json",
      compilerOptions: { outDir: "dist" },
    });
    const link = (to: number): object => ({
      dependencies: { [nameOf(to)]: { specifier: "workspace:*", version: `link:../p${to}` } },
    });
    importers += `\n  ${folder}: ${JSON.stringify(parent === undefined ? {} : link(parent))}\n`;
  }
  return {
    ...files,
    ".gitignore": ".turbo\ndist\nnode_modules\n",
    "eslint.config.js": ESLINT_CONFIG,
    "package.json": read("package.json"),
    "pnpm-lock.yaml": read("pnpm-lock.yaml").replace("\npackages:\n", `${importers}\npackages:\n`),
    "pnpm-workspace.yaml": "packages:\n  - packages/*\n",
    "turbo.json": json({
      globalDependencies: ["eslint.config.js", "tsconfig.base.json"],
      tasks: TURBO_TASKS,
    }),
  };
}

/** The same workspace with BUILD files, which use its own compiler, ESLint, config and Prettier. */
export function bazelWorkspace(monorepo: Monorepo): Files {
  const files: Files = {
    ...pnpmWorkspace(monorepo),
    ".bazelrc": "common --incompatible_strict_action_env\n",
    "MODULE.bazel": `${moduleHeader(monorepo.checkout)}tsmono.checks(eslint_config = "//:eslint_config")
tsmono.npm(pnpm_lock = "//:pnpm-lock.yaml")
use_repo(tsmono, "npm")
`,
    "BUILD.bazel": `${BUILD_HEADER}
ts_config(name = "tsconfig", src = "tsconfig.base.json")

js_library(
    name = "eslint_config",
    srcs = ["eslint.config.js", "package.json"],
    tags = ["no-checks"],
    deps = [":node_modules/@eslint/js", ":node_modules/typescript-eslint"],
)
`,
  };
  for (let index = 0; index < monorepo.packages; index++) {
    const parent = parentOf(index);
    files[`${packagePath(index)}/BUILD.bazel`] = `${BUILD_HEADER}
ts_config(name = "tsconfig", src = "tsconfig.json", deps = ["package.json", "//:tsconfig"])

ts_project(
    name = "lib",
    srcs = glob(["*.ts"]),
    declaration = True,
    out_dir = "dist",
    tags = ["no-deps"],
    transpiler = "tsc",
    tsconfig = ":tsconfig",
    deps = [${parent === undefined ? "" : `":node_modules/${nameOf(parent)}"`}],
)

js_library(name = "pkg", srcs = ["package.json"], tags = ["no-checks"], deps = [":lib"])
`;
  }
  return files;
}

const BUILD_HEADER = `load("@npm//:defs.bzl", "npm_link_all_packages")
load("@rules_tsmono//tools/lint:defs.bzl", "js_library", "ts_config", "ts_project")

package(default_visibility = ["//visibility:public"])

npm_link_all_packages(name = "node_modules")
`;
