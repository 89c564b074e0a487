// Reads from Bazel's build events what became of each target.
import * as fs from "node:fs";
import { fileURLToPath } from "node:url";

/** The parts of Bazel's build_event_stream.proto that are read here. */
interface BuildEvent {
  id: EventId;
  /** For a target that failed, these name the actions that caused it. */
  children?: EventId[];
  aborted?: { reason?: string };
  action?: Partial<Record<"stdout" | "stderr", EventFile>>;
  completed?: { success?: boolean };
  testResult?: { testActionOutput?: EventFile[] };
  testSummary?: { overallStatus?: string };
}

type EventId = Partial<
  Record<
    "targetCompleted" | "targetConfigured" | "testResult" | "testSummary",
    { label: string; aspect?: string }
  >
> & { actionCompleted?: { primaryOutput?: string } };

interface EventFile {
  name: string;
  uri?: string;
}

export interface TargetOutcome {
  /** It is undefined for a target that could not be built. */
  verdict?: "passed" | "failed" | "invalid";
  /** The number of test cases that ran, if the target is a test. */
  cases?: number;
  logs: string[];
}

function read(file: EventFile | undefined): string | undefined {
  const path = file?.uri?.startsWith("file:") ? fileURLToPath(file.uri) : "";
  return fs.existsSync(path) ? fs.readFileSync(path, "utf8") : undefined;
}

/** Call this at once: Bazel's next command removes the logs of actions. */
export function readOutcomes(lines: string): Map<string, TargetOutcome> {
  const events = lines
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line) as BuildEvent);
  const actionLogs = new Map<string | undefined, string>();
  for (const { id, action } of events) {
    const text = [read(action?.stdout), read(action?.stderr)].join("");
    if (text !== "") actionLogs.set(id.actionCompleted?.primaryOutput, text);
  }

  const outcomes = new Map<string, TargetOutcome>();
  for (const { id, children = [], aborted, completed, testResult, testSummary } of events) {
    const { label, aspect } =
      id.targetCompleted ?? id.targetConfigured ?? id.testResult ?? id.testSummary ?? {};
    if (label === undefined || aspect !== undefined) continue;
    const outcome = outcomes.get(label) ?? { logs: [] };
    outcomes.set(label, outcome);
    if (/^(ANALYSIS|LOADING)_FAILURE$/.test(aborted?.reason ?? "")) outcome.verdict = "invalid";
    if (completed?.success || aborted?.reason === "SKIPPED") outcome.verdict ??= "passed";
    if (testSummary && !/^(PASSED|FLAKY)$/.test(testSummary.overallStatus ?? ""))
      outcome.verdict = "failed";

    const [log, xml] = ["test.log", "test.xml"].map((wanted) =>
      read(testResult?.testActionOutput?.find(({ name }) => name === wanted)),
    );
    const causes = children.flatMap(({ actionCompleted }) => actionCompleted ?? []);
    const logs = [log, ...causes.map(({ primaryOutput }) => actionLogs.get(primaryOutput))];
    outcome.logs.push(...logs.filter((text) => text !== undefined));
    if (xml === undefined) continue;
    outcome.cases =
      (outcome.cases ?? 0) + (xml.match(/<testcase [^>]*>(?!<skipped)/g)?.length ?? 0);
  }
  return outcomes;
}
