// Decides which npm packages of an input tree can be symlinks into Bazel's output tree.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { isInNodeModules, isStoreEntry, storeIdOf } from "../npm/npm-store.ts";
import type { OutputArchive } from "./output-archive.ts";
import type { Placement } from "./tree-plan.ts";

/** Stands for a folder outside the store, where others have the ID of a package. */
const WORKSPACE = "/";

/** The text of an input that is one of the symlinks which join npm packages. Bazel's own links are absolute. */
export function relativeLink(execPath: string): string | undefined {
  const link = fs.lstatSync(execPath).isSymbolicLink() ? fs.readlinkSync(execPath) : "/";
  return link.startsWith("/") ? undefined : link;
}

export interface PackageLinks {
  /** The target of each folder that can be a link. */
  targets: Map<string, string>;
  /** The links beside those packages. No import follows them, since it starts in the output tree. */
  unused: string[];
}

export function planPackageLinks(
  placements: ReadonlyMap<string, Placement>,
  archives: readonly OutputArchive[],
): PackageLinks {
  const folders = new Map<string, string>();
  const beside = new Map<string, string[]>();
  for (const [path, { execPath, changes }] of placements) {
    if (execPath === undefined || changes.length > 0 || !isInNodeModules(path)) continue;
    const link = relativeLink(execPath);
    if (link === undefined) {
      const real = fs.statSync(execPath).isDirectory() ? fs.realpathSync.native(execPath) : "";
      if (real.includes("/bazel-out/")) folders.set(path, real);
    } else if (isStoreEntry(path)) {
      const used = storeIdOf(join(dirname(path), link)) ?? WORKSPACE;
      beside.set(used, [...(beside.get(used) ?? []), path]);
    }
  }

  // The output tree has neither what a generator wrote in the store, nor a package of the workspace
  // that is a peer. So a package that needs one of those, directly or not, must be a copy.
  const written = archives.flatMap(({ entries }) => entries.map(({ path }) => path));
  const copied = new Set([WORKSPACE, ...written.flatMap((path) => storeIdOf(path) ?? [])]);
  for (const id of copied)
    for (const path of beside.get(id) ?? []) copied.add(storeIdOf(path) ?? id);
  // Every package may import a hoisted one.
  const mayLink = (path: string): boolean =>
    !copied.has("node_modules") && !copied.has(storeIdOf(path) ?? "");

  const targets = new Map([...folders].filter(([path]) => mayLink(path)));
  const ids = new Set([...targets.keys()].map(storeIdOf));
  return {
    targets,
    unused: [...beside.values()].flat().filter((path) => ids.has(storeIdOf(path))),
  };
}
