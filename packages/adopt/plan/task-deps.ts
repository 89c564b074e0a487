// Works out what each task sees. docs/adopting-reference.md has the rules.
import { unique } from "../lists.ts";
import type { Task } from "../tasks/task.ts";
import type { Package } from "../workspace/workspace.ts";
import { folderOf, foldersAbove } from "../workspace/paths.ts";
import { readsTests } from "./build-inputs.ts";
import { reachable } from "./graph.ts";
import { Needs } from "./needs.ts";
import { labelOf, type Context } from "./context.ts";
import type { Libraries } from "./libraries.ts";
import { rootGenerators } from "./package-targets.ts";

/** The builds of applications, which a test at the root may start or inspect. */
function applicationBuilds(
  { workspace, tasksOf }: Context,
  libraries: Libraries,
  task: Task,
): Task[] {
  if (task.pkg !== workspace.root || task.kind !== "check" || !/test|e2e/.test(task.name))
    return [];
  const builds = workspace.packages
    .slice(1)
    .filter((pkg) => !libraries.isLibrary(pkg))
    .flatMap(tasksOf)
    .filter(({ isExported, kind }) => isExported && kind === "build");
  return workspace.root.manifest.scripts?.build === undefined
    ? builds
    : builds.filter(({ origins }) => origins.has("root build"));
}

/** The builds that a task sees although they belong to no package that it depends on. */
export function furtherBuilds(context: Context, libraries: Libraries, task: Task): Task[] {
  if (task.kind !== "check" || task.isBeforeBuilds) return [];
  return [...applicationBuilds(context, libraries, task), ...libraries.buildsInto(task.pkg)];
}

/** Whether a task must do without outputs that it would otherwise see. */
export function lacksBuilds(
  { tasksOf, workspace }: Context,
  libraries: Libraries,
  task: Task,
): boolean {
  const seen =
    task.pkg === workspace.root ? workspace.packages : [...libraries.closureOf(task.pkg)];
  return (
    task.isBeforeBuilds &&
    seen
      .flatMap(tasksOf)
      .some(({ pkg, kind, isExported }) => pkg !== task.pkg && kind === "build" && isExported)
  );
}

/** The generators of some packages, which a check still sees if it runs before every build. */
function generatorsOf({ tasksOf }: Context, from: Package, packages: readonly Package[]): string[] {
  return packages
    .flatMap(tasksOf)
    .filter(({ kind, isExported }) => kind === "generator" && isExported)
    .map(({ pkg, name }) => labelOf(from, pkg, name));
}

function depsOfRootTask(context: Context, libraries: Libraries, task: Task): string[] {
  const { root, packages } = context.workspace;
  const generators = rootGenerators(context);
  const allUnbuilt = (): string[] => {
    for (const pkg of packages) libraries.unbuilt.add(pkg);
    return [":unbuilt_workspace"];
  };
  if (generators.includes(task)) return allUnbuilt();
  const generated = generators.map(({ name }) => `:${name}`);
  if (lacksBuilds(context, libraries, task))
    return [...allUnbuilt(), ...generated, ...generatorsOf(context, root, packages.slice(1))];
  if (task.kind === "check")
    return [":workspace", ...generated, ...libraries.cycleDepsOfCheck(root)];
  const dependents = libraries.dependentsOfRoot();
  if (dependents.size === 1 || !task.isExported) return [":workspace", ...generated];
  return [":inputs", ...generated, ...libraries.everything((pkg) => dependents.has(pkg))];
}

function depsOfPackageTask(
  context: Context,
  libraries: Libraries,
  task: Task,
  from: Package,
): string[] {
  const { root } = context.workspace;
  const { pkg, kind } = task;
  const fromHolder = (label: string): string =>
    from === pkg ? label : label.replace(/^:/, `//${pkg.folder}:`);
  // A tool that walks the package's folder also enters the packages inside it.
  const nested = context.workspace.packagesInside(pkg);
  const ofRoot = libraries.ofRoot.fileLabels(pkg, new Needs(context, pkg).addTask(task).rootPaths);
  if (lacksBuilds(context, libraries, task)) {
    const seen = unique([...libraries.closureOf(pkg)], nested).filter((other) => other !== root);
    const rootFiles = seen.flatMap((other) =>
      libraries.depsOf(other, other === pkg ? "tasks" : "sources"),
    );
    return [
      ...seen.map((other) => libraries.unbuiltLabel(from, other)),
      ...generatorsOf(
        context,
        from,
        seen.filter((other) => other !== pkg),
      ),
      ...rootFiles.filter((label) => label.startsWith("//:root_files/")),
      labelOf(from, pkg, "lockfile"),
      "//:root_inputs",
      ...ofRoot,
    ];
  }
  if (kind === "check") {
    const inputs = [pkg, ...nested].map((owner) => labelOf(from, owner, "inputs"));
    return [...inputs, ...libraries.cycleDepsOfCheck(pkg).map(fromHolder), ...ofRoot];
  }
  const tests = libraries.testsOf(pkg);
  return [
    ":build_inputs",
    ...(tests.length > 0 && readsTests(context, task, tests) ? [":test_files"] : []),
    ...nested.map((owner) => libraries.unbuiltLabel(from, owner)),
    ...libraries.cycleDepsOfBuild(pkg),
    ...ofRoot,
  ];
}

/** All that a task sees, as the BUILD file of `from` writes it. */
export function depsOfTask(
  context: Context,
  libraries: Libraries,
  task: Task,
  from = task.pkg,
): string[] {
  const { root } = context.workspace;
  const { pkg, kind } = task;
  const earlier = [
    ...task.after.filter(
      (other) => other.pkg === pkg || !other.isExported || (pkg === root && kind === "check"),
    ),
    ...furtherBuilds(context, libraries, task),
  ];
  const labels = unique(
    pkg === root
      ? depsOfRootTask(context, libraries, task)
      : depsOfPackageTask(context, libraries, task, from),
    earlier.map((other) => labelOf(from, other.pkg, other.name)),
  );
  return from === root ? unique(labels.map((label) => label.replace(/^\/\/:/, ":"))) : labels;
}

/**
 * Whether a task needs more than its slice of the lockfile. Some links in node_modules have no target, so the
 * script's runner reads them from the lockfile. The slice lacks those of a package that is reached only by a path.
 */
function needsWholeLockfile(context: Context, libraries: Libraries, task: Task): boolean {
  const { workspace } = context;
  const { pkg, kind } = task;
  const linked = reachable(pkg, ({ links, indirectLinks }) => [
    ...links.values(),
    ...indirectLinks,
  ]);
  const nested = workspace.packagesInside(pkg);
  const usesUnbuilt =
    lacksBuilds(context, libraries, task) ||
    (kind !== "check" && (nested.length > 0 || libraries.cycleDepsOfBuild(pkg).length > 0));
  return [...libraries.closureOf(pkg), ...nested].some(
    (other) =>
      !linked.has(other) &&
      other !== workspace.root &&
      other.links.size > 0 &&
      (other.folderLinks.size > 0 || (usesUnbuilt && libraries.unbuilt.has(other))),
  );
}

/** What pnpm and the tools need to find their way through the workspace, when a script runs as written. */
export function workspaceDeps(
  context: Context,
  libraries: Libraries,
  task: Task,
  from: Package,
): string[] {
  const { workspace, scripts } = context;
  const { root } = workspace;
  const { pkg } = task;
  if (pkg === root) return [];
  const callsOthers = scripts.allSteps(task.steps).some((step) => step.fansOut || step.pkg !== pkg);
  const lockfile = needsWholeLockfile(context, libraries, task) ? ["pnpm-lock.yaml"] : [];
  // A tool searches every folder above the package for its config.
  const above = foldersAbove(pkg.folder).filter((folder) => folder !== "");
  const parents = above
    .map((folder) => workspace.ownerOf(folder))
    .filter((owner) => owner !== root);
  const looseFiles = root.files.filter(
    (file) => above.includes(folderOf(file)) && !file.endsWith(".md"),
  );
  return [
    ...(callsOthers ? [labelOf(from, root, "manifests")] : []),
    ...parents.map((parent) => labelOf(from, parent, "configs")),
    ...[...looseFiles, ...lockfile].flatMap((file) => libraries.ofRoot.fileLabel(from, file)),
  ];
}
