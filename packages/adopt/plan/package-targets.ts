// Writes the calls of workspace_package and workspace_root, which declare the targets that contain files.
import { unique } from "../lists.ts";
import {
  EMPTY_LIST,
  type Attributes,
  type Glob,
  type Target,
  type Value,
} from "../starlark/target.ts";
import type { Task } from "../tasks/task.ts";
import { entryPoints } from "../workspace/entry-points.ts";
import { isCode } from "../workspace/paths.ts";
import type { Package } from "../workspace/workspace.ts";
import { PUBLIC, UNCHECKED, type Context } from "./context.ts";
import { globOf } from "./globs.ts";
import { type Libraries } from "./libraries.ts";
import { isTestFile } from "./sources.ts";

const ALL_FILES: Glob = { include: ["**"], exclude: [] };

/** The targets of each macro that earlier releases wrote out, or that a user may have written. */
const OF_PACKAGE = [
  "build_inputs",
  "configs",
  "files",
  "inputs",
  "lockfile",
  "own_files",
  "pkg",
  "sources",
  "task_deps",
  "test_files",
  "unbuilt",
];
const OF_ROOT = [
  "manifests",
  "pnpm_settings",
  "root_configs",
  "root_files",
  "root_inputs",
  "shared",
  "unbuilt_workspace",
  "workspace",
];

/** The checks that stand for each script, by the name of the script's target. */
export type Suites = Map<string, string[]>;

export function library(name: string, attrs: Attributes): Target {
  return { macro: "js_library", name, attrs: { ...UNCHECKED, ...PUBLIC, ...attrs } };
}

/** The root's generators that come before the tasks of every package. */
export function rootGenerators({ workspace, tasksOf, turbo }: Context): Task[] {
  return tasksOf(workspace.root).filter(
    ({ pkg, script = "", kind, isExported }) =>
      kind === "generator" && isExported && !turbo.task(pkg, script),
  );
}

/** A type check sees only what `pkg` offers as types, which must be the code unless a build stands for it. */
function hasSourceTypes(
  { workspace, tasksOf }: Context,
  libraries: Libraries,
  pkg: Package,
): boolean {
  return (
    !tasksOf(pkg).some(({ kind, isExported }) => kind === "build" && isExported) ||
    entryPoints(pkg, true).some((path) =>
      path.includes("*")
        ? workspace.folders.has(path.replace(/\/[^/]*\*.*/, ""))
        : isCode(path) && workspace.files.has(path),
    ) ||
    libraries.sourcesOf(pkg).some((file) => isCode(file) && libraries.reached.has(file))
  );
}

/** The macros take `:node_modules` unless they are told otherwise. */
function nodeModules(labels: string[]): Value | undefined {
  if (labels.includes(":node_modules")) return undefined;
  return labels.length > 0 ? labels : EMPTY_LIST;
}

/** Whether a linter checks the target `files`, given the options of its checks. */
function isLinted({ workspace }: Context, checks: Attributes): boolean {
  if (workspace.read("MODULE.bazel").includes("checkers")) return true;
  if (checks.linters !== undefined) return checks.linters !== EMPTY_LIST;
  return ["biome", "eslint", "oxlint"].some((tool) => `${tool}_config` in checks);
}

/** A linter that needs types sees the package's own outputs, if the package's files refer to them. */
function checkDeps(context: Context, libraries: Libraries, pkg: Package): string[] {
  const exported = context.tasksOf(pkg).filter(({ isExported }) => isExported);
  const generators = exported.filter(({ kind }) => kind === "generator");
  const usesOwnBuild = pkg.files
    .flatMap((file) => context.references.of(file))
    .some(({ name, generated }) => generated !== undefined || (name && name === pkg.manifest.name));
  const outputs =
    libraries.isLibrary(pkg) && usesOwnBuild && exported.length > generators.length
      ? [":pkg"]
      : generators.map(({ name }) => `:${name}`);
  return unique(outputs, libraries.cycleDepsOfCheck(pkg)).sort();
}

/** `checks` are the attributes that say which tools check the target `files`, and with which configs. */
export function packageCall(
  context: Context,
  libraries: Libraries,
  pkg: Package,
  checks: Attributes,
  suites: Suites,
): Target {
  const builds = context
    .tasksOf(pkg)
    .flatMap(({ name, isExported }) => (isExported ? `:${name}` : []));
  const own = libraries.nodeModulesOf(pkg);
  const deps = libraries.depsOf(pkg, "sources").filter((label) => !own.includes(label));
  const sourceTypes = hasSourceTypes(context, libraries, pkg);
  const hasTestsAmongSources = libraries.sourcesOf(pkg).some((file) => isTestFile(pkg, file));
  const links = pkg.folder !== "" && libraries.unbuilt.has(pkg) ? [...pkg.links.keys()] : [];
  const attrs: Attributes = {
    srcs: ALL_FILES,
    builds,
    node_modules: nodeModules(own),
    deps,
    task_deps: libraries
      .depsOf(pkg, "tasks")
      .filter((label) => ![...own, ...deps].includes(label))
      .sort(),
    check_deps: isLinted(context, checks) ? checkDeps(context, libraries, pkg) : [],
    links: links.map((name) => `:node_modules/${name}`),
    test_files: hasTestsAmongSources ? EMPTY_LIST : undefined,
    types_from_sources:
      builds.length > 0 && sourceTypes && libraries.isUsed(pkg) ? true : undefined,
    suites,
    ...checks,
  };
  const configs = Object.entries(checks)
    .filter(
      ([key, value]) =>
        key.endsWith("_config") &&
        value !== undefined &&
        !/^(:|\/\/)/.test(typeof value === "string" ? value : ""),
    )
    .map(([key]) => key);
  const declares = [...OF_PACKAGE, ...configs, ...suites.keys()];
  return { macro: "workspace_package", name: "workspace_package", attrs, declares };
}

/** The calls at the root through which tasks see more than their own package. */
export function rootCalls(context: Context, libraries: Libraries, suites: Suites): Target[] {
  const { packages, root } = context.workspace;
  const { ofRoot } = libraries;
  const labels = (names: Iterable<string>): string[] =>
    [...names].map((name) => `:node_modules/${name}`);
  // The root's links to packages stay out, or every package would depend on all of those.
  const isWhole = root.npm.size > 0 && root.links.size === 0;
  const attrs: Attributes = {
    srcs: ALL_FILES,
    packages: packages.slice(1).map(({ folder }) => folder),
    outputs: packages.slice(1).flatMap((pkg) => libraries.outputsForRoot(pkg)),
    generators: rootGenerators(context).map(({ name }) => `:${name}`),
    configs: ofRoot.configs,
    config_deps: labels(ofRoot.configPackages()),
    suites,
    inputs: globOf(root, ofRoot.scriptFiles(), "either"),
    node_modules: nodeModules(isWhole ? [":node_modules"] : labels(ofRoot.npm).sort()),
  };
  return [
    {
      macro: "workspace_root",
      name: "workspace_root",
      attrs,
      declares: [...OF_ROOT, ...suites.keys()],
    },
    {
      macro: "sync_test",
      name: "sync_test",
      attrs: { diagrams: context.settings.diagrams || undefined },
    },
  ];
}
