// The two JSON files through which the runner and the driver talk. All paths in them are absolute.
import type { TestCase } from "../../common/junit.ts";

export interface Settings {
  label: string;
  /** The root of the input tree. */
  root: string;
  /** A folder outside the input tree, for files that the tests should not see. */
  scratch: string;
  /** The folder of the vitest package. */
  vitest: string;
  config: string | undefined;
  srcs: string[];
  /** Whether vitest's patterns choose among `srcs` even where the config states none. */
  discover: boolean;
  /** The folder of each package.json in the input tree, outside node_modules. */
  packages: string[];
  /** The name of each package that has a link in some node_modules of the input tree. */
  linkedPackages: string[];
  /** The TypeScript source of each JavaScript file that was compiled beside its source. */
  sources: Record<string, string>;
  /** Arguments of `vitest run`. */
  args: string[];
  workers: number;
  shard: { index: number; count: number };
  /** What `bazel coverage` measures, and the folder for the lcov file. */
  coverage: { files: string[]; folder: string } | undefined;
  /** Under NAME.update, the folder that receives a file for each `SnapshotChange`. */
  snapshotJournal: string | undefined;
  resultsFile: string;
}

export interface TestResult extends TestCase {
  file: string;
  /** Set for the failure of a file or a `describe` block, as opposed to that of one test. */
  isSuite?: true;
}

export interface Results {
  tests: TestResult[];
  /** The `srcs` that are named like tests, but that the config does not select. */
  leftOut: TestResult[];
  /** Errors that vitest has printed, and that belong to no test. */
  unhandled: string[];
  /** Reasons for the target to fail that have not been printed yet. */
  problems: string[];
  snapshots: { written: number; unmatched: number; obsolete: number };
}

/** One write of vitest's to a snapshot file, or to a source file with an inline snapshot. */
export interface SnapshotChange {
  path: string;
  /** Missing if vitest removed the file. */
  content?: string;
}

/** A mistake in the user's set-up. Its message says how to fix it, so no stack is printed. */
export class UsageError extends Error {}
