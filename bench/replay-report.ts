// Turns the results of a replay into text.
import type { Commit } from "./replay-checkout.ts";

/** What one side did for one commit. Turborepo's tasks are named by the labels of their targets. */
export interface SideResult {
  seconds: number;
  ran: string[];
  failed: string[];
}

export interface Comparison {
  bazel: SideResult;
  turborepo: SideResult;
  /** Turborepo's tasks that have a target, whether they ran or came from its cache. */
  labels: string[];
  /** Its tasks that have none, so that Bazel did less work. */
  withoutTarget: string[];
}

export type CommitResult = { commit: Commit } & (
  | ({ kind: "warm-up" | "measured" } & Comparison)
  /** A commit is skipped if it cannot be installed. It is broken if Bazel could not run it. */
  | { kind: "skipped" | "broken"; reason: string }
);

const packageOf = (label: string): string => label.slice(0, label.indexOf(":"));

/**
 * The targets that ran although Turborepo had no reason to. A target that is not itself a task,
 * such as the lint check behind `lint`, counts only if Turborepo ran nothing in its package.
 */
export function onlyUnderBazel({ bazel, turborepo, labels }: Comparison): string[] {
  const packages = turborepo.ran.map(packageOf);
  return bazel.ran.filter((label) =>
    labels.includes(label) ? !turborepo.ran.includes(label) : !packages.includes(packageOf(label)),
  );
}

function verdictsDiffer({ bazel, turborepo }: Comparison): boolean {
  return bazel.failed.length > 0 !== turborepo.failed.length > 0;
}

const time = (seconds: number): string => `${seconds.toFixed(1)} s`;
const title = ({ hash, subject }: Commit): string => `${hash.slice(0, 7)} ${subject}`;

export function describeCommit(result: CommitResult): string {
  if ("reason" in result) return `${title(result.commit)}\n  ${result.kind}: ${result.reason}`;
  const list = (heading: string, labels: readonly string[]): string[] =>
    labels.length > 0 ? [`  ${heading}: ${labels.join(" ")}`] : [];
  const side = (name: string, { seconds, ran, failed }: SideResult): string[] => [
    `  ${name} took ${time(seconds)}, and ran ${ran.join(" ") || "nothing"}`,
    ...list(`Failed under ${name}`, failed),
  ];
  return [
    title(result.commit) + (result.kind === "warm-up" ? " (fills the caches, not counted)" : ""),
    ...side("Turborepo", result.turborepo),
    ...side("Bazel", result.bazel),
    ...list("Ran only under Bazel", onlyUnderBazel(result)),
    ...list("Has no Bazel target", result.withoutTarget),
  ].join("\n");
}

/** The reasons why the totals do not compare the same work. */
export function warnings(results: readonly CommitResult[]): string[] {
  const measured = results.filter((result) => !("reason" in result) && result.kind === "measured");
  const about = (text: string, test: (result: CommitResult) => boolean): string[] => {
    const hashes = results.filter(test).map(({ commit }) => commit.hash.slice(0, 7));
    return hashes.length > 0 ? [`${text}: ${hashes.join(", ")}.`] : [];
  };
  return [
    ...(measured.length === 0 ? ["No commit was measured."] : []),
    ...about("Bazel could not run these commits", ({ kind }) => kind === "broken"),
    ...about(
      "Tasks failed on only one side",
      (result) => "bazel" in result && verdictsDiffer(result),
    ),
    ...about(
      "Bazel has no target for some of Turborepo's tasks",
      (result) => "bazel" in result && result.withoutTarget.length > 0,
    ),
  ];
}

/** A Markdown table with a row for each measured commit, and their total. */
export function replayTable(results: readonly CommitResult[]): string {
  const measured = results.flatMap((result) => (result.kind === "measured" ? result : []));
  const row = (name: string, rows: readonly Comparison[]): string[] => {
    const sum = (value: (comparison: Comparison) => number): number =>
      rows.reduce((total, comparison) => total + value(comparison), 0);
    const ours = sum(({ bazel }) => bazel.seconds);
    const peer = sum(({ turborepo }) => turborepo.seconds);
    const counts = [
      sum(({ bazel }) => bazel.ran.length),
      sum(({ turborepo }) => turborepo.ran.length),
      sum((comparison) => onlyUnderBazel(comparison).length),
    ];
    return [name, time(ours), time(peer), (ours / peer).toFixed(2), ...counts.map(String)];
  };
  const heads = ["Commit", "Bazel", "Turborepo", "Ratio", "Targets run", "Tasks run", "Only Bazel"];
  const lines = [
    heads,
    heads.map(() => "---"),
    ...measured.map((result) => row(result.commit.hash.slice(0, 7), [result])),
    ...(measured.length > 0 ? [row(`Total of ${measured.length}`, measured)] : []),
  ];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
