import { spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { setTimeout } from "node:timers/promises";

/** How long processes get to exit before a stronger signal. ibazel kills its program after ten seconds. */
const GRACE_MILLISECONDS = 5000;

const HINT_MILLISECONDS = 2000;

function exitCodeOf(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/**
 * Runs a command in a process group of its own, forwards this process's signals to the group, and
 * returns the exit code once the whole group has exited. A shell would not forward a signal.
 *
 * After Ctrl-C the command may take as long as it needs. A second Ctrl-C kills the group.
 */
export async function runInGroup(
  program: string,
  args: readonly string[],
  options: SpawnOptions,
  graceMilliseconds = GRACE_MILLISECONDS,
): Promise<number> {
  const send = (signal: NodeJS.Signals | 0): boolean => {
    try {
      return process.kill(-Number(child.pid), signal);
    } catch {
      return false;
    }
  };
  const waitForGroup = async (): Promise<void> => {
    const end = Date.now() + graceMilliseconds;
    while (send(0) && Date.now() < end) await setTimeout(20);
  };

  // The handlers come before the command, since an early signal would otherwise leave it running alone.
  let isInterrupted = false;
  process.on("SIGWINCH", () => send("SIGWINCH"));
  process.on("SIGINT", () => {
    if (isInterrupted) return void send("SIGKILL");
    isInterrupted = true;
    send("SIGINT");
    void setTimeout(HINT_MILLISECONDS, undefined, { ref: false }).then(() =>
      console.error("Waiting for the script to stop. Press Ctrl-C again to kill it."),
    );
  });
  const stopped = new Promise<number>((resolve) => {
    for (const signal of ["SIGHUP", "SIGQUIT", "SIGTERM"] as const) {
      process.on(signal, () => resolve(exitCodeOf(signal)));
    }
  });

  const child = spawn(program, args, { ...options, detached: true });
  const exited = once(child, "exit").then(() =>
    child.signalCode ? exitCodeOf(child.signalCode) : Number(child.exitCode),
  );
  const code = await Promise.race([exited, stopped]);
  // A program that the script started in the background may be cleaning up, or may ignore SIGINT.
  if (isInterrupted) await waitForGroup();
  if (send("SIGTERM")) await waitForGroup();
  send("SIGKILL");
  return isInterrupted ? exitCodeOf("SIGINT") : code;
}
