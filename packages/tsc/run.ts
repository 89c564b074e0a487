import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import type { ActionResult } from "../common/worker.ts";
import { runInProcess } from "./in-process.ts";

/** The exit code that stands for any signal. */
export const KILLED = 128;

/** Gives the result of the program `tsc`, which is a script or, from TypeScript 7 on, a native program. */
export async function runTsc(
  tsc: string,
  args: string[],
  root: string,
  folder = ".",
): Promise<ActionResult> {
  const cwd = join(root, folder);
  const isScript = tsc.endsWith("/bin/tsc");
  const result = isScript ? runInProcess(tsc, args, root, cwd) : undefined;
  if (result) return result;

  const [program, ...rest] = isScript ? [process.execPath, tsc] : [tsc];
  const child = spawn(program, [...rest, ...args], { cwd, stdio: ["ignore", "pipe", "pipe"] });
  const [stdout, stderr] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  const killed = child.signalCode ? `tsc was ended by ${child.signalCode}.\n` : "";
  return { exitCode: child.exitCode ?? KILLED, output: stdout + stderr + killed };
}
