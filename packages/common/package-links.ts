// Decides which npm packages of an input tree can be symlinks into Bazel's output tree.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { isInNodeModules, isStoreEntry, storeIdOf } from "./npm-store.ts";
import type { OutputArchive } from "./output-archive.ts";
import type { Placement } from "./tree-plan.ts";

/** Stands for a folder outside the store, where others have the ID of a package. */
const WORKSPACE = "/";

/** The text of an input that is one of the symlinks which join npm packages. Bazel's own links are absolute. */
export function relativeLink(execPath: string): string | undefined {
  const link = fs.lstatSync(execPath).isSymbolicLink() ? fs.readlinkSync(execPath) : "/";
  return link.startsWith("/") ? undefined : link;
}

/**
 * Returns the target of each folder that can be a link. A linked package finds its dependencies in the
 * output tree, so the links beside it are taken out of `placements`.
 */
export function linkPackages(
  placements: Map<string, Placement>,
  archives: readonly OutputArchive[],
): Map<string, string> {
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
  if (copied.has("node_modules")) return new Map();

  const linked = new Map([...folders].filter(([path]) => !copied.has(storeIdOf(path) ?? "")));
  const ids = new Set([...linked.keys()].map(storeIdOf));
  for (const path of [...beside.values()].flat())
    if (ids.has(storeIdOf(path))) placements.delete(path);
  return linked;
}
