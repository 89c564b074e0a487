// The result of verify. `--json` prints these types as they are.
import { sample, type BazelRun, type Difference } from "./compare.ts";

export interface TaskResult {
  label: string;
  status: "agrees" | "differs" | "not reproducible" | "not compared";
  plain: "passed" | "failed" | "blocked";
  bazel: BazelRun["verdict"];
  differences: Difference[];
  /** All the paths, of which the messages name only a few. */
  missingInputs: string[];
  differingOutputs: string[];
  remedy?: string;
  /** The files that keep both logs of a task that failed on either side. */
  logs?: { plain: string; bazel: string };
}

export interface Report {
  readsCompared: boolean;
  notes: string[];
  tasks: TaskResult[];
  /** The tasks that an interrupted run did not get to. */
  unfinished: string[];
  /** The manual tasks that a wildcard matched, which were not run. */
  manual: string[];
  /** The steps of the workflows that have no target. */
  notCovered: string[];
}

export function exitCodeOf({ tasks, unfinished }: Report): number {
  if (unfinished.length > 0) return 2;
  return tasks.some(({ status }) => status === "differs" || status === "not compared") ? 1 : 0;
}

function describeTask({
  label,
  status,
  differences,
  differingOutputs,
  remedy,
  logs,
}: TaskResult): string[] {
  const logLines = logs ? [`  Without Bazel: ${logs.plain}`, `  Under Bazel:   ${logs.bazel}`] : [];
  switch (status) {
    case "agrees":
      return [];
    case "not reproducible":
      return [
        `${label} is not reproducible, so these outputs were not compared: ${sample(differingOutputs)}.`,
      ];
    case "not compared":
      return [
        `${label} was not compared, because it fails both with and without Bazel. ${remedy}`,
        ...logLines,
      ];
    case "differs":
      return [
        `${label} differs. ${differences.map(({ message }) => message).join(" ")} ${remedy}`,
        ...logLines,
      ];
  }
}

function describeCounts({ tasks, unfinished }: Report): string {
  const count = (wanted: TaskResult["status"]): number =>
    tasks.filter(({ status }) => status === wanted).length;
  const others = Object.entries({
    "Not reproducible": count("not reproducible"),
    Different: count("differs"),
    "Not compared": count("not compared"),
    "Not run, because verify was interrupted": unfinished.length,
  });
  return [
    `Tasks that agree with their scripts: ${count("agrees")} of ${tasks.length + unfinished.length}.`,
    ...others.filter(([, number]) => number > 0).map(([name, number]) => `${name}: ${number}.`),
  ].join(" ");
}

/** The report as text. It ends with the counts, and with what the counts do not include. */
export function describe(report: Report): string {
  const { notes, tasks, manual, notCovered } = report;
  const isBlocked = ({ status, plain, bazel }: TaskResult): boolean =>
    status === "not compared" && (plain === "blocked" || bazel === "blocked");
  const blocked = tasks.filter(isBlocked).map(({ label }) => label);
  const linesFor = (wanted: TaskResult["status"]): string[] =>
    tasks.filter((task) => task.status === wanted && !isBlocked(task)).flatMap(describeTask);
  return [
    ...notes,
    ...linesFor("not reproducible"),
    ...linesFor("not compared"),
    ...linesFor("differs"),
    blocked.length > 0 &&
      `Not compared, because a build that they need failed: ${sample(blocked)}.`,
    describeCounts(report),
    manual.length > 0 && `Manual tasks run only if you name them: ${sample(manual)}.`,
    notCovered.length > 0 && "No target covers these steps, so keep them in your CI:",
    ...notCovered.map((step) => `  ${step}`),
  ]
    .filter(Boolean)
    .join("\n");
}
