// Writes the targets that hold a package's files.
import { hoistedPackages } from "../setup/aspect.ts";
import type { Attributes, Target } from "../starlark/target.ts";
import type { Task } from "../tasks/task.ts";
import { entryPoints } from "../workspace/entry-points.ts";
import { isCode, relativeTo } from "../workspace/paths.ts";
import type { Package } from "../workspace/workspace.ts";
import { labelOf, PUBLIC, UNCHECKED, type Context } from "./context.ts";
import { globOf } from "./globs.ts";
import { npmLabels, type Libraries } from "./libraries.ts";
import { sharedFiles } from "./sources.ts";

export function library(name: string, attrs: Attributes): Target {
  return { macro: "js_library", name, attrs: { ...UNCHECKED, ...PUBLIC, ...attrs } };
}

function filegroup(name: string, srcs: Attributes[string]): Target {
  return { macro: "filegroup", name, attrs: { srcs, ...PUBLIC } };
}

/** The root's generators that come before the tasks of every package. */
export function rootGenerators({ workspace, tasksOf, turbo }: Context): Task[] {
  return tasksOf(workspace.root).filter(
    ({ pkg, script = "", kind, isExported }) =>
      kind === "generator" && isExported && !turbo.task(pkg, script),
  );
}

/** A type check sees only what `types` offers, so that holds the code unless a build stands for it. */
function typedFiles({ workspace, tasksOf }: Context, libraries: Libraries, pkg: Package): string[] {
  const sources = libraries.sourcesOf(pkg).filter((file) => isCode(file) || file.endsWith(".json"));
  const offersSource =
    !tasksOf(pkg).some(({ kind, isExported }) => kind === "build" && isExported) ||
    entryPoints(pkg, true).some((path) =>
      path.includes("*")
        ? workspace.folders.has(path.replace(/\/[^/]*\*.*/, ""))
        : isCode(path) && workspace.files.has(path),
    ) ||
    sources.some((file) => isCode(file) && libraries.reached.has(file));
  return offersSource && libraries.isUsed(pkg) ? sources : [];
}

/** `checks` are the attributes that say which tools check the target `files`. */
export function packageTargets(
  context: Context,
  libraries: Libraries,
  pkg: Package,
  checks: Attributes,
): Target[] {
  const sources = libraries.sourcesOf(pkg);
  const isSource = new Set(sources);
  const tests = pkg.files.filter((file) => !isSource.has(file));
  const srcs = libraries.filesOf(pkg, pkg);
  const configs = pkg.files
    .map((file) => relativeTo(pkg.folder, file))
    .filter((file) => /^(package|[jt]sconfig[^/]*|turbo)\.json$/.test(file));
  const exported = context.tasksOf(pkg).filter(({ isExported }) => isExported);
  const generators = exported
    .filter(({ kind }) => kind === "generator")
    .map(({ name }) => `:${name}`);
  const outputs = libraries.isLibrary(pkg) ? [":pkg"] : generators;
  const targets: (Target | false)[] = [
    pkg.isLocked && { macro: "npm_link_all_packages", name: "node_modules", attrs: {} },
    filegroup("sources", globOf(pkg, sources, "folder")),
    tests.length > 0 && filegroup("test_files", globOf(pkg, tests, "either")),
    pkg.folder !== "" && filegroup("configs", configs),
    library("inputs", { srcs, deps: libraries.depsOf(pkg, "tasks") }),
    libraries.unbuilt.has(pkg) && library("unbuilt", { srcs, deps: npmLabels(pkg, pkg) }),
    library("pkg", {
      srcs: [":sources"],
      types: globOf(pkg, typedFiles(context, libraries, pkg), "suffix"),
      deps: [...exported.map(({ name }) => `:${name}`), ...libraries.depsOf(pkg, "sources")],
      visibility: ["//visibility:public"],
    }),
    library("files", {
      srcs,
      deps: [":inputs", ...outputs, ...libraries.cycleDepsOfCheck(pkg)],
      ...checks,
    }),
  ];
  return targets.filter((target) => target !== false);
}

/** The root's links to packages stay out of these, or every package would depend on all of those. */
function rootPackages({ workspace }: Context): string[] {
  const { root, project } = workspace;
  if (root.npm.size > 0 && root.links.size === 0) return [":node_modules"];
  const hoisted = hoistedPackages(project).map((name) => `:node_modules/${name}`);
  return [...npmLabels(root, root), ...hoisted];
}

/** The targets at the root through which tasks see more than their own package. */
export function rootTargets(context: Context, libraries: Libraries): Target[] {
  const { packages, root } = context.workspace;
  const configs = packages.slice(1).map((pkg) => labelOf(root, pkg, "configs"));
  const generators = rootGenerators(context).map(({ name }) => `:${name}`);
  const diagrams = context.settings.diagrams || undefined;
  return [
    { macro: "sync_test", name: "sync_test", attrs: { diagrams } },
    library("shared", {
      srcs: sharedFiles(context, libraries.reached),
      deps: rootPackages(context),
    }),
    filegroup("root_files", [":sources", ...generators, ...configs]),
    library("workspace", { deps: [":inputs", ...libraries.everything(() => false)] }),
  ];
}
