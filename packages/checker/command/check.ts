import { join } from "node:path";
import {
  runCommand,
  toOutcomes,
  unreadable,
  withFixes,
  type CommandResult,
} from "../core/command.ts";
import { scrub } from "../core/explain.ts";
import type { Command, Job } from "../core/job.ts";
import type { FileOutcome, Finding, ToolFolder } from "../core/outcome.ts";
import { readSarif } from "./read-sarif.ts";

/** Runs the executable of a user's `checker` target. */
export function check(job: Job, { root, execRoot }: ToolFolder): Promise<FileOutcome[]> {
  const { command, srcs } = job;
  if (!command) throw new Error("--executable is missing");
  const executable = join(execRoot, command.executable);
  const paths = srcs.map((path) => (path.startsWith("-") ? `./${path}` : path));
  // Unless BAZEL_BINDIR is ".", a js_binary of aspect_rules_js leaves the working directory or refuses to start.
  const env = { BAZEL_BINDIR: ".", RUNFILES_DIR: `${executable}.runfiles` };
  const run = (args: string[]): CommandResult =>
    runCommand([executable, ...command.args, ...args, ...paths], root, env);
  const lint = (): Finding[] => findings(command, run([]), job, root);

  const outcomes = toOutcomes(srcs, lint());
  const { fixArgs } = command;
  if (!fixArgs) return Promise.resolve(outcomes);
  return Promise.resolve(
    withFixes(outcomes, job, root, () => {
      // Tools differ in what they print and return when they fix, so a plain run says what remains.
      run(fixArgs);
      return lint();
    }),
  );
}

function findings(command: Command, result: CommandResult, job: Job, root: string): Finding[] {
  const { status, output } = result;
  const { srcs } = job;
  if (command.report === "text")
    return output || status !== 0 ? [wholeOutput(command, result, srcs, root)] : [];

  const found = readSarif(result.stdout, root, srcs[0] ?? "");
  if (!found || (status !== 0 && found.length === 0)) throw unreadable(result, job);
  const isExplained = status === 0 || found.some(({ severity }) => severity === "error");
  return isExplained
    ? found
    : [...found, wholeOutput(command, { ...result, output: "" }, srcs, root)];
}

/** Output in a form that is unknown here becomes one finding, in the first file that it mentions. */
function wholeOutput(
  command: Command,
  result: CommandResult,
  srcs: string[],
  root: string,
): Finding {
  const output = scrub(result.output, root);
  return {
    path: srcs.find((path) => output.includes(path)) ?? srcs[0] ?? "",
    line: 1,
    column: 1,
    severity: result.status === 0 ? "note" : "error",
    rule: command.title,
    message: `${command.title} ended with exit code ${result.status}.`,
    detail: output || undefined,
  };
}
