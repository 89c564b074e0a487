// Writes the target that runs a task as it is written, and those that develop and ship a package.
import { shellQuote } from "../../common/shell.ts";
import { unique } from "../lists.ts";
import type { Target } from "../starlark/target.ts";
import type { Task } from "../tasks/task.ts";
import { unbuiltEntryPoints } from "../workspace/entry-points.ts";
import type { Package } from "../workspace/workspace.ts";
import { timeoutOf } from "../test-timeouts.ts";
import { labelOf, PUBLIC, type Context } from "./context.ts";
import { hostAttributes } from "./host-programs.ts";
import type { Libraries } from "./libraries.ts";
import { depsOfTask, workspaceDeps } from "./task-deps.ts";

/** Bazel cuts a test's path at a space, where it may meet another package, so the root declares such tests. */
export function declaringPackage({ workspace }: Context, { pkg, kind }: Task): Package {
  return kind === "check" && /\s/.test(pkg.folder) ? workspace.root : pkg;
}

export function scriptTarget(context: Context, libraries: Libraries, task: Task): Target {
  const { pkg, kind, script, command, name } = task;
  const declaring = declaringPackage(context, task);
  const runs =
    declaring !== pkg
      ? { command: `cd ${shellQuote(pkg.folder)} && ${command}` }
      : task.isPlain
        ? { script }
        : { command };
  const attrs = {
    ...runs,
    deps: unique(
      depsOfTask(context, libraries, task, declaring),
      workspaceDeps(context, libraries, task, declaring),
    ),
    ...hostAttributes(context, task),
  };
  if (kind === "check") {
    const timeout = timeoutOf(context.workspace);
    return { macro: "package_script_test", name, attrs: { ...attrs, timeout } };
  }
  // Rules that know nothing of scripts find what the package.json points to as plain files.
  const isOnlyBuild =
    task.isExported &&
    kind === "build" &&
    !context
      .tasksOf(pkg)
      .some((other) => other !== task && other.isExported && other.kind === "build");
  const outputs = isOnlyBuild ? unbuiltEntryPoints(context.workspace, pkg) : [];
  const named = {
    out_dirs: outputs.filter((path) => path.endsWith("/")).map((path) => path.slice(0, -1)),
    outs: outputs.filter((path) => !path.endsWith("/")),
    all_outputs: outputs.length > 0 || undefined,
  };
  return { macro: "package_script", name, attrs: { ...attrs, ...named, ...PUBLIC } };
}

function labelsOf(from: Package, tasks: readonly Task[]): string[] {
  return tasks.map(({ pkg, name }) => labelOf(from, pkg, name));
}

/** A server runs in the source tree. One that watches builds its own package by itself. */
export function serverTarget(
  { tasksOf }: Context,
  libraries: Libraries,
  pkg: Package,
  script: string,
  name: string,
): Target {
  const generators = tasksOf(pkg).filter(
    ({ kind, isExported }) => kind === "generator" && isExported,
  );
  const outputs = /^(start|serve|preview)/.test(script) ? [":pkg"] : labelsOf(pkg, generators);
  const deps = [":inputs", ...outputs, ...labelsOf(pkg, libraries.buildsInto(pkg))];
  return { macro: "package_script_binary", name, attrs: { script, deps, tags: ["manual"] } };
}

export function deployTarget(libraries: Libraries, pkg: Package, name: string): Target {
  const deps = labelsOf(pkg, libraries.buildsInto(pkg));
  return { macro: "package_deploy", name, attrs: { package: ":pkg", deps, tags: ["manual"] } };
}
