import type { Change } from "./changes.ts";
import type { Omission } from "./errors.ts";
import type { Init } from "./init.ts";
import { listIn } from "./lists.ts";
import type { Plan } from "./plan/plan.ts";
import { scriptOf } from "./tasks/calls.ts";
import { looksLikeCheck } from "./tasks/purpose.ts";
import { scriptId } from "./tasks/task.ts";
import { nameOf } from "./workspace/paths.ts";

const FAST_PATHS = {
  ts_project: "as a ts_project",
  types: "as a tsc_test",
  vitest: "as vitest_test",
  checks: "as attached checks",
};

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** What no target covers. Things that are left out for one reason are listed together. */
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
  const byReason = new Map<string, string[]>();
  for (const { what, why } of [...scripts, ...omissions]) listIn(byReason, why).push(`  - ${what}`);
  const lines = [...byReason].flatMap(([why, group]) => [...new Set(group), `      ${why}`]);
  return lines.length > 0 ? ["Left out:", ...lines] : [];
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
    [...tasks].map(([{ isPlain, command }, { label, fastPath }]) => [
      label,
      fastPath ? FAST_PATHS[fastPath.kind] : isPlain ? "as written" : `as \`${command}\``,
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
      script === undefined ? [["a workflow's command", `${label}, ${how.get(label)}`]] : [],
    ),
  ];
  const width = Math.max(0, ...rows.map(([id = ""]) => id.length));
  return rows.map(([id = "", text]) => `${id.padEnd(width)}  ${text}`);
}

function describeDiagrams({ diagrams, context }: Plan): string | undefined {
  const [files = 0, fences = 0] = (["files", "fences"] as const).map((key) =>
    diagrams.reduce((sum, one) => sum + one[key], 0),
  );
  const goldens = diagrams.flatMap((one) => one.goldens).length;
  if (files + fences === 0) return undefined;
  const found = `${count(files, "file")} and ${count(fences, "Markdown fence")}`;
  if (!context.settings.diagrams) return `${found}. To give them targets, run init with --diagrams`;
  return goldens === 0
    ? found
    : `${found}, with ${count(goldens, "golden")}. Run \`bazel run @rules_tsmono//:update\` once to redraw those`;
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
    Diagrams: describeDiagrams(plan),
  };
  const below = workspace.packages.length - 1;
  return [
    `Found ${below > 0 ? `a pnpm workspace with ${count(below, "package")}` : "a single package"} in ${workspace.path}.`,
    ...Object.entries(rows).flatMap(([name, text]) =>
      text === undefined ? [] : `  ${`${name}:`.padEnd(13)}${text}`,
    ),
  ];
}
