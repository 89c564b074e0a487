// Usage: main.js PROBE_LABEL [FOLDER...]
// Lists the files that a chosen tool would check and that no check covers. Exits with 1 if there are any.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { removePath } from "../common/private-folders.ts";
import { callersBazel, callersEnvironment, executionRoot } from "../run-all/index.ts";
import { filesTakenBy } from "./ask-tool.ts";
import { runChecks } from "./bazel.ts";
import { isInside, summarize, uncovered } from "./coverage.ts";

const USAGE = "Usage: bazel run @rules_tsmono//:unchecked [-- FOLDER...]";

/** The files that Git tracks, and the new files that it does not ignore. */
function sourceFiles(workspace: string): string[] {
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const git = spawnSync("git", args, { cwd: workspace, encoding: "utf8", maxBuffer: Infinity });
  if (git.status !== 0) {
    throw new Error(
      `Git could not list the workspace's files: ${git.error?.message ?? git.stderr.trim()}`,
    );
  }
  // A checker's arguments are separated by line ends and tabs, so a name must contain neither.
  return [...new Set(git.stdout.split("\0"))].filter(
    (path) =>
      !/[\t\n]/.test(path) && lstatSync(join(workspace, path), { throwIfNoEntry: false })?.isFile(),
  );
}

function workspaceFolder(argument: string, cwd: string, workspace: string): string {
  const path = resolve(cwd, argument);
  const folder = relative(workspace, path);
  if (!existsSync(path) || isInside(folder, [".."])) {
    throw new Error(`"${argument}" is not a folder of this workspace.\n${USAGE}`);
  }
  return folder;
}

function main([probeLabel = "", ...args]: string[], scratch: string): number {
  const env = callersEnvironment(process.env);
  const { BUILD_WORKING_DIRECTORY: cwd, BUILD_WORKSPACE_DIRECTORY: workspace } = env;
  if (cwd === undefined || workspace === undefined) throw new Error(USAGE);
  const folders = args.length > 0 ? args.map((arg) => workspaceFolder(arg, cwd, workspace)) : [""];
  const files = sourceFiles(workspace).filter((file) => isInside(file, folders));

  const { excluded, tests, tools } = runChecks(
    callersBazel(cwd, env),
    probeLabel,
    folders,
    scratch,
  );
  const where = { workspace, execRoot: executionRoot(), scratch };
  const unchecked = tools.map(
    (tool) => [tool.name, filesTakenBy(tool, uncovered(files, tool.kind, tests), where)] as const,
  );
  const { lines, notes } = summarize(unchecked, tests, excluded);
  for (const line of lines) console.log(line);
  console.error(["", ...notes].join("\n"));
  return lines.length > 0 ? 1 : 0;
}

const scratch = mkdtempSync(join(tmpdir(), "tsmono-unchecked-"));
try {
  process.exitCode = main(process.argv.slice(2), scratch);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
} finally {
  removePath(scratch);
}
