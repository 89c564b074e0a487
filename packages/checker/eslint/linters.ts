import type { ESLint } from "eslint";

/** Says whether a finding is to be fixed. */
export type FixFilter = Extract<ESLint.Options["fix"], (...args: never[]) => unknown>;

/** ESLint as one job sets it up: with the bundled rules, or with the user's config. */
export interface Linters {
  version: string;
  /** The ESLint that reports on a file, or nothing if its config ignores the file. */
  reporter(path: string): Promise<ESLint | undefined>;
  /** The ESLint that fixes a file. Once one is asked for, no reporter may be used again. */
  fixer(path: string, fix: FixFilter): Promise<ESLint>;
}
