import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Tar } from "../libraries.ts";

/** The files of an installed package, relative to its folder and in a fixed order. */
export function packageFiles(folder: string): string[] {
  return (
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => `./${relative(folder, join(entry.parentPath, entry.name))}`)
      // The launchers that pnpm writes there contain absolute paths.
      .filter((path) => !path.includes("/node_modules/.bin/"))
      .sort()
  );
}

/**
 * Packs files into an archive that has the same bytes on every machine. Bazel tracks a file soundly
 * and quickly, but not a source folder, and a glob would stop at a package's BUILD file.
 */
export function archive(tar: Tar, folder: string, paths: string[], file: string): void {
  // pnpm hard-links equal files on some machines. Given paths, tar would store those as links.
  function* entries(): Generator<object> {
    for (const path of paths) {
      const source = join(folder, path);
      yield new tar.WriteEntry({ path, mode: statSync(source).mode }, readFileSync(source));
    }
  }
  tar.createSync({ file, portable: true, noMtime: true }, [entries()]);
}

/** Writes a tar file without entries, which is its end marker alone. */
export function archiveNothing(file: string): void {
  writeFileSync(file, Buffer.alloc(1024));
}
