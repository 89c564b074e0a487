// Puts generators and builds before the tasks that need them, and adds what turbo.json declares.
import { listIn } from "../lists.ts";
import { joinPath } from "../workspace/paths.ts";
import type { Package } from "../workspace/workspace.ts";
import { kindOf } from "./purpose.ts";
import type { Sources } from "./select.ts";
import type { Task } from "./task.ts";

/** Bazel or pnpm set these, and a script must get their values. */
const NOT_INHERITED =
  /^(!.*|CI|HOME|PATH|PWD|TMPDIR|npm_\w+|TURBO_\w+|NX_\w+|(GITHUB|GH|NPM|NODE_AUTH)_TOKEN)$/;

/** Bazel passes variables by their whole names, so a pattern stands for the names that the files hold. */
function variableNames(
  { workspace }: Sources,
  pkg: Package,
  patterns: readonly string[],
): string[] {
  const names = patterns.flatMap((pattern) => {
    if (!/^\w+\*$/.test(pattern)) return pattern;
    const name = new RegExp(`\\b${pattern.slice(0, -1)}\\w+`, "g");
    return pkg.files
      .filter((file) => /\.([cm]?[jt]sx?|vue|svelte|astro|json|html)$/.test(file))
      .flatMap((file) => workspace.read(file).match(name) ?? []);
  });
  return [...new Set(names)]
    .filter((name) => /^\w+$/.test(name) && !NOT_INHERITED.test(name))
    .sort();
}

function addDeclared(sources: Sources, task: Task): void {
  const { turbo } = sources;
  const declared = turbo.task(task.pkg, task.script ?? "");
  const own = (declared?.inputs ?? []).map((input) =>
    input.startsWith("$TURBO_ROOT$/")
      ? input.slice("$TURBO_ROOT$/".length)
      : /^[$!]/.test(input)
        ? "!"
        : joinPath(task.pkg.folder, input),
  );
  task.inputs = own
    .filter((input) => !input.startsWith("!"))
    .map((input) => joinPath(input.replace(/[^/]*[*{].*/, "")));
  task.env = variableNames(sources, task.pkg, [
    ...task.env,
    ...turbo.env,
    ...(declared?.env ?? []),
    ...(declared?.passThroughEnv ?? []),
  ]);
}

/** The generators and builds of one package that its other tasks and its importers need. */
function exportedTasks(
  { references, turbo }: Sources,
  tasks: readonly Task[],
  hasWorkflow: boolean,
): Task[] {
  const [build] = tasks.filter(({ script }) => script === "build");
  return tasks.filter((task) => {
    const { pkg, script = "", kind, origins } = task;
    if (kind === "check" || task !== tasks.find((other) => other.script === script)) return false;
    if (origins.has("install") || task === build) return true;
    if (turbo.task(pkg, script)) return false;
    if (kind === "build") return !build || origins.has("root build");
    // Workflows that never run a generator before other tasks show that those do without it.
    return (
      !hasWorkflow ||
      origins.has("workflow setup") ||
      origins.has("root build") ||
      references.needsGeneratedFiles(pkg)
    );
  });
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

/** Fills in `after`, `isExported`, `inputs` and `env`. Each package's tasks have their plain ones first. */
export function orderTasks(sources: Sources, byPackage: ReadonlyMap<Package, Task[]>): void {
  const { turbo } = sources;
  const all = [...byPackage.values()].flat();
  const declared = new Map<Task, Task[]>();
  for (const task of all) {
    addDeclared(sources, task);
    for (const [pkg, script] of turbo.before(task.pkg, task.script ?? "")) {
      const earlier = byPackage.get(pkg)?.find((one) => one.script === script);
      const writes = turbo
        .task(pkg, script)
        ?.outputs.some((output) => !/cache|coverage|\.json$/.test(output));
      // A check that comes first changes nothing for the later task, unless it writes files.
      if (!earlier || (kindOf(script) === "check" && !writes)) continue;
      if (earlier.kind === "check") earlier.kind = "build";
      listIn(declared, task).push(earlier);
    }
  }
  const hasWorkflow = all.some(({ origins }) => origins.has("workflow"));
  for (const tasks of byPackage.values()) {
    const exported = exportedTasks(sources, tasks, hasWorkflow);
    for (const task of exported) task.isExported = true;
    for (const task of tasks) {
      const isDeclared = turbo.task(task.pkg, task.script ?? "") !== undefined;
      const implied = exported.filter(
        (one) => stageOf(one) < stageOf(task) && (!isDeclared || one.kind === "generator"),
      );
      task.after = [...implied, ...(declared.get(task) ?? [])];
    }
  }
  // A task sees what all the earlier ones wrote, and not only the last of them.
  const closures = all.map((task) => {
    const earlier = new Set(task.after);
    for (const one of earlier) {
      for (const next of one.after)
        if (one.pkg === task.pkg || next.pkg === one.pkg) earlier.add(next);
    }
    return [...earlier].filter((one) => one !== task);
  });
  all.forEach((task, index) => (task.after = closures[index] ?? []));
  for (const task of all) {
    for (const earlier of task.after)
      earlier.isExported ||=
        earlier.pkg !== task.pkg
          ? [...task.pkg.links.values()].includes(earlier.pkg)
          : task.isExported;
  }
}
