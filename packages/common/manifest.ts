import { readFileSync } from "node:fs";

/** The fields of a package.json that rules_tsmono reads. */
export interface Manifest {
  name?: string;
  version?: string;
  bin?: string | Record<string, string>;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  publishConfig?: { directory?: string; linkDirectory?: boolean };
  [field: string]: unknown;
}

/** Reads a package.json. Like npm and pnpm, it accepts a byte order mark. */
export function readManifest(path: string): Manifest {
  const parsed: unknown = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  if (typeof parsed !== "object" || parsed === null || Array.isArray(parsed)) {
    throw new Error("It must contain a JSON object.");
  }
  return parsed as Manifest;
}
