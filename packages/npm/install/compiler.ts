import type { Installed } from "./installed.ts";
import {
  importerDependencies,
  packageName,
  snapshotDependencies,
  type Lockfile,
} from "../lockfile.ts";

export interface Compiler {
  folder: string;
  /** The program in that folder. */
  entry: string;
  isNative: boolean;
}

/** The compiler that `pnpm exec tsc` runs beside the lockfile, on a platform such as `linux-x64`. */
export function findCompiler(
  lockfile: Lockfile,
  folders: Installed["folders"],
  platform: string,
): Compiler | undefined {
  const keys = [...importerDependencies(lockfile, ".").values()].flatMap(({ key }) =>
    key !== undefined && packageName(key) === "typescript" ? key : [],
  );
  // TypeScript 7 is a launcher around a native program, and wins where both kinds are installed.
  for (const key of keys) {
    const native = snapshotDependencies(lockfile, key).get(`@typescript/typescript-${platform}`);
    const folder = folders.get(native?.key ?? "");
    if (folder !== undefined) return { folder, entry: "lib/tsc", isNative: true };
  }
  const folder = folders.get(keys[0] ?? "");
  return folder === undefined ? undefined : { folder, entry: "bin/tsc", isNative: false };
}

/** A lockfile in which only TypeScript has dependencies, so that pnpm installs little besides the compiler. */
export function withOnlyCompiler(lockfile: Lockfile): Lockfile {
  const snapshots: Lockfile["snapshots"] = {};
  for (const [key, snapshot] of Object.entries(lockfile.snapshots ?? {}))
    snapshots[key] = packageName(key) === "typescript" ? snapshot : { optional: snapshot.optional };
  return { ...lockfile, snapshots };
}
