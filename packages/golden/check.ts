import { extname, join, relative } from "node:path";
import { writeAtomically } from "../common/files.ts";
import { junitXml } from "../common/junit.ts";
import {
  comparePairs,
  describeEntries,
  printable,
  type Entry,
  type Outcome,
  type PathPair,
} from "../image-diff/index.ts";
import { compareAnyPicture } from "./documents.ts";
import { findPairs, isPicture } from "./pairs.ts";
import type { CheckRequest } from "./request.ts";

const NAMED_SOURCES = 5;

interface TestEnvironment {
  /** The folder for undeclared test outputs, which Bazel keeps beside the log. */
  outputs?: string;
  junit?: string;
}

/** Runs a golden test, and keeps what explains a failure. */
export async function check(
  request: CheckRequest,
  { outputs, junit }: TestEnvironment,
): Promise<{ passed: boolean; log: string }> {
  if (request.notComparable) {
    const cases = [{ name: request.golden, skipped: request.notComparable }];
    if (junit !== undefined) writeAtomically(junit, junitXml(request.label, cases));
    return { passed: true, log: `skipped ${printable(request.golden)}: ${request.notComparable}` };
  }
  const { pairs, skipped } = findPairs(request, ".");
  const entries = await comparePairs(pairs, {
    ...request.tolerance,
    title: request.label,
    junit,
    compare,
  });
  const failed = pairs.filter((_, index) => entries[index]?.status !== "equal");
  const log = [
    describeEntries(entries),
    ...skipped.map((path) => `not a picture, so not compared: ${printable(path)}`),
  ];
  if (failed.length > 0) {
    log.push(origin(request));
    if (outputs !== undefined) log.push("", await writeFailureOutputs(failed, request, outputs));
    log.push("", advice(entries), "", `  ${request.updateCommand}`, "");
  }
  return { passed: failed.length === 0, log: log.join("\n") };
}

async function compare(pair: PathPair, compareImages: () => Promise<Outcome>): Promise<Outcome> {
  const outcome = await compareAnyPicture(pair, compareImages);
  const { entry } = outcome;
  if (entry.status === "added") entry.message = "the golden does not exist yet";
  if (entry.status === "removed") entry.message = "nothing is made for this golden any more";
  return outcome;
}

/** Compares the failed pairs again to draw their diffs, so that a passing test spends no time on drawing. */
async function writeFailureOutputs(
  failed: readonly PathPair[],
  request: CheckRequest,
  outputs: string,
): Promise<string> {
  const { golden, label } = request;
  const kept = new Set<string>();
  await comparePairs(failed, {
    ...request.tolerance,
    compare,
    title: label,
    report: join(outputs, "report.html"),
    onOutcome: (outcome) => {
      const { name } = outcome.entry;
      for (const side of ["expected", "actual", "diff"] as const) {
        const bytes = outcome[side]?.bytes;
        if (!bytes) continue;
        const extension = side === "diff" ? ".png" : extname(name);
        const inFolder = relative(golden, name) + (side === "diff" ? ".diff.png" : "");
        const [top, below] = isPicture(golden) ? [side + extension, ""] : [`${side}/`, inFolder];
        writeAtomically(join(outputs, top, below), bytes);
        kept.add(top);
      }
    },
  });
  const target = label.replace(/^@+/, "external/").replace(/\/\/|:/g, "/");
  // A workspace may rename its link to the logs, or have none, so Bazel is asked for the folder.
  const folder = join("$(bazel info bazel-testlogs)", target, "test.outputs");
  return `Kept in ${folder} (Bazel 7 may zip them):\n  ${["report.html", ...kept].join("  ")}`;
}

function origin({ actualLabel, sources }: CheckRequest): string {
  const named = sources.slice(0, NAMED_SOURCES).map(printable).join(", ");
  const more = sources.length > NAMED_SOURCES ? ` and ${sources.length - NAMED_SOURCES} more` : "";
  return `Compared with ${actualLabel}${named && `, made from ${named}${more}`}`;
}

function advice(entries: readonly Entry[]): string {
  const statuses = new Set(entries.map(({ status }) => status));
  if (statuses.has("error")) return "Fix the file named above. To write the golden afresh, run:";
  if (statuses.has("changed") || statuses.has("removed")) return "If the change is intended, run:";
  return "To create the golden, run:";
}
