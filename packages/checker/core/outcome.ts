import type { FixedFile } from "../shared/fixes.ts";
import type { Job } from "./job.ts";

export interface Finding {
  /** Relative to the workspace. */
  path: string;
  /** Lines and columns count from 1. */
  line: number;
  column: number;
  endLine?: number | undefined;
  endColumn?: number | undefined;
  /** A note is shown, and never counts against `max_warnings`. */
  severity: "error" | "warning" | "note";
  rule: string;
  message: string;
  /** Lines to show under the message: a diff, or a command. */
  detail?: string | undefined;
  helpUri?: string | undefined;
  fixable?: boolean | undefined;
  /** Whether the rule uses types, so that the finding may be wrong if some are missing. */
  usesTypes?: boolean | undefined;
}

/** A tool's result for one file. */
export interface FileOutcome {
  path: string;
  findings: Finding[];
  /** The file with every fix applied, and the findings that remain in that text. */
  fixed?: (FixedFile & { findings: Finding[] }) | undefined;
  /** What is still found in a file that has no fix, once the other files are fixed. */
  remaining?: Finding[] | undefined;
  /** Buildozer commands for the checked target. */
  edits?: string[] | undefined;
}

/** Where a tool works: a folder that mirrors the workspace root, and its working directory. */
export interface ToolFolder {
  root: string;
  /** The folder against which exec paths resolve. */
  execRoot: string;
  /**
   * Exec paths of the job's inputs that were left out of `root`: see unused-inputs.ts. Bazel does
   * not repeat the job for a change to one that is still in this set when the check ends.
   */
  unusedInputs: Set<string>;
  /** Puts those inputs into `root`. The check then deletes from the set those that it depends on. */
  placeUnusedInputs(): void;
}

/** Gives one outcome for each file that the tool knows and does not ignore. */
export type Check = (job: Job, workspace: ToolFolder) => Promise<FileOutcome[]>;

/** An error whose message is complete, so that it is shown with no stack trace. */
export class SetupError extends Error {}

/** A config in a subfolder failed to load, while the named config may be fine. */
export class NestedConfigError extends Error {}
