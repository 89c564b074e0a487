// Puts generators and builds before the tasks that need them, and adds what turbo.json declares.
import { listIn, unique } from "../lists.ts";
import { joinPath } from "../workspace/paths.ts";
import type { Package } from "../workspace/workspace.ts";
import { kindOf } from "./purpose.ts";
import type { Sources, Task } from "./task.ts";
import { isInheritable, TurboVariables } from "./variables.ts";

/** The files and folders that the `inputs` of a task in turbo.json name. */
function declaredInputs({ turbo }: Sources, { pkg, script = "" }: Task): string[] {
  return (turbo.task(pkg, script)?.inputs ?? [])
    .filter((input) => !/^(!|\$(?!TURBO_ROOT\$\/))/.test(input))
    .map((input) =>
      input.startsWith("$") ? input.slice("$TURBO_ROOT$/".length) : joinPath(pkg.folder, input),
    )
    .map((input) => joinPath(input.replace(/[^/]*[*{].*/, "")));
}

/** The variables of a task's workflow, and those that Turborepo gives it or the tasks that it starts. */
function variablesOf({ turbo, scripts }: Sources, known: TurboVariables, task: Task): string[] {
  const { pkg, script = "", steps } = task;
  const started = scripts
    .allSteps(steps)
    .flatMap(({ calls }) => calls.filter(({ runner }) => runner?.startsWith("turbo")));
  const names = [
    ...task.env,
    ...(turbo.task(pkg, script) ? known.of(pkg, script, turbo.isLoose) : []),
    ...started.flatMap((call) => known.of(call.pkg, call.script, call.runner === "turbo loose")),
  ];
  return unique(names).filter(isInheritable).sort();
}

/** Whether a generator or a build is needed by its package's other tasks and by its importers. */
function isExported({ references, turbo }: Sources, task: Task, tasks: readonly Task[]): boolean {
  const { pkg, script = "", kind, origins } = task;
  const build = tasks.find((other) => other.script === "build");
  if (kind === "check" || task !== tasks.find((other) => other.name === task.name)) return false;
  if (origins.has("install") || task === build) return true;
  if (turbo.task(pkg, script) || (task.mustChangeNothing && !kindOf(script))) return false;
  if (origins.has("root build")) return true;
  if (kind === "build") return !build;
  // Workflows that never run a generator before other tasks show that those do without it.
  const comesFirst = origins.has("ci") ? origins.has("ci setup") : !task.isManual;
  return comesFirst || references.needsGeneratedFiles(pkg);
}

/** The order of tasks that nothing else orders. */
function stageOf({ kind, origins, script }: Task): number {
  return [
    origins.has("install") && kind === "generator",
    kind === "generator",
    script === "build",
    kind === "build",
    true,
  ].indexOf(true);
}

/** The tasks that `dependsOn` puts before each task. A check among them that writes files becomes a build. */
function declaredOrder(
  { turbo }: Sources,
  byPackage: ReadonlyMap<Package, Task[]>,
): Map<Task, Task[]> {
  const declared = new Map<Task, Task[]>();
  for (const task of [...byPackage.values()].flat()) {
    for (const [pkg, script] of turbo.before(task.pkg, task.script ?? "")) {
      const earlier = byPackage.get(pkg)?.find((other) => other.script === script);
      if (!earlier) continue;
      const writes = turbo
        .task(pkg, script)
        ?.outputs.some((output) => !/cache|coverage|\.json$/.test(output));
      // An unknown script that another one waits for is a build. Waiting for the same script in
      // other packages, as with `^bench`, says nothing about its kind.
      const kind = kindOf(script) ?? (script === task.script ? earlier.kind : "build");
      // A check that comes first changes nothing for the later task, unless it writes files.
      if (kind === "check" && !writes) continue;
      if (earlier.kind === "check") earlier.kind = "build";
      listIn(declared, task).push(earlier);
    }
  }
  return declared;
}

/** A task sees what all the earlier tasks wrote, and not only the last of them. */
function allEarlier(task: Task): Task[] {
  const found = new Set(task.after);
  for (const earlier of found) {
    for (const next of earlier.after)
      if (earlier.pkg === task.pkg || next.pkg === earlier.pkg) found.add(next);
  }
  return [...found].filter(
    (earlier) => earlier !== task && !(task.isBeforeBuilds && earlier.kind === "build"),
  );
}

/** A task that CI does not run is still part of `//...` if other packages import its outputs, or a task of CI needs it. */
function settleManual(all: readonly Task[], declared: ReadonlyMap<Task, Task[]>): void {
  const isImported = ({ pkg, kind, isExported }: Task): boolean =>
    isExported && (pkg.isLinked || kind === "generator");
  // A build at the root that runs as written may build any package.
  const mayBuildAll = all.some(
    ({ pkg, kind, isManual }) => pkg.folder === "" && kind === "build" && !isManual,
  );
  // A check that passes in CI, where some build never runs, does not need that build.
  const needs = (task: Task, earlier: Task): boolean =>
    task.kind !== "check" ||
    earlier.kind !== "build" ||
    mayBuildAll ||
    declared.get(task)?.includes(earlier) === true;
  const needed = new Set(all.filter((task) => !task.isManual || isImported(task)));
  for (const task of needed) {
    task.isManual = false;
    for (const earlier of task.after) if (needs(task, earlier)) needed.add(earlier);
  }
  for (const task of needed) task.after = task.after.filter((earlier) => needed.has(earlier));
}

/** Where no workflow runs a check, turbo.json decides whether any build comes before it. */
function runsUnbuiltInTurborepo({ turbo }: Sources, task: Task): boolean {
  const { pkg, script = "", kind, isManual, after } = task;
  if (!isManual || kind !== "check" || turbo.task(pkg, script) === undefined) return false;
  return after.every((earlier) => earlier.kind !== "build");
}

/** Fills in `after`, `isExported`, `inputs` and `env`. Each package's tasks have their plain ones first. */
export function orderTasks(sources: Sources, byPackage: ReadonlyMap<Package, Task[]>): void {
  const { workspace, turbo } = sources;
  const all = [...byPackage.values()].flat();
  const variables = new TurboVariables(workspace, turbo);
  const declared = declaredOrder(sources, byPackage);
  for (const tasks of byPackage.values()) {
    const exported = tasks.filter((task) => isExported(sources, task, tasks));
    for (const task of tasks) {
      const isDeclared = turbo.task(task.pkg, task.script ?? "") !== undefined;
      const implied = exported.filter(
        (other) => stageOf(other) < stageOf(task) && (!isDeclared || other.kind === "generator"),
      );
      task.after = [...implied, ...(declared.get(task) ?? [])];
      task.isExported = exported.includes(task);
      task.isBeforeBuilds &&= task.kind === "check";
      task.inputs = declaredInputs(sources, task);
      task.env = variablesOf(sources, variables, task);
    }
  }
  const closures = all.map(allEarlier);
  all.forEach((task, index) => (task.after = closures[index] ?? []));
  for (const task of all) {
    for (const earlier of task.after)
      earlier.isExported ||=
        earlier.pkg !== task.pkg
          ? [...task.pkg.links.values()].includes(earlier.pkg)
          : task.isExported;
  }
  settleManual(all, declared);
  for (const task of all) task.isBeforeBuilds ||= runsUnbuiltInTurborepo(sources, task);
}
