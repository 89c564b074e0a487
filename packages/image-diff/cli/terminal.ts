import type { Status } from "../outcome.ts";
import { type Paint, plain } from "../report/text.ts";
import type { Settings } from "./options.ts";

export interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** The parts of `process` that the command uses. Tests pass their own. */
export interface Terminal {
  stdout: Stream;
  stderr: Stream;
  env: Record<string, string | undefined>;
}

const ANSI_COLOURS: Record<Status, number> = {
  equal: 32,
  changed: 31,
  added: 33,
  removed: 33,
  error: 35,
};

export function paintFor({ stdout, env }: Terminal, when: Settings["color"] = "auto"): Paint {
  const suits = stdout.isTTY && !env.NO_COLOR && env.TERM !== "dumb";
  if (when === "never" || (when === "auto" && !suits)) return plain;
  return (status, text) => `\x1b[${ANSI_COLOURS[status]}m${text}\x1b[39m`;
}
