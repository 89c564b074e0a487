import type { Change } from "./changes.ts";
import type { Omission } from "./errors.ts";
import type { Init } from "./init.ts";
import { listIn } from "./lists.ts";
import { describeDiagrams } from "./plan/diagrams.ts";
import type { Plan } from "./plan/plan.ts";
import { scriptOf } from "./tasks/calls.ts";
import { looksLikeCheck } from "./tasks/purpose.ts";
import { scriptId, type Task } from "./tasks/task.ts";
import { nameOf } from "./workspace/paths.ts";
import type { Package } from "./workspace/workspace.ts";

const FAST_PATHS = {
  ts_project: "as a ts_project",
  types: "as a tsc_test",
  vitest: "as vitest_test",
  checks: "as attached checks",
};

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** A paragraph with a title, or nothing if it has no lines. */
function titled(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [title, ...lines] : [];
}

/** Things that have the same reason are listed together, with the reason below them. */
function listByReason(omissions: readonly Omission[]): string[] {
  const byReason = new Map<string, string[]>();
  for (const { what, why } of omissions) listIn(byReason, why).push(`  - ${what}`);
  return [...byReason].flatMap(([why, group]) => [...new Set(group), `      ${why}`]);
}

/** The scripts and files that no target covers. */
export function describeOmissions(omissions: readonly Omission[], { accounts }: Plan): string[] {
  const scripts = accounts.flatMap(({ pkg, script, reason }) =>
    reason &&
    !reason.isCovered &&
    (script === "build" || looksLikeCheck(script, scriptOf(pkg, script) ?? ""))
      ? {
          what: `the script ${scriptId(pkg, script)}`,
          why: `${reason.why} To give it a target, add it to \`scripts\` of sync_test.`,
        }
      : [],
  );
  return titled("Left out:", listByReason([...scripts, ...omissions]));
}

function describeTasks(tasks: readonly Task[], { tasks: planned }: Plan): string {
  const labels = tasks.flatMap((task) => planned.get(task)?.label ?? []);
  const more = labels.length > 4 ? ` and ${labels.length - 3} more` : "";
  return `${(more ? labels.slice(0, 3) : labels).join(", ")}${more}`;
}

/** The scripts that `//...` leaves out. */
export function describeManual({ ci }: Plan): string[] {
  const byScript = new Map<string, Package[]>();
  for (const { call } of ci.manual) listIn(byScript, call.script).push(call.pkg);
  const lines = [...byScript].flatMap(([script, packages]) =>
    packages.length > 3
      ? `  - ${script}, in ${count(packages.length, "package")}`
      : packages.map((pkg) => `  - ${scriptId(pkg, script)}`),
  );
  return titled(
    "CI does not run these scripts by themselves, so their targets are tagged `manual` and `//...` skips them.\n" +
      "To include a script, add it to `scripts` of sync_test:",
    lines.sort(),
  );
}

/** What the user must know about the variables that the targets inherit. */
export function describeVariables(plan: Plan): string[][] {
  const { secrets, variables } = plan.ci;
  const usersOf = (name: string): Task[] =>
    [...plan.tasks.keys()].filter(({ env }) => env.includes(name));
  const loose =
    "Turborepo's loose mode gives every variable to every task, which Bazel cannot do. A target gets the\n" +
    "variables that turbo.json or a workflow names, and those that its code reads from `process.env` by name.";
  return [
    titled(
      "These variables contain secrets. Bazel would store their values in its caches, so the targets that get\n" +
        "them are tagged `no-cache`, and run again in every fresh checkout:",
      secrets.map((name) => `  - ${name}: ${describeTasks(usersOf(name), plan)}`),
    ),
    titled(
      "The targets inherit these variables from the shell that runs Bazel. Set them in your new workflow too:",
      variables.length > 0 ? [`  ${variables.join(", ")}`] : [],
    ),
    plan.context.turbo.isLoose ? [loose] : [],
  ];
}

/** The account of CI's steps. Unless it `isFull`, only the steps that are not covered are listed. */
export function describeSteps(plan: Plan, isFull: boolean): string[][] {
  const { steps, notCovered, otherWorkflows } = plan.ci;
  const covered = steps.flatMap((step) =>
    step.group === "covered"
      ? [
          [
            `  - ${step.line}`,
            `      ${describeTasks(step.tasks, plan) || "It needs no target of its own."}`,
          ],
        ]
      : [],
  );
  const setup = steps.flatMap(({ group, line }) => (group === "setup" ? `  - ${line}` : []));
  const gaps = steps.flatMap((step) =>
    step.group === "not covered" ? { what: step.line, why: step.why } : [],
  );
  const deleted = notCovered
    .filter((line) => !gaps.some(({ what }) => what === line))
    .map((what) => ({
      what,
      why: "Its workflow was deleted. Remove it from `not_covered` of sync_test once it runs elsewhere.",
    }));
  const total = `Steps of CI: ${covered.length} covered by targets, ${setup.length} to set up the machine, ${gaps.length} not covered.`;
  const others = `These workflows run for neither pull requests nor pushes, and are not counted: ${otherWorkflows.join(", ")}.`;
  const none =
    "No GitHub workflow runs for pull requests or pushes, so `sync_test` and the names of the scripts decide what runs.";
  return [
    [steps.length > 0 ? total : none, ...(otherWorkflows.length > 0 ? [others] : [])],
    isFull ? titled("Covered:", covered.flat()) : [],
    isFull ? titled("Set up the machine:", setup) : [],
    titled("Not covered. Keep these in your CI:", listByReason([...gaps, ...deleted])),
  ];
}

export function describeRemovals(removals: readonly string[]): string[] {
  return removals.length > 0
    ? [
        "These targets and attributes are removed. If you wrote one, put it where it now belongs:",
        ...removals,
      ]
    : [];
}

export function describeFiles(verb: string, changes: readonly Change[]): string {
  const isBuildFile = ({ path }: Change): boolean => nameOf(path).startsWith("BUILD");
  const builds = changes.filter(isBuildFile);
  const others = changes.filter((change) => builds.length <= 5 || !isBuildFile(change));
  const names = [
    ...others.map(({ path }) => path),
    ...(builds.length > 5 ? [count(builds.length, "BUILD file")] : []),
  ];
  return changes.length > 0 ? `${verb} ${names.join(", ")}.` : "The Bazel files are up to date.";
}

/** A line for every script: its targets and how they run, or why it has none. */
export function describeScripts({ accounts, tasks }: Plan): string[] {
  const how = new Map(
    [...tasks].map(([{ isPlain, isManual, command }, { label, fastPath }]) => [
      label,
      (fastPath ? FAST_PATHS[fastPath.kind] : isPlain ? "as written" : `as \`${command}\``) +
        (isManual ? ", tagged manual" : ""),
    ]),
  );
  const rows = [
    ...accounts.map(({ pkg, script, labels, reason }) => [
      scriptId(pkg, script),
      reason
        ? `No target. ${reason.why}`
        : labels.map((label) => `${label}, ${how.get(label) ?? "for `bazel run`"}`).join("; "),
    ]),
    ...[...tasks].flatMap(([{ script }, { label }]) =>
      script === undefined ? [["a command", `${label}, ${how.get(label)}`]] : [],
    ),
  ];
  const width = Math.max(0, ...rows.map(([id = ""]) => id.length));
  return rows.map(([id = "", text]) => `${id.padEnd(width)}  ${text}`);
}

export function describeWorkspace({ workspace, plan, engine, engineReason, node }: Init): string[] {
  const ofKind = (kind: string): string => {
    const tasks = [...plan.tasks].filter(([task]) => task.kind === kind);
    const fast = tasks.filter(([, { fastPath }]) => fastPath).length;
    return fast > 0
      ? `${tasks.length}, ${fast} of them on a fast path`
      : String(tasks.length || "none");
  };
  const rows = {
    Engine: engineReason === undefined ? engine : `${engine}, because ${engineReason}`,
    Node: node,
    Generators: ofKind("generator"),
    Builds: ofKind("build"),
    Checks: ofKind("check"),
    Diagrams: describeDiagrams(plan.context),
  };
  const below = workspace.packages.length - 1;
  return [
    `Found ${below > 0 ? `a pnpm workspace with ${count(below, "package")}` : "a single package"} in ${workspace.path}.`,
    ...Object.entries(rows).flatMap(([name, text]) =>
      text === undefined ? [] : `  ${`${name}:`.padEnd(13)}${text}`,
    ),
  ];
}
