// Finds what a script did to its tree, by comparing the state of each path before and after.
import * as fs from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { isToolState } from "../npm/npm-store.ts";
import type { Change } from "../input-tree/output-archive.ts";
import { withAncestors } from "../input-tree/tree-plan.ts";
import type { ScriptTree } from "./script-tree.ts";

export type TreeState = Map<string, fs.Stats>;

/** Of a mounted store, this reads only what has been written to it. */
export function readTreeState({ root, overlays }: ScriptTree): TreeState {
  const state: TreeState = new Map();
  const visit = (prefix: string, listed: string): void => {
    for (const name of fs.readdirSync(listed)) {
      const path = prefix + name;
      const stats = path === ".git" || isToolState(path) ? undefined : lstat(`${root}/${path}`);
      if (!stats) continue;
      state.set(path, stats);
      if (!stats.isDirectory()) continue;
      visit(`${path}/`, overlays.find(({ store }) => store === path)?.upper ?? `${listed}/${name}`);
    }
  };
  visit("", root);
  return state;
}

function lstat(path: string): fs.Stats | undefined {
  return fs.lstatSync(path, { throwIfNoEntry: false });
}

/** Adds to `before` the files of mounted packages that the script has written to or deleted. */
function addMountedFiles(
  { root, overlays }: ScriptTree,
  before: TreeState,
  after: TreeState,
): void {
  for (const { store, lower, ids } of overlays) {
    const add = (inStore: string): void => {
      const path = `${store}/${inStore}`;
      if (!after.has(path) && lstat(join(root, path))) return;
      const stats = fs.lstatSync(join(lower, inStore));
      if (!before.has(path)) before.set(path, stats);
      if (!stats.isDirectory() || !after.get(path)?.isDirectory()) return;
      for (const name of fs.readdirSync(join(lower, inStore))) add(`${inStore}/${name}`);
    };
    for (const id of ids) if (after.has(`${store}/${id}`)) add(id);
  }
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
export function findChanges(
  tree: ScriptTree,
  before: TreeState,
  whole: readonly string[],
): Change[] {
  const after = readTreeState(tree);
  addMountedFiles(tree, before, after);
  // A copy of a file from Bazel's outputs is read-only only where those are mounted.
  const writable = tree.overlays.length > 0 ? 0o200 : 0;
  const isWhole = (path: string): boolean =>
    whole.length > 0 && withAncestors(path).some((ancestor) => whole.includes(ancestor));
  const changes: Change[] = [];
  for (const path of before.keys()) {
    const isTopmost = dirname(path) === "." || after.get(dirname(path))?.isDirectory();
    if (!after.has(path) && isTopmost) changes.push({ kind: "deleted", path });
  }
  for (const [path, stats] of after) {
    if (!wasWritten(before.get(path), stats) && !isWhole(path)) continue;
    const mode = (stats.mode & 0o777) | writable;
    if (stats.isFile()) changes.push({ kind: "file", path, mode });
    // A node_modules folder that was made only to contain a cache is no output.
    else if (stats.isDirectory() && !/(^|\/)node_modules$/.test(path)) {
      changes.push({ kind: "folder", path, mode });
    } else if (stats.isSymbolicLink()) {
      changes.push({ kind: "symlink", path, target: portableTarget(tree.root, path) });
    }
  }
  return changes;
}
