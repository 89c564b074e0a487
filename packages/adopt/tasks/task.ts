import { shellQuote } from "../../common/shell.ts";
import type { Omission } from "../errors.ts";
import type { Settings } from "../settings.ts";
import type { References } from "../workspace/references.ts";
import type { Package, PnpmWorkspace } from "../workspace/workspace.ts";
import type { Call, Scripts, Step } from "./calls.ts";
import type { Kind } from "./purpose.ts";
import type { Turbo } from "./turbo.ts";

/** What the choice of tasks is made from. */
export interface Sources {
  workspace: PnpmWorkspace;
  references: References;
  scripts: Scripts;
  turbo: Turbo;
  settings: Settings;
  omissions: Omission[];
}

/**
 * Why a script became a task. "ci" means that a workflow runs it or that `sync_test` lists it, and
 * "ci setup" that another task follows it there.
 */
export type Origin = "ci" | "ci setup" | "install" | "root build" | "usual";

/** One script of one package, which becomes one target. */
export interface Task {
  pkg: Package;
  /** It is undefined for a command that a workflow or a chain of commands runs directly. */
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
  /** Whether it is a check that CI or Turborepo runs before any build, so that it must see no build's outputs. */
  isBeforeBuilds: boolean;
  /** Whether CI fails when it changes a checked-in file. */
  mustChangeNothing: boolean;
  /** The files and folders that its own `inputs` in turbo.json name. */
  inputs: string[];
  /** The names of the variables that it inherits. */
  env: string[];
}

/** A run of a script, or of a tool without a script. */
export type Work = Call | Step;

export function isCall(work: Work): work is Call {
  return "script" in work;
}

/** A script as `sync_test` names it. */
export function scriptId({ folder }: Package, script: string): string {
  return `${folder || "//"}#${script}`;
}

export function commandOf(work: Work): string {
  const assignments = work.env.map((entry) => entry.replace(/(?<==).*/s, shellQuote));
  const words = isCall(work) ? ["run", work.script, ...work.args] : ["exec", ...work.words];
  return [...assignments, "pnpm", ...words.map(shellQuote)].join(" ");
}

/** The same for all work that one task does. */
export function keyOf(work: Work): string {
  return scriptId(work.pkg, commandOf(work));
}
