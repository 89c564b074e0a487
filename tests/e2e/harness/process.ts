import { spawn, type ChildProcess, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";

export interface Finished {
  /** The exit code, or null after a signal. */
  status: number | null;
  stdout: string;
  /** Standard output and standard error, in the order of their arrival. */
  output: string;
}

export interface Running {
  child: ChildProcess;
  /** The output so far. */
  output(): string;
  finished: Promise<Finished>;
  /** Signals the program and its children, as Ctrl-C does. */
  interrupt(signal?: NodeJS.Signals): Promise<Finished>;
}

/** Starts a program without blocking, so that servers inside the test can answer it. */
export function start(program: string, args: readonly string[], options: SpawnOptions): Running {
  const child = spawn(program, args, {
    ...options,
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  let stdout = "";
  let output = "";
  child.stdout.setEncoding("utf8").on("data", (text: string) => (stdout += text));
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => (output += text));
  }
  const finished = once(child, "close").then(() => ({ status: child.exitCode, stdout, output }));
  const interrupt = (signal: NodeJS.Signals = "SIGINT"): Promise<Finished> => {
    if (child.pid !== undefined && child.exitCode === null) process.kill(-child.pid, signal);
    return finished;
  };
  return { child, output: () => output, finished, interrupt };
}

/** Waits until `condition` is true. Only the test's timeout ends the wait otherwise. */
export async function until(condition: () => boolean | Promise<boolean>): Promise<void> {
  while (!(await condition())) await setTimeout(50);
}

const SET_BY_THE_TEST_RUNNER =
  /^(TEST|RUNFILES|COVERAGE|VITEST|XML_OUTPUT_FILE$|TMPDIR$|CI$|NO_COLOR$|NODE_(OPTIONS|ENV)$|TSMONO_(RUNFILES|VITEST)|GOMAXPROCS$|\w+_THREADS$)/;

/** The environment of whoever started the tests, without what Bazel and vitest added to it. */
export function usersEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !SET_BY_THE_TEST_RUNNER.test(name));
  const folders = process.env.PATH?.split(":").filter((folder) => !folder.includes(".runfiles/"));
  // Bazel 7 cannot read a file with an accent in its name without such a locale.
  return { ...Object.fromEntries(kept), LANG: "C.UTF-8", PATH: folders?.join(":") };
}
