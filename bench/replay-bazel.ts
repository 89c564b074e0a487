// Runs one commit of a replay under Bazel, on the BUILD files that `init` wrote for it.
import * as fs from "node:fs";
import { join } from "node:path";
import { BAZEL, timed, type Timed } from "./harness.ts";
import type { Checkout } from "./replay-checkout.ts";
import type { SideResult } from "./replay-report.ts";

/** Bazel's exit codes for success, for a failed build and for a failed test. */
const HAS_RUN = [0, 1, 3];

/** The parts of Bazel's build_event_stream.proto that are read here. */
interface BuildEvent {
  id: Record<string, { label?: string } | undefined>;
  aborted?: { reason?: string };
  action?: { success?: boolean; type?: string; commandLine?: string[] };
  testResult?: {
    status: string;
    cachedLocally?: boolean;
    executionInfo?: { cachedRemotely?: boolean };
  };
}

/** Reads the BUILD file, since a query would fetch what the timed run is meant to fetch. */
export function hasTarget(checkout: Checkout, label: string): boolean {
  const [folder = "", name] = label.slice("//".length).split(":");
  const text = checkout.read(folder, "BUILD.bazel") || checkout.read(folder, "BUILD");
  // A task that is a suite of checks is a key of `suites` in workspace_package.
  return text.includes(`name = "${name}"`) || text.includes(`"${name}": [`);
}

/** Whether a target does the repository's own work. sync_test is timed, but it always runs. */
function isTask(label: string): boolean {
  return label.startsWith("//") && label !== "//:sync_test" && !label.includes("node_modules");
}

/** Actions that only write a launcher or copy a file are bookkeeping, and do not count. */
function hasRun({ action, testResult }: BuildEvent): boolean {
  if (testResult) return !testResult.cachedLocally && !testResult.executionInfo?.cachedRemotely;
  return action?.commandLine !== undefined && !action.type?.startsWith("Copy");
}

function hasFailed({ action, testResult }: BuildEvent): boolean {
  return testResult ? testResult.status !== "PASSED" : action !== undefined && !action.success;
}

/** Reads a --build_event_json_file. `isComplete` is false if some target could not even be analysed. */
export function readEvents(text: string): Omit<SideResult, "seconds"> & { isComplete: boolean } {
  const events = text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line) as BuildEvent);
  const labelsOf = (test: (event: BuildEvent) => boolean): string[] => {
    const labels = events.filter(test).flatMap(({ id }) => Object.values(id)[0]?.label ?? []);
    // A helper target, such as `build.run`, counts as its task. No task has a dot in its name.
    return [...new Set(labels.map((label) => label.replace(/(:[\w-]+)\.[\w.]+$/, "$1")))].sort();
  };
  return {
    ran: labelsOf(hasRun).filter(isTask),
    failed: labelsOf(hasFailed),
    isComplete: !events.some(({ aborted }) =>
      /^(LOADING|ANALYSIS)_FAILURE$/.test(aborted?.reason ?? ""),
    ),
  };
}

/** `scratch` keeps the disk cache. It throws if Bazel fails for another reason than a failed task. */
export async function runBazel(
  checkout: Checkout,
  labels: readonly string[],
  scratch: string,
  env: NodeJS.ProcessEnv,
): Promise<SideResult & Timed> {
  const events = join(scratch, "events.json");
  fs.writeFileSync(events, "");
  const args = [
    ...["test", "--keep_going", "--noshow_progress"],
    // An execution log would list every input of every action, which slows down the timed run.
    ...[`--build_event_json_file=${events}`, "--build_event_publish_all_actions"],
    ...[`--disk_cache=${join(scratch, "bazel-cache")}`, "--remote_cache=", "--remote_executor="],
    ...["//:sync_test", ...labels],
  ];
  const run = await timed(BAZEL, args, { cwd: checkout.folder, env, statuses: HAS_RUN });
  const { ran, failed, isComplete } = readEvents(fs.readFileSync(events, "utf8"));
  if (!isComplete || (run.status !== 0 && failed.length === 0))
    throw new Error(`Bazel could not run every target:\n${run.output.slice(-4000)}`);
  return { ...run, ran, failed };
}
