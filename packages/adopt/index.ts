// What other programs use of this one: the list of tasks, and the means to edit a BUILD file.
import { applyChanges } from "./changes.ts";
import type { FastPath } from "./fast-paths/choose.ts";
import { unique } from "./lists.ts";
import { ModuleFile } from "./module-file.ts";
import { labelOf } from "./plan/context.ts";
import { rootGenerators } from "./plan/package-targets.ts";
import { planWorkspace, type Plan } from "./plan/plan.ts";
import { furtherBuilds } from "./plan/task-deps.ts";
import { syncChanges } from "./sync.ts";
import type { Kind } from "./tasks/purpose.ts";
import type { Task } from "./tasks/task.ts";
import { PnpmWorkspace } from "./workspace/workspace.ts";

export { applyChanges, changeTo, readSource } from "./changes.ts";
export { UserError } from "./errors.ts";
export { formatStarlark } from "./starlark/buildifier.ts";
export { Editor } from "./starlark/editor.ts";
export { argument, parseStarlark } from "./starlark/syntax.ts";
export { quote } from "./starlark/target.ts";

export interface PlannedTask {
  label: string;
  folder: string;
  /** It is undefined for a command that only a workflow runs. */
  script: string | undefined;
  /** The shell line that runs it without Bazel in `folder`. */
  command: string;
  kind: Kind;
  fastPath: FastPath["kind"] | undefined;
  /** For a check, the tests that together give its verdict. */
  tests: string[];
  /** The labels of all generators and builds whose outputs it sees. */
  after: string[];
  /** Whether it is a check that runs before any build. */
  isBeforeBuilds: boolean;
  /** The names of the variables that it inherits. */
  env: string[];
  /** Whether CI does not run it. Its target is tagged `manual`. */
  isManual: boolean;
  /** The target whose `deps` take further inputs. */
  depsTarget: string;
}

export interface Tasks {
  /** Generators, then builds, then checks, and each after its `after`. */
  tasks: PlannedTask[];
  /** The steps of CI that no target covers, such as `ci.yml: e2e: docker compose up -d`. */
  notCovered: string[];
  /** The files that a clean checkout has. */
  files: string[];
  /** The filegroups that offer a checked-in file or folder. They never make a cycle. */
  labelsFor: (path: string) => string[];
}

function earlierTasks({ context, libraries }: Plan, task: Task): Task[] {
  const { pkg, kind } = task;
  const { packages, root } = context.workspace;
  const generators = rootGenerators(context);
  if (generators.includes(task)) return task.after;
  const seen =
    pkg === root
      ? packages.filter((other) => libraries.isLibrary(other))
      : [...libraries.closureOf(pkg)];
  const isBuiltBefore = (other: Task): boolean =>
    other.isExported &&
    other.pkg !== pkg &&
    !(task.isBeforeBuilds && other.kind === "build") &&
    (kind === "check" || libraries.isBuiltBefore(other.pkg, pkg));
  return unique(
    generators,
    seen.flatMap(context.tasksOf).filter(isBuiltBefore),
    task.after,
    furtherBuilds(context, libraries, task),
  );
}

export function readTasks(root: string): Tasks {
  const workspace = new PnpmWorkspace(root);
  const plan = planWorkspace(workspace);
  const labelOfTask = (task: Task): string => plan.tasks.get(task)?.label ?? "";
  const seen = new Set<Task>();
  const tasks: PlannedTask[] = [];
  const visit = (task: Task): void => {
    if (seen.has(task)) return;
    seen.add(task);
    const earlier = earlierTasks(plan, task);
    earlier.forEach(visit);
    const { pkg, script, command, kind, env, isManual, isBeforeBuilds } = task;
    const [label, fastPath] = [labelOfTask(task), plan.tasks.get(task)?.fastPath];
    const tests =
      fastPath?.tests?.map(([owner, name]) => labelOf(undefined, owner, name)) ??
      (kind === "check" ? [label] : []);
    tasks.push({
      label,
      folder: pkg.folder,
      script,
      command,
      kind,
      fastPath: fastPath?.kind,
      tests,
      after: earlier.map(labelOfTask),
      isBeforeBuilds,
      env,
      isManual,
      depsTarget: label,
    });
  };
  for (const kind of ["generator", "build", "check"])
    [...plan.tasks.keys()].filter((task) => task.kind === kind).forEach(visit);
  // A task at the root may need the build of an application that CI does not build by itself.
  const needed = new Set(tasks.flatMap(({ isManual, after }) => (isManual ? [] : after)));
  for (const task of tasks) task.isManual &&= !needed.has(task.label);
  for (const [generator, name] of plan.ci.generatedFilesTests) {
    const label = labelOf(undefined, generator.pkg, name);
    tasks.push({
      label,
      folder: "",
      script: undefined,
      command: "git add --intent-to-add . && git diff --exit-code",
      kind: "check",
      fastPath: undefined,
      tests: [label],
      after: [...earlierTasks(plan, generator), generator].map(labelOfTask),
      isBeforeBuilds: false,
      env: [],
      isManual: false,
      depsTarget: labelOfTask(generator),
    });
  }
  const labelsFor = (path: string): string[] => plan.libraries.labelsFor(path);
  return { tasks, notCovered: plan.ci.notCovered, files: workspace.checkedIn, labelsFor };
}

/** Writes what `sync` writes. */
export function syncWorkspace(root: string): void {
  const workspace = new PnpmWorkspace(root);
  const { rulesName } = new ModuleFile(root);
  applyChanges(root, syncChanges(workspace, planWorkspace(workspace), rulesName).changes);
}
