// The program behind @rules_tsmono//:copy_outputs:
//   copy-main.js ASPECT [--bazel-flag=value...] [target pattern...]
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { removePath } from "../common/private-folders.ts";
import { callersBazel, callersEnvironment, executionRoot, type Bazel } from "../run-all/index.ts";
import { copyOutputs, describeCopy } from "./copy.ts";
import { builtLists } from "./events.ts";
import { readOutputs } from "./outputs.ts";

const BUILDS = 'kind("^(script_action|ts_project) rule", //...)';

function query(bazel: Bazel, expression: string): string[] {
  const { status, lines } = bazel("query", "--noshow_progress", "--output=label", expression);
  if (status !== 0) throw new Error("Bazel could not list the builds.");
  return lines;
}

function main([aspect = "", ...args]: string[], scratch: string): number {
  const env = callersEnvironment(process.env);
  const { BUILD_WORKING_DIRECTORY: cwd, BUILD_WORKSPACE_DIRECTORY: workspace } = env;
  if (!cwd || !workspace)
    throw new Error("Start this with: bazel run @rules_tsmono//:copy_outputs");
  const bazel = callersBazel(cwd, env);
  const asked = args.filter((arg) => !arg.startsWith("--"));
  // Asking for the builds by name avoids fetching the tools of all other targets.
  const all = asked.length > 0 ? undefined : new Set(query(bazel, BUILDS));
  const patterns = all
    ? query(bazel, `${BUILDS} - attr(tags, "[\\[ ]manual[,\\]]", //...)`)
    : asked;

  const [targets, events] = [join(scratch, "targets"), join(scratch, "events.json")];
  fs.writeFileSync(targets, patterns.join("\n"));
  fs.writeFileSync(events, "");
  const { status } = bazel(
    "build",
    `--aspects=${aspect}`,
    "--output_groups=tsmono_build_outputs",
    "--keep_going",
    "--norun_validations",
    "--remote_download_outputs=toplevel",
    "--show_result=0",
    "--skip_incompatible_explicit_targets",
    `--build_event_json_file=${events}`,
    `--target_pattern_file=${targets}`,
    ...args.filter((arg) => arg.startsWith("--")),
  );
  const outputs = readOutputs(executionRoot(), builtLists(fs.readFileSync(events, "utf8")));
  console.log(describeCopy(copyOutputs(workspace, outputs, (label) => all?.has(label) === false)));
  if (status === 0) return 0;
  console.error(
    "Not everything was built: see Bazel's errors above. Those outputs stay as they were.",
  );
  return 1;
}

const scratch = fs.mkdtempSync(join(tmpdir(), "tsmono-copy-"));
try {
  process.exitCode = main(process.argv.slice(2), scratch);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
} finally {
  removePath(scratch);
}
