// Times a program that watches files, from a change to its next verdict.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { QUIET_ENV } from "./harness.ts";

export interface Watcher {
  command: readonly [program: string, ...args: string[]];
  cwd: string;
  /** What it prints at the end of each run. */
  finished: RegExp;
  /** What it has printed by then if every test passed. */
  passed: RegExp;
}

/** Makes a change, and gives the seconds until the watcher has passed every test. */
type Verdict = (change: () => void) => Promise<number>;

const LIMIT_MILLISECONDS = 600_000;

/** Starts the watcher, waits for its first run, and ends it when `use` is done. */
export async function watching<T>(
  { command: [program, ...args], cwd, finished, passed }: Watcher,
  use: (verdict: Verdict) => Promise<T>,
): Promise<T> {
  const child = spawn(program, args, { cwd, env: QUIET_ENV });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (data: Buffer) => {
      child.emit("output", (output += stripVTControlCharacters(data.toString())));
    });
  }
  const verdict: Verdict = async (change) => {
    output = "";
    const start = performance.now();
    change();
    while (!finished.test(output)) {
      await once(child, "output", { signal: AbortSignal.timeout(LIMIT_MILLISECONDS) });
    }
    if (!passed.test(output)) throw new Error(`The watch loop failed:\n${output}`);
    return (performance.now() - start) / 1000;
  };
  try {
    await verdict(() => {});
    return await use(verdict);
  } finally {
    child.kill("SIGINT");
    await once(child, "close");
  }
}
