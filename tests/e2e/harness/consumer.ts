// The files of a module that depends on rules_tsmono. They differ between the engines in
// MODULE.bazel alone.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dedent, listFiles, unpack, type Files } from "./files.ts";

export type Engine = "aspect" | "builtin";

const { TSMONO_E2E_ASPECT, TSMONO_E2E_BAZELRC, TSMONO_E2E_ENGINE } = process.env;

/** The engine that this test target is for. */
export const engine: Engine = TSMONO_E2E_ENGINE === "aspect" ? "aspect" : "builtin";

const ASPECT_SETTINGS = [
  "build --@aspect_rules_ts//ts:skipLibCheck=honor_tsconfig",
  ...(TSMONO_E2E_BAZELRC ? [`import ${TSMONO_E2E_BAZELRC}`] : []),
];

/** The lines that a workspace's .bazelrc needs for that engine. */
export const engineSettings = engine === "aspect" ? ASPECT_SETTINGS : [];

interface Consumer {
  engine: Engine;
  /** The override that says where rules_tsmono comes from. */
  override: string;
  /** The package that contains pnpm-lock.yaml, if not the root. */
  npmPackage?: string;
  repoName?: string;
}

/** TSMONO_E2E_ASPECT=oldest runs the suites on the oldest releases that MODULE.bazel allows. */
const ASPECT =
  TSMONO_E2E_ASPECT === "oldest"
    ? { js: "2.0.0", ts: "3.0.0", extension: "ext", typescript: 'ts_version = "5.5.4"' }
    : { js: "3.4.1", ts: "3.10.1", extension: "typescript", typescript: 'version = "6.0.3"' };

export const ASPECT_MODULES = `
  bazel_dep(name = "aspect_rules_js", version = "${ASPECT.js}")
  bazel_dep(name = "aspect_rules_ts", version = "${ASPECT.ts}")
`;

export function localOverride(path: string, module = "rules_tsmono"): string {
  return `local_path_override(module_name = "${module}", path = ${JSON.stringify(path)})`;
}

function moduleFile(consumer: Consumer): string {
  const { engine, override, npmPackage = "", repoName = "rules_tsmono" } = consumer;
  const lock = `pnpm_lock = "//${npmPackage}:pnpm-lock.yaml"`;
  const start = `
    module(name = "consumer")

    bazel_dep(name = "rules_tsmono", version = "0.1.0", repo_name = "${repoName}")
    ${override}

    tsmono = use_extension("@${repoName}//:extensions.bzl", "tsmono")
  `;
  const builtin = `
    tsmono.engine(name = "builtin")
    tsmono.npm(${lock})
    use_repo(tsmono, "npm")
  `;
  const aspect = `
    npm = use_extension("@aspect_rules_js//npm:extensions.bzl", "npm")
    npm.npm_translate_lock(name = "npm", ${lock})
    use_repo(npm, "npm")

    typescript = use_extension("@aspect_rules_ts//ts:extensions.bzl", "${ASPECT.extension}")
    typescript.deps(${ASPECT.typescript})
    use_repo(typescript, "npm_typescript")
  `;
  const parts = engine === "builtin" ? [start, builtin] : [start, ASPECT_MODULES, aspect];
  return parts.map(dedent).join("");
}

function fixture(name: string): Buffer {
  return readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
}

/** A root package with npm packages and a tsconfig, for other packages to build on. */
export function consumerFiles(consumer: Consumer): Files {
  return {
    "MODULE.bazel": moduleFile(consumer),
    ".bazelignore": "node_modules\n",
    "package.json": fixture("package.json"),
    "pnpm-lock.yaml": fixture("pnpm-lock.yaml"),
    "tsconfig.json": `
      {
        "compilerOptions": {
          "declaration": true,
          "module": "nodenext",
          "skipLibCheck": true,
          "strict": true,
          "target": "es2023",
          "types": []
        }
      }
    `,
    "BUILD.bazel": `
      load("@npm//:defs.bzl", "npm_link_all_packages")
      load("@${consumer.repoName ?? "rules_tsmono"}//tools/lint:defs.bzl", "js_library", "ts_config")

      package(default_visibility = ["//visibility:public"])

      npm_link_all_packages(name = "node_modules")

      js_library(
          name = "package_json",
          srcs = ["package.json"],
      )

      ts_config(
          name = "tsconfig",
          src = "tsconfig.json",
          deps = [":package_json"],
      )
    `,
  };
}

/** A module whose packages are those of examples/. */
export function examplesFiles(consumer: Omit<Consumer, "npmPackage">): Files {
  const unpacked = unpack("examples");
  const files: Files = {
    "MODULE.bazel": moduleFile({ ...consumer, npmPackage: "examples" }),
    "BUILD.bazel": "",
    ".bazelignore": "",
  };
  for (const path of listFiles(unpacked)) {
    const content = readFileSync(join(unpacked, path));
    files[path] = path.endsWith("BUILD.bazel")
      ? content
          .toString()
          .replaceAll("@rules_tsmono//", `@${consumer.repoName ?? "rules_tsmono"}//`)
      : content;
  }
  return files;
}

/** A BUILD file with one public ts_project that has the folder's name. `more` is Starlark. */
export function projectBuild(name: string, srcs: string[], deps: string[] = [], more = ""): string {
  const project = `
    load("@rules_tsmono//tools/lint:defs.bzl", "js_binary", "js_library", "js_test", "ts_project")

    ts_project(
        name = "${name}",
        srcs = ${JSON.stringify(srcs)},
        declaration = True,
        transpiler = "tsc",
        tsconfig = "//:tsconfig",
        visibility = ["//visibility:public"],
        deps = ${JSON.stringify(deps)},
    )
  `;
  return dedent(project) + dedent(more);
}
