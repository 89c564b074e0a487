// The program behind @rules_tsmono//:watch. It runs ibazel, which watches only the files that
// existed when it started, and restarts ibazel when a new source file appears.
import { execFile, spawn, type ChildProcess } from "node:child_process";
import * as fs from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { needsOf, parseCommand, type Command } from "./command.ts";
import { watchWorkspace } from "./folders.ts";

/** With more new files than this, restarting ibazel is quicker than asking Bazel about each. */
const MANY_FILES = 200;

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

function commandLine(): Command {
  try {
    return parseCommand(process.argv.slice(2));
  } catch (error) {
    fail((error as Error).message);
  }
}

const { verb, ibazelArgs, startup, program } = commandLine();
const workspace =
  process.env.BUILD_WORKSPACE_DIRECTORY ?? fail("Start this with: bazel run @rules_tsmono//:watch");
const ours = (path: string): string => fs.realpathSync(join(import.meta.dirname, path));
const platform = `${process.platform}_${process.arch.replace("x64", "amd64")}`;
const ibazel = ours(`node_modules/@bazel/ibazel/bin/${platform}/ibazel`);
const shim = ours("bazel.sh");

// Bazel must see the environment that the user's own commands have, or it would build again.
const path =
  process.env.PATH?.split(delimiter).filter((folder) => folder !== dirname(process.argv0)) ?? [];
const hasBazelisk = path.some((folder) => fs.existsSync(join(folder, "bazelisk")));
const bazel = process.env.TSMONO_BAZEL ?? (hasBazelisk ? "bazelisk" : "bazel");
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^BUILD_WORK|RUNFILES/.test(name)),
  ),
  PATH: path.join(delimiter),
  TSMONO_WATCH_BAZEL: bazel,
  TSMONO_WATCH_COMMAND: verb === "run" ? "build" : verb,
  TSMONO_WATCH_PID: String(process.pid),
};

let state: "running" | "restarting" | "stopping" = "running";
/** Whether ibazel's query failed, as on a broken BUILD file, so that it may be watching nothing. */
let blind = false;

const flags = [
  `-bazel_path=${shim}`,
  // ibazel would stop the loop to ask whether to run each buildozer command in a log.
  "-run_output=false",
  // An editor saves in several steps. This wait makes them cause one run.
  "-debounce=20ms",
];

function start(): ChildProcess {
  [state, blind] = ["running", false];
  const cwd = process.env.BUILD_WORKING_DIRECTORY;
  const started = spawn(ibazel, [...flags, ...ibazelArgs], {
    cwd,
    env,
    stdio: "inherit",
  });
  return started.on("exit", (status) => {
    if (state === "restarting") child = start();
    else process.exit(state === "stopping" ? 130 : (status ?? 1));
  });
}

function end(next: "restarting" | "stopping"): void {
  if (state !== "stopping") state = next;
  child.kill("SIGTERM");
}

/**
 * Whether any of the files is a source of a Bazel target. A log file or a copied output must not cause a
 * restart, and neither must a file that a running program does not depend on.
 */
function anyIsSource(files: string[]): Promise<boolean> {
  const quoted = files.filter((file) => !file.includes('"')).map((file) => `"${file}"`);
  const sources = `kind("source file", set(${quoted.join(" ")}))`;
  // This query runs at the root, where a relative label would mean another target.
  const query = program?.startsWith("//") ? `${sources} ^ ${needsOf(program)}` : sources;
  const args = [...startup, "query", "--keep_going", "--noimplicit_deps", query];
  return new Promise((resolve) => {
    execFile(bazel, args, { cwd: workspace, env }, (_, targets) => resolve(targets !== ""));
  });
}

async function onChange(added: string[]): Promise<void> {
  const isNewPackage = added.some((file) => /(^|\/)BUILD(\.bazel)?$/.test(file));
  const certain = blind || isNewPackage || added.length > MANY_FILES;
  if (certain || (added.length > 0 && (await anyIsSource(added)))) end("restarting");
}

watchWorkspace(workspace, (added) => void onChange(added));
process.on("SIGUSR2", () => (blind = true));
for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"]) process.on(signal, () => end("stopping"));
let child = start();
