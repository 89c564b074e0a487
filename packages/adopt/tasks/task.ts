import { shellQuote } from "../../common/shell.ts";
import type { Package } from "../workspace/workspace.ts";
import type { Call, Step } from "./calls.ts";
import type { Kind } from "./purpose.ts";

/** Why a script became a task. "workflow setup" is one that a job runs before a build or a check. */
export type Origin = "named" | "workflow" | "workflow setup" | "install" | "root build" | "usual";

/** One script of one package, which becomes one target. */
export interface Task {
  pkg: Package;
  /** It is undefined for a command that only a workflow runs. */
  script: string | undefined;
  /** The name of its target. */
  name: string;
  /** The shell line that runs it in its package's folder. */
  command: string;
  /** Whether the command is `pnpm run` and the script's name, and nothing else. */
  isPlain: boolean;
  steps: Step[];
  kind: Kind;
  origins: Set<Origin>;
  /** The generators and builds that come before it, apart from those of its package's dependencies. */
  after: Task[];
  /** Whether what it writes belongs to its package, as others import that. */
  isExported: boolean;
  /** Whether CI does not run it, so that `//...` leaves it out. */
  isManual: boolean;
  /** Whether it is a check that CI runs before any build, so that it must see no build's outputs. */
  isBeforeBuilds: boolean;
  /** The files and folders that its own `inputs` in turbo.json name. */
  inputs: string[];
  /** The names of the variables that it inherits. */
  env: string[];
}

/** A script as `sync_test` names it. */
export function scriptId({ folder }: Package, script: string): string {
  return `${folder || "//"}#${script}`;
}

export function commandLine(env: readonly string[], words: readonly string[]): string {
  const assignments = env.map((one) => one.replace(/(?<==).*/s, shellQuote));
  return [...assignments, ...words.map(shellQuote)].join(" ");
}

export function commandOf({ script, args, env }: Call): string {
  return commandLine(env, ["pnpm", "run", script, ...args]);
}
