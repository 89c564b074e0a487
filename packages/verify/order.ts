import type { PlannedTask } from "../adopt/index.ts";

/**
 * Sorts tasks so that each follows the builds that it depends on, and completes each task's `after`
 * with all of them, direct or not. `seesOutputsOf` finds the builds that a BUILD file adds to the plan.
 */
export function inDependencyOrder(
  tasks: readonly PlannedTask[],
  seesOutputsOf: (label: string, build: PlannedTask) => boolean,
): PlannedTask[] {
  const builds = tasks.filter(({ kind }) => kind !== "check");
  const byLabel = new Map(tasks.map((task) => [task.label, task]));
  const started = new Set<string>();
  const sorted = new Map<string, PlannedTask>();
  const visit = (label: string): void => {
    const task = byLabel.get(label);
    if (!task || started.has(label)) return;
    started.add(label);
    const seen = builds.filter((build) => seesOutputsOf(label, build)).map((build) => build.label);
    const direct = [...task.after, ...seen];
    direct.forEach(visit);
    // A build that is not sorted yet is this task itself, or would close a cycle.
    const earlier = direct.flatMap((build) => sorted.get(build) ?? []);
    // A generator's target waits for builds, but a check that runs before any build must not see those.
    const indirect = ({ kind, after }: PlannedTask): string[] =>
      task.isBeforeBuilds && kind === "generator"
        ? after.filter((other) => byLabel.get(other)?.kind !== "build")
        : after;
    const after = new Set(earlier.flatMap((build) => [...indirect(build), build.label]));
    sorted.set(label, { ...task, after: [...after] });
  };
  for (const { label } of tasks) visit(label);
  return [...sorted.values()];
}
