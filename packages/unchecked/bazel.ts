// Asks Bazel about the workspace's checks and tools. The rules are in tools/lint/private.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readLines } from "../common/worker.ts";
import { executionRoot, type Bazel } from "../run-all/index.ts";
import { isInside, type TestCoverage, type ToolRun } from "./coverage.ts";

/** A tool that the workspace chose, for one kind of check. */
export interface Tool {
  name: string;
  kind: string;
  /** The names of the files that it is given. A `*` stands for any text. */
  patterns: string[];
  /** Exec paths of Node and of the checker's program. It is null for a user's own checker. */
  command: [string, string] | null;
  /** The arguments that every job of this tool has. */
  args: string[];
}

/** Starlark's ProbeInfo. */
interface Probe {
  excluded: string[];
  tools: Tool[];
}

/** Starlark's CoverageInfo. `checkedList` is the exec path of a file that lists what the tool examined. */
interface PlannedTest {
  label: string;
  runs: (Omit<ToolRun, "checked"> & { checkedList: string })[];
}

/** The lint and format tests that `bazel test //...` runs. */
const TESTS =
  'attr(check, "^(lint|format)$", kind("^verdict_test", //...)) - attr(tags, "[\\[ ]manual[,\\]]", //...)';

/** A test that does not suit this platform has neither provider. */
const DESCRIBE = `
def format(target):
    found = [info for name, info in providers(target).items() if name.endswith(("%CoverageInfo", "%ProbeInfo"))]
    return json.encode(found[0]) if found else ""
`;

/** Runs the checks that have a source in one of the folders, and builds the tools. `scratch` is for temporary files. */
export function runChecks(
  bazel: Bazel,
  probeLabel: string,
  folders: readonly string[],
  scratch: string,
): Probe & { tests: TestCoverage[] } {
  const ask = (command: string, ...args: string[]): string[] => {
    const { status, lines } = bazel(
      command,
      "--noshow_progress",
      "--ui_event_filters=-info",
      ...args,
    );
    if (status !== 0)
      throw new Error("Fix Bazel's errors above, which hide what the checks cover.");
    return lines;
  };
  const file = (name: string, text: string): string => {
    writeFileSync(join(scratch, name), text);
    return join(scratch, name);
  };

  const labels = [probeLabel, ...ask("query", "--output=label", TESTS)];
  const described = ask(
    "cquery",
    "--output=starlark",
    `--starlark:file=${file("describe.cquery", DESCRIBE)}`,
    `--query_file=${file("query", `config(set("${labels.join('" "')}"), target)`)}`,
  ).map((line) => JSON.parse(line) as Probe | PlannedTest);
  const [probe] = described.filter((info) => "tools" in info);
  if (!probe) throw new Error(`Bazel did not describe ${probeLabel}.`);
  const planned = described
    .filter((info) => "runs" in info)
    .filter(({ runs }) => runs.some(({ srcs }) => srcs.some((src) => isInside(src, folders))));

  const targets = [probeLabel, ...planned.map(({ label }) => label)];
  ask(
    "build",
    "--output_groups=checked",
    "--remote_download_outputs=toplevel",
    "--show_result=0",
    `--target_pattern_file=${file("targets", targets.join("\n"))}`,
  );
  const tests = planned.map(({ label, runs }) => ({
    label,
    runs: runs.map((run) => ({
      ...run,
      checked: readLines(join(executionRoot(), run.checkedList)),
    })),
  }));
  return { ...probe, tests };
}
