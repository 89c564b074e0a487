// Carries the snapshots that vitest wrote in the input tree over to the user's workspace.
import { hash } from "node:crypto";
import * as fs from "node:fs";
import { join, relative } from "node:path";
import { writeAtomically } from "../common/files.ts";
import type { SnapshotChange } from "./driver/messages.mts";

/** The last content of each changed file by its workspace path; undefined if it was removed. */
export type Changes = Map<string, string | undefined>;

function digestOf(path: string): string | undefined {
  const isFile = fs.statSync(path, { throwIfNoEntry: false })?.isFile();
  return isFile ? hash("sha256", fs.readFileSync(path)) : undefined;
}

/** The digests of these files of the input tree, and of the files in those that are folders. */
export function digestsOf(root: string, paths: readonly string[]): Map<string, string | undefined> {
  const below = (path: string): string[] =>
    fs.lstatSync(join(root, path)).isDirectory()
      ? fs.readdirSync(join(root, path)).flatMap((name) => below(join(path, name)))
      : [path];
  return new Map(paths.flatMap(below).map((path) => [path, digestOf(join(root, path))]));
}

/** Reads what driver/snapshot-journal.mts recorded, but for files outside the main repository. */
export function readJournal(journal: string, root: string): Changes {
  const changes: Changes = new Map();
  for (const name of fs.readdirSync(journal).sort()) {
    const change = JSON.parse(fs.readFileSync(join(journal, name), "utf8")) as SnapshotChange;
    const path = relative(root, change.path);
    if (!/^(\.\.|external)\/|(^|\/)node_modules\//.test(path)) changes.set(path, change.content);
  }
  return changes;
}

/**
 * Makes the changes in the workspace, and says what it did. `conflicts` are the files that it left
 * alone, because they no longer have the digest that they had `before` the tests ran.
 */
export function writeBack(
  changes: Changes,
  before: ReadonlyMap<string, string | undefined>,
  workspace: string,
): { done: string[]; conflicts: string[] } {
  const done: string[] = [];
  const conflicts: string[] = [];
  for (const [path, content] of changes) {
    const target = join(workspace, path);
    const [old, current] = [before.get(path), digestOf(target)];
    const updated = content === undefined ? undefined : hash("sha256", content);
    if (updated === old || updated === current) continue;
    if (current !== old) {
      conflicts.push(path);
    } else if (content === undefined) {
      fs.unlinkSync(target);
      done.push(`Removed ${path}`);
    } else {
      writeAtomically(target, content);
      done.push(`Wrote ${path}`);
    }
  }
  return { done, conflicts };
}
