// Keeps what the workflows ran in the call of sync_test, so that deleting a workflow changes no target.
import { listIn, unique } from "../lists.ts";
import type { Package } from "../workspace/workspace.ts";
import { isPlainCall, plainCall, scriptOf, type Call } from "./calls.ts";
import type { CiRun } from "./ci.ts";
import { isRelease } from "./obstacles.ts";
import { releases } from "./purpose.ts";
import { parseLine } from "./shell.ts";
import { commandOf, isCall, keyOf, scriptId, type Sources, type Work } from "./task.ts";

/** The words in `ci_details` for the flags of a run. A variable is written as `$NAME`. */
const FLAGS = {
  before_builds: "isBeforeBuilds",
  diffed: "isDiffed",
  standalone: "isStandalone",
} as const;

/** `isInsisted` is true where `scripts` names the script, which overrides the reasons against a target. */
export type RecordedRun = CiRun & { isInsisted: boolean };

function textOf(work: Work): string {
  return isCall(work) && isPlainCall(work) ? work.script : commandOf(work);
}

/** Whether a script at the root only stands for the scripts of that name in the packages. */
function fansOutToItself({ scripts }: Sources, call: Call): boolean {
  const steps = call.pkg.folder === "" ? scripts.allSteps(scripts.stepsOf(call)) : [];
  return steps.some(({ calls }) =>
    calls.some(({ pkg, script }) => pkg !== call.pkg && script === call.script),
  );
}

function workIn({ scripts }: Sources, pkg: Package, text: string): Work | undefined {
  if (scriptOf(pkg, text) !== undefined) return plainCall(pkg, text);
  const step = scripts.stepOf(pkg, parseLine(text).commands[0] ?? [], []);
  return [step, ...step.calls].find((work) => commandOf(work) === text);
}

/** The work that an entry such as `test`, `//#knip` or `apps/web#pnpm run test --coverage` stands for. */
export function workOfEntry(sources: Sources, entry: string): Work[] {
  const { packages } = sources.workspace;
  const owner = packages.find((pkg) => entry.startsWith(scriptId(pkg, "")));
  if (owner) return [workIn(sources, owner, entry.slice(scriptId(owner, "").length)) ?? []].flat();
  return packages
    .flatMap((pkg) => workIn(sources, pkg, entry) ?? [])
    .filter((work) => isCall(work) && !fansOutToItself(sources, work));
}

/** The shortest entries for some work. An entry without a folder also covers later packages, and other work that it `mayCover`. */
function entriesFor(
  sources: Sources,
  works: readonly Work[],
  mayCover: (work: Work) => boolean = () => false,
): string[] {
  const byText = new Map<string, Work[]>();
  for (const work of works) listIn(byText, textOf(work)).push(work);
  return [...byText].flatMap(([text, group]) => {
    const keys = new Set(group.map(keyOf));
    const everywhere = workOfEntry(sources, text);
    const isEverywhere =
      group.some((work) => isCall(work) && work.pkg.folder !== "") &&
      everywhere.every((work) => keys.has(keyOf(work)) || mayCover(work));
    for (const work of isEverywhere ? everywhere : []) keys.delete(keyOf(work));
    const rest = group.filter((work) => keys.has(keyOf(work)));
    return unique(
      isEverywhere ? [text] : [],
      rest.map(({ pkg }) => scriptId(pkg, text)),
    );
  });
}

function detailsOf(run: CiRun): string[] {
  return [
    ...Object.entries(FLAGS).flatMap(([word, flag]) => (run[flag] ? word : [])),
    ...run.variables.toSorted().map((name) => `$${name}`),
  ];
}

function runOf(work: Work, details: readonly string[]): CiRun {
  return {
    work,
    variables: details.filter((word) => word.startsWith("$")).map((word) => word.slice(1)),
    isBeforeBuilds: details.includes("before_builds"),
    isDiffed: details.includes("diffed"),
    isStandalone: details.includes("standalone"),
  };
}

function merge(first: CiRun, second: CiRun): CiRun {
  return {
    work: first.work,
    variables: unique(first.variables, second.variables),
    isBeforeBuilds: first.isBeforeBuilds && second.isBeforeBuilds,
    isDiffed: first.isDiffed || second.isDiffed,
    isStandalone: first.isStandalone && second.isStandalone,
  };
}

function isInsisted({ settings, scripts }: Sources, work: Work): boolean {
  if (!isCall(work) || !isPlainCall(work)) return false;
  if (settings.list("scripts").includes(scriptId(work.pkg, work.script))) return true;
  // An entry such as `build` also covers later packages, and one of those may deploy as it builds.
  const releasesUnexpectedly =
    !releases(work.script, []) && scripts.allSteps(scripts.stepsOf(work)).some(isRelease);
  return settings.names("scripts", work.pkg, work.script) && !releasesUnexpectedly;
}

/** What the workflows run now, and what sync_test says that they once ran. The workflows have the last word. */
export function withRecordedRuns(sources: Sources, current: readonly CiRun[]): RecordedRun[] {
  const { settings } = sources;
  const runs = new Map<string, CiRun>();
  for (const run of current)
    runs.set(keyOf(run.work), merge(run, runs.get(keyOf(run.work)) ?? run));
  const stored = [
    ...settings.details,
    ...settings.list("scripts").map((entry) => [entry, []] as const),
  ];
  for (const [entry, details] of stored) {
    for (const work of workOfEntry(sources, entry)) {
      const isListed =
        !isCall(work) || !isPlainCall(work) || settings.names("scripts", work.pkg, work.script);
      if (isListed && !runs.has(keyOf(work))) runs.set(keyOf(work), runOf(work, details));
    }
  }
  return [...runs]
    .sort(([first], [second]) => (first < second ? -1 : 1))
    .map(([, run]) => ({ ...run, isInsisted: isInsisted(sources, run.work) }));
}

/** Adds entries for some scripts to a list of sync_test, and drops only the entries whose script is gone. */
export function extendList(
  sources: Sources,
  list: "scripts" | "manual",
  calls: readonly Call[],
): string[] {
  const { settings, workspace } = sources;
  const exists = (entry: string): boolean =>
    workspace.packages.some(
      (pkg) => scriptOf(pkg, entry.replace(scriptId(pkg, ""), "")) !== undefined,
    );
  const kept = settings.list(list).filter(exists);
  const listed = new Set(kept.flatMap((entry) => workOfEntry(sources, entry)).map(keyOf));
  const wanted = new Set(calls.map(keyOf));
  const isNew = (entry: string): boolean =>
    workOfEntry(sources, entry).some((work) => wanted.has(keyOf(work)) && !listed.has(keyOf(work)));
  // `manual` has no effect on a script that CI runs, so `lint` may stand there although CI runs the root's.
  const mayCover = ({ pkg }: Work): boolean => list === "manual" && pkg.folder === "";
  return unique(kept, entriesFor(sources, calls, mayCover).filter(isNew)).sort();
}

/** The value of `ci_details`. It has the runs that `scripts` cannot describe by a name alone. */
export function detailsToRecord(sources: Sources, runs: readonly CiRun[]): Map<string, string[]> {
  const byDetails = new Map<string, Work[]>();
  for (const run of runs) {
    const [{ work }, details] = [run, detailsOf(run)];
    if (details.length > 0 || !isCall(work) || !isPlainCall(work))
      listIn(byDetails, details.join(" ")).push(work);
  }
  const entries = [...byDetails].flatMap(([details, works]) =>
    entriesFor(sources, works).map((entry): [string, string[]] => [
      entry,
      details.split(" ").filter(Boolean),
    ]),
  );
  return new Map(entries.sort(([first], [second]) => (first < second ? -1 : 1)));
}
