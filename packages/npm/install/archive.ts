import { readdirSync, readFileSync, statSync } from "node:fs";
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
 * Packs files into a tar that has the same bytes on every machine. Bazel tracks a file soundly
 * and quickly, but not a source folder, and a glob would stop at a package's BUILD file.
 */
export function tarOf(tar: Tar, folder: string, paths = packageFiles(folder)): Buffer {
  // pnpm hard-links equal files on some machines. Given paths, tar would store those as links.
  function* entries(): Generator<object> {
    for (const path of paths) {
      const source = join(folder, path);
      yield new tar.WriteEntry({ path, mode: statSync(source).mode }, readFileSync(source));
    }
  }
  return Buffer.concat([...tar.createSync({ portable: true, noMtime: true }, [entries()])]);
}

/** A tar without entries, which is its end marker alone. */
export const EMPTY_TAR = Buffer.alloc(1024);
