import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import type { Tar } from "./libraries.ts";

/** The files of an installed package, relative to its folder and in a fixed order. */
export function packageFiles(folder: string): string[] {
  return (
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => `./${relative(folder, join(entry.parentPath, entry.name))}`)
      // The launchers that pnpm writes there hold absolute paths.
      .filter((path) => !path.includes("/node_modules/.bin/"))
      .sort()
  );
}

/** pnpm hard-links equal files where it can. With this cache, tar stores each of them in full. */
const NO_HARD_LINKS = { get: (): undefined => undefined, set: (): undefined => undefined };

/**
 * Packs files into an archive that has the same bytes on every machine. Bazel tracks a file soundly
 * and quickly, but not a source folder, and a glob would stop at a package's BUILD file.
 */
export function archive(tar: Tar, folder: string, paths: string[], file: string): void {
  const options = { file, cwd: folder, portable: true, noMtime: true, linkCache: NO_HARD_LINKS };
  tar.createSync(options, paths);
}
