// On the aspect engine, an npm package is a folder in Bazel's output tree. Bazel gives digests only to
// workers, and reading every file would take almost as long as copying it. So the pool tells such folders
// apart by their package.json, which Bazel writes anew whenever it builds the folder.
import { hash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { isStoreEntry, storeIdOf, storeOf } from "./npm-store.ts";
import type { PooledPackage } from "./package-pool.ts";

/** A source folder can change in part, and a remote executor may report made-up times. */
const IN_LOCAL_OUTPUT_TREE = /\/execroot\/[^/]+\/(bazel-out\/.*)/;

/** Describes the input at a workspace path for the pool, if that input is a package that Bazel built here. */
export function describePackageFolder(
  execPath: string,
  path: string,
): Omit<PooledPackage, "write"> | undefined {
  const manifest = join(execPath, "package.json");
  if (!isStoreEntry(path) || !fs.existsSync(manifest)) return undefined;
  const real = fs.realpathSync.native(manifest);
  const output = IN_LOCAL_OUTPUT_TREE.exec(real)?.[1];
  if (output === undefined) return undefined;
  const { ino, ctimeMs } = fs.statSync(real);
  return {
    // Every output base has the same key, so that the copies from a deleted one are soon replaced.
    key: hash("sha256", output),
    origin: `${real} ${ino} ${ctimeMs}`,
    folder: `${storeOf(path)}/${storeIdOf(path)}`,
    path,
  };
}
