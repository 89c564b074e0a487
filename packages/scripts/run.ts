import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { constants } from "node:os";

export interface Command {
  argv: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** The file that takes its output. A pipe would stay open while any process that it left has it. */
  log: string;
  /** A file descriptor that the command keeps open. */
  owner: number;
}

const STOP_SIGNALS = ["SIGHUP", "SIGINT", "SIGTERM"] as const;

/** Bazel kills the runner 15 seconds after it asks it to stop, and the runner needs time to clean up. */
const GRACE_MILLISECONDS = 5000;

/** Keeps a signal from ending the runner before it has cleaned up. `runCommand` passes the signal on. */
export function deferStopSignals(): void {
  for (const signal of STOP_SIGNALS) process.on(signal, () => {});
}

/** Runs a command, ends the processes that it leaves running, and gives its exit code. */
export async function runCommand({ argv, cwd, env, log, owner }: Command): Promise<number> {
  const output = fs.openSync(log, "a");
  const [program = "", ...args] = argv;
  // `detached` gives it a process group of its own.
  const child = spawn(program, args, {
    cwd,
    env,
    detached: true,
    stdio: ["ignore", output, output, owner],
  });
  const signalGroup = (signal: NodeJS.Signals): void => {
    try {
      if (child.pid !== undefined) process.kill(-child.pid, signal);
    } catch {
      // No process of the group is left.
    }
  };
  const stop = (signal: NodeJS.Signals): void => {
    signalGroup(signal);
    setTimeout(signalGroup, GRACE_MILLISECONDS, "SIGKILL").unref();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    await once(child, "exit");
    if (child.signalCode === null) return child.exitCode ?? 1;
    fs.writeSync(output, `The script was ended by ${child.signalCode}.\n`);
    return 128 + constants.signals[child.signalCode];
  } finally {
    signalGroup("SIGKILL");
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
    fs.closeSync(output);
  }
}
