/** A call of `source_glob`, which sync defines in a file at the root. */
export interface Glob {
  include: string[];
  exclude: string[];
}

/** A list that is written although it is empty. */
export const EMPTY_LIST = Symbol("[]");

export type Value =
  typeof EMPTY_LIST | string | boolean | number | string[] | Glob | Map<string, string[]>;

export function isGlob(value: Value | undefined): value is Glob {
  return typeof value === "object" && "include" in value;
}

const CONFIGS = ["biome", "eslint", "oxfmt", "oxlint", "prettier"].map((tool) => `${tool}_config`);

const CHECKS = ["linters", "formatter", "max_warnings", ...CONFIGS];

const SCRIPT = ["script", "command", "deps", "git"];

/** For each macro that sync writes: its file, and the attributes that sync keeps true. */
export const MACROS = {
  diagram: ["//tools/diagrams:defs.bzl", ["src", "format", "page", "golden", "deps"]],
  diagrams: ["//tools/diagrams:defs.bzl", ["srcs", "deps", "allow_no_diagram"]],
  file_checks: ["//tools/lint:defs.bzl", ["srcs", "deps", ...CHECKS]],
  filegroup: ["", ["srcs"]],
  generated_files_test: ["//tools/scripts:defs.bzl", ["generator"]],
  js_library: ["//tools/lint:defs.bzl", ["srcs", "types", "deps", ...CHECKS]],
  npm_link_all_packages: ["@npm//:defs.bzl", []],
  package_deploy: ["//tools/scripts:defs.bzl", ["package", "deps"]],
  package_script: [
    "//tools/scripts:defs.bzl",
    [...SCRIPT, "srcs", "out_dirs", "outs", "all_outputs"],
  ],
  package_script_binary: ["//tools/scripts:defs.bzl", ["script", "deps"]],
  package_script_test: ["//tools/scripts:defs.bzl", [...SCRIPT, "types"]],
  source_glob: ["@//:source_glob.bzl", []],
  sync_test: [
    "//tools/sync:defs.bzl",
    ["scripts", "ci_details", "manual", "not_covered", "secrets"],
  ],
  test_suite: ["", ["tests"]],
  ts_config: ["//tools/lint:defs.bzl", ["src", "deps"]],
  ts_project: [
    "//tools/lint:defs.bzl",
    [
      "srcs",
      "deps",
      "tsconfig",
      "transpiler",
      "validate",
      "allow_js",
      "declaration",
      "declaration_dir",
      "declaration_map",
      "emit_declaration_only",
      "out_dir",
      "preserve_jsx",
      "resolve_json_module",
      "root_dir",
      "source_map",
    ],
  ],
  tsc_test: ["//tools/scripts:defs.bzl", ["options", "deps", "types"]],
  vitest_test: [
    "//tools/vitest:defs.bzl",
    ["srcs", "deps", "config", "chdir", "discover", "include_types"],
  ],
  workspace_package: [
    "//tools/scripts:defs.bzl",
    [
      "srcs",
      "builds",
      "node_modules",
      "deps",
      "task_deps",
      "check_deps",
      "links",
      "test_files",
      "types_from_sources",
      "suites",
      "omit",
      ...CHECKS,
      ...CONFIGS.map((config) => `${config}_deps`),
    ],
  ],
  workspace_root: [
    "//tools/scripts:defs.bzl",
    [
      "srcs",
      "packages",
      "outputs",
      "generators",
      "configs",
      "config_deps",
      "inputs",
      "node_modules",
      "suites",
      "omit",
    ],
  ],
} satisfies Record<string, [string, string[]]>;

export type Macro = keyof typeof MACROS;

/** The attributes of a call. One that is undefined or empty is not written. */
export type Attributes = Record<string, Value | undefined>;

export interface Target {
  macro: Macro;
  name: string;
  attrs: Attributes;
  /** Entries of the user's attributes, such as `tags`, that sync removes unless `attrs` has them. */
  withdrawn?: Record<string, string[]>;
  /** For a macro that takes no name, the targets that it declares. `name` is then that of the macro. */
  declares?: string[];
}

export function isWritten(value: Value | undefined): value is Value {
  if (Array.isArray(value) || value instanceof Map) return [...value].length > 0;
  return isGlob(value) ? value.include.length > 0 : value !== undefined;
}

/** A Starlark string. Its escapes are JSON's, but for control characters, which it writes in octal. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(/\\(?:u00(..)|.)/g, (whole, hex?: string) =>
    hex === undefined ? whole : `\\${parseInt(hex, 16).toString(8).padStart(3, "0")}`,
  );
}

/** Starlark on one line, which Buildifier then lays out. */
export function printValue(value: Value): string {
  if (value === EMPTY_LIST) return "[]";
  if (typeof value === "string") return quote(value);
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "number") return String(value);
  if (Array.isArray(value)) return `[${value.map(quote).join(", ")}]`;
  if (value instanceof Map)
    return `{${[...value].map(([key, list]) => `${quote(key)}: ${printValue(list)}`).join(", ")}}`;
  const exclude = value.exclude.length > 0 ? `, exclude = ${printValue(value.exclude)}` : "";
  return `source_glob(${printValue(value.include)}${exclude})`;
}

export function printCall(callee: string, attrs: Attributes): string {
  const written = Object.entries(attrs).flatMap(([key, value]) =>
    isWritten(value) ? `${key} = ${printValue(value)}` : [],
  );
  return `${callee}(${written.join(", ")})`;
}
