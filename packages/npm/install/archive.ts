import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { promisify } from "node:util";
import { constants, gzip } from "node:zlib";
import type { Tar } from "../libraries.ts";

/** The position of the byte in which gzip records the operating system. */
const SYSTEM_BYTE = 9;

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
 * Packs files into a gzipped tar that has the same bytes on every machine. Bazel tracks a file soundly
 * and quickly, but not a source folder, and a glob would stop at a package's BUILD file.
 */
export function pack(tar: Tar, folder: string, paths = packageFiles(folder)): Promise<Buffer> {
  // pnpm hard-links equal files on some machines. Given paths, tar would store those as links.
  function* entries(): Generator<object> {
    for (const path of paths) {
      const source = join(folder, path);
      yield new tar.WriteEntry({ path, mode: statSync(source).mode }, readFileSync(source));
    }
  }
  return compress(
    Buffer.concat([...tar.createSync({ portable: true, noMtime: true }, [entries()])]),
  );
}

/** A tar without entries is its end marker alone. */
export function packNothing(): Promise<Buffer> {
  return compress(Buffer.alloc(1024));
}

async function compress(bytes: Buffer): Promise<Buffer> {
  // With room for its whole result, zlib's thread never has to wait for the main thread.
  const chunkSize = bytes.length + constants.Z_DEFAULT_CHUNK;
  const gzipped = await promisify(gzip)(bytes, { level: constants.Z_BEST_SPEED, chunkSize });
  gzipped[SYSTEM_BYTE] = 0;
  return gzipped;
}
