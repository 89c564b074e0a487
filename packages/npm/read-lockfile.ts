import { readFileSync } from "node:fs";
import { parseYaml, type Yaml } from "./libraries.ts";
import type { Lockfile } from "./lockfile.ts";

/** Reads a file for a program that runs while Bazel fetches, and ends that program if the file is no YAML. */
export function readYamlOrExit(yaml: Yaml, path: string, remedy = ""): object | undefined {
  try {
    // From pnpm 11 on, a lockfile's first document may lock the package manager itself.
    return parseYaml(yaml, readFileSync(path, "utf8")).at(-1) as object | undefined;
  } catch (error) {
    console.error(`${path}: ${(error as Error).message}\n${remedy}`);
    process.exit(1);
  }
}

export function readLockfileOrExit(yaml: Yaml, path: string): Lockfile {
  const document = readYamlOrExit(yaml, path, "Run `pnpm install --lockfile-only` to fix it.");
  return { lockfileVersion: "9.0", importers: {}, ...document };
}
