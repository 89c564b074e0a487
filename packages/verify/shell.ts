import { spawn } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";

export interface Finished {
  passed: boolean;
  timedOut: boolean;
  log: string;
}

/** Runs shell lines one at a time, and ends any process that a line leaves behind. */
export class Shell {
  readonly #log: string;
  readonly #env: NodeJS.ProcessEnv;
  readonly #seconds: number;
  #group: number | undefined;

  constructor(scratch: string, env: NodeJS.ProcessEnv, seconds: number) {
    this.#log = join(scratch, "log");
    this.#env = env;
    this.#seconds = seconds;
  }

  /** The line starts at once, so it keeps running while the caller makes a blocking call. */
  async run(line: string, cwd: string, env: NodeJS.ProcessEnv = {}): Promise<Finished> {
    const output = fs.openSync(this.#log, "w");
    const child = spawn("/bin/sh", ["-c", line], {
      cwd,
      env: { ...this.#env, PWD: cwd, ...env },
      stdio: ["ignore", output, output],
      detached: true,
    });
    fs.closeSync(output);
    this.#group = child.pid;
    const finished = new Promise((resolve, reject) =>
      child.on("exit", resolve).on("error", reject),
    );
    // The timeout starts after that blocking call.
    await Promise.resolve();
    let note = "";
    const timer = setTimeout(() => {
      note = `\nIt was ended after ${this.#seconds} seconds. --timeout=SECONDS gives it longer.`;
      this.stop();
    }, this.#seconds * 1000);
    const status = await finished.finally(() => clearTimeout(timer));
    this.stop();
    const log = stripVTControlCharacters(fs.readFileSync(this.#log, "utf8")) + note;
    return { passed: status === 0, timedOut: note !== "", log };
  }

  stop(): void {
    try {
      if (this.#group !== undefined) process.kill(-this.#group, "SIGKILL");
    } catch {
      // All of its processes have ended.
    }
    this.#group = undefined;
  }
}

/** The end of a log, indented. */
export function tail(log: string): string {
  return log.trimEnd().split("\n").slice(-20).join("\n").replace(/^/gm, "    ");
}
