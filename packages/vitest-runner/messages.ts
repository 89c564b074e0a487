// What the runner and under-bazel.mts, which runs inside vitest, tell each other.
import type { TestCase } from "../common/junit.ts";

/** Paths are absolute. */
export interface Settings {
  stage: string;
  testFiles: string[];
  /** The TypeScript source of each compiled file. */
  sources: Record<string, string>;
  resultsFile: string;
  coverage: { files: string[]; folder: string } | undefined;
}

export type TestResult = TestCase & { file: string };

export interface Results {
  files: string[];
  tests: TestResult[];
  unhandled: string[];
  /** How many snapshots are missing, different or no longer used. */
  staleSnapshots: number;
}
