import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** What became of one target. */
export interface Outcome {
  /** A test that ran is `passed` or `failed`. Any target that did not build is `broken`. */
  status: "built" | "broken" | "passed" | "failed";
  /** A test's log, or the output of the actions that broke the target. */
  log: string;
  /** Whether a test's result came from a cache. */
  cached: boolean;
}

interface FileReference {
  name: string;
  uri?: string;
}

interface EventId {
  actionCompleted?: { primaryOutput: string };
  targetCompleted?: { label: string };
  targetConfigured?: { label: string };
  testResult?: { label: string };
}

/** The parts of Bazel's build_event_stream.proto that are read here. */
interface BuildEvent {
  id: EventId;
  children?: EventId[];
  aborted?: { description?: string };
  action?: { stdout?: FileReference; stderr?: FileReference };
  completed?: { success?: boolean };
  testResult?: {
    status: string;
    cachedLocally?: boolean;
    executionInfo?: { cachedRemotely?: boolean };
    testActionOutput?: FileReference[];
  };
}

function contentOf(file: FileReference | undefined): string {
  const path = file?.uri?.startsWith("file:") ? fileURLToPath(file.uri) : "";
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

/** Reads a --build_event_json_file. Call it before the next command, which replaces the logs. */
export function readOutcomes(file: string): Record<string, Outcome> {
  const lines = existsSync(file) ? readFileSync(file, "utf8").split("\n").filter(Boolean) : [];
  const events = lines.map((line) => JSON.parse(line) as BuildEvent);
  const outputOf = ({ actionCompleted }: EventId): string => {
    const { action } =
      events.find(
        ({ id }) => id.actionCompleted?.primaryOutput === actionCompleted?.primaryOutput,
      ) ?? {};
    return contentOf(action?.stdout) + contentOf(action?.stderr);
  };

  const outcomes: Record<string, Outcome> = {};
  for (const { id, children = [], completed, aborted } of events) {
    const label = id.targetCompleted?.label ?? (aborted && id.targetConfigured?.label);
    if (label === undefined) continue;
    const log = children.map(outputOf).join("") + (aborted?.description ?? "");
    outcomes[label] = { status: completed?.success ? "built" : "broken", log, cached: false };
  }
  for (const { id, testResult: result } of events) {
    if (id.testResult === undefined || result === undefined) continue;
    // A test with shards has failed if any one shard has.
    if (outcomes[id.testResult.label]?.status === "failed") continue;
    outcomes[id.testResult.label] = {
      status: result.status === "PASSED" ? "passed" : "failed",
      log: contentOf(result.testActionOutput?.find(({ name }) => name === "test.log")),
      cached: result.cachedLocally ?? result.executionInfo?.cachedRemotely ?? false,
    };
  }
  return outcomes;
}
