import { readFileSync } from "node:fs";
import type { Yaml } from "./libraries.ts";
import type { Lockfile } from "./lockfile.ts";

/** Reads a lockfile for a program that runs while Bazel fetches, and ends that program if the file is no YAML. */
export function readLockfileOrExit(yaml: Yaml, path: string): Lockfile {
  try {
    // From pnpm 11 on, a first document may lock the package manager itself.
    const document = yaml.loadAll(readFileSync(path, "utf8")).at(-1) as object | undefined;
    return { lockfileVersion: "9.0", importers: {}, ...document };
  } catch (error) {
    console.error(`${(error as Error).message}\nRun \`pnpm install --lockfile-only\` to fix it.`);
    process.exit(1);
  }
}
