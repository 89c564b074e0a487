// Finds what a script did to its tree, by comparing the state of each path before and after.
import * as fs from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { isToolState } from "../npm/npm-store.ts";
import type { Change } from "../input-tree/output-archive.ts";
import { withAncestors } from "../input-tree/tree-plan.ts";

export type TreeState = Map<string, fs.Stats>;

export function readTreeState(root: string): TreeState {
  const state: TreeState = new Map();
  const visit = (prefix: string): void => {
    for (const name of fs.readdirSync(`${root}/${prefix}`)) {
      const path = prefix + name;
      if (path === ".git" || isToolState(path)) continue;
      const stats = fs.lstatSync(`${root}/${path}`, { throwIfNoEntry: false });
      if (stats) state.set(path, stats);
      if (stats?.isDirectory()) visit(`${path}/`);
    }
  };
  visit("");
  return state;
}

/** A file that was written with the bytes that it had counts too, since a dependent may lack it. */
function wasWritten(before: fs.Stats | undefined, after: fs.Stats): boolean {
  if (before?.mode !== after.mode) return true;
  if (after.isDirectory()) return false;
  return (["ino", "size", "mtimeMs", "ctimeMs"] as const).some((key) => before[key] !== after[key]);
}

/** A link into the tree must keep its meaning in another tree. */
function portableTarget(root: string, path: string): string {
  const target = fs.readlinkSync(join(root, path));
  if (!isAbsolute(target) || !`${target}/`.startsWith(`${root}/`)) return target;
  return relative(dirname(join(root, path)), target) || ".";
}

/** The changes since `before`, and all that lies at or below the paths in `whole`. */
export function findChanges(root: string, before: TreeState, whole: readonly string[]): Change[] {
  const after = readTreeState(root);
  const isWhole = (path: string): boolean =>
    whole.length > 0 && withAncestors(path).some((ancestor) => whole.includes(ancestor));
  const changes: Change[] = [];
  for (const path of before.keys()) {
    const isTopmost = dirname(path) === "." || after.get(dirname(path))?.isDirectory();
    if (!after.has(path) && isTopmost) changes.push({ kind: "deleted", path });
  }
  for (const [path, stats] of after) {
    if (!wasWritten(before.get(path), stats) && !isWhole(path)) continue;
    const mode = stats.mode & 0o777;
    if (stats.isFile()) changes.push({ kind: "file", path, mode });
    // A node_modules folder that was made only to contain a cache is no output.
    else if (stats.isDirectory() && !/(^|\/)node_modules$/.test(path)) {
      changes.push({ kind: "folder", path, mode });
    } else if (stats.isSymbolicLink()) {
      changes.push({ kind: "symlink", path, target: portableTarget(root, path) });
    }
  }
  return changes;
}
