// Puts the outputs of builds into the source tree, without losing a file that someone else put there.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { copyEntry, removeFile } from "../common/files.ts";
import { withAncestors } from "../input-tree/tree-plan.ts";
import { ignoredPaths, privateFolder } from "./git.ts";
import type { Output, Outputs } from "./outputs.ts";
import { CopyRecord, digestOf, inspect, temporaryPath, type CopiedFile } from "./record.ts";

export interface CopyResult {
  written: string[];
  removed: string[];
  /** The outputs that Git does not ignore, or whose path is taken by a folder or a symlink. */
  refused: string[];
  /** The user's own files that differ from an output, and were left alone. */
  kept: string[];
  /** The folder with this run's backups, if it replaced files that it had not written. */
  backups?: string;
}

/** An output that differs from what the source tree has at its path. */
interface PendingCopy {
  path: string;
  output: Output;
  /** What the record will say of the path. */
  copied: CopiedFile;
  /** Whether the path has a file whose content did not come from a build that we know of. */
  replacesForeignFile: boolean;
}

/** Replaces a file or a symlink in one step. Unlike `writeAtomically`, it follows no symlink. */
function replace(file: string, { mode, read }: Output): void {
  const temporary = temporaryPath(file, process.pid);
  fs.mkdirSync(dirname(file), { recursive: true });
  try {
    if (mode === undefined) {
      fs.symlinkSync(Buffer.concat([...read()]), temporary);
    } else {
      fs.writeFileSync(temporary, "", { mode: mode | 0o200 });
      for (const chunk of read()) fs.appendFileSync(temporary, chunk);
    }
    fs.renameSync(temporary, file);
  } finally {
    removeFile(temporary);
  }
}

/** Removes a file, and the folders above it that this leaves empty. */
function remove(workspace: string, path: string): void {
  fs.unlinkSync(join(workspace, path));
  try {
    for (const folder of withAncestors(path).slice(1, -1)) fs.rmdirSync(join(workspace, folder));
  } catch {
    // The first folder that is not empty ends the pruning.
  }
}

function removeStale(
  workspace: string,
  record: CopyRecord,
  isStale: (path: string, label: string) => boolean,
): string[] {
  const stale = [...record.files].filter(([path, { label }]) => isStale(path, label));
  // A file that has been edited or added to Git since we wrote it belongs to the user.
  const ours = stale
    .filter(([path, { digest, wasFound }]) => !wasFound && inspect(workspace, path) === digest)
    .map(([path]) => path);
  const removed = [...ignoredPaths(workspace, ours)];
  for (const path of removed) remove(workspace, path);
  for (const [path] of stale) record.set(path, undefined);
  return removed;
}

/** Each run gets a new folder, so that no backup is ever overwritten. */
function makeBackupFolder(folder: string): string {
  fs.mkdirSync(join(folder, "replaced"), { recursive: true });
  const time = new Date().toISOString().slice(0, "2000-01-01T00:00:00".length).replaceAll(":", "");
  return fs.mkdtempSync(join(folder, "replaced", `${time}-`));
}

/** `isGone` says whether a build no longer exists, which makes all of its files stale. */
export function copyOutputs(
  workspace: string,
  { labels, files }: Outputs,
  isGone: (label: string) => boolean = () => false,
): CopyResult {
  const folder = privateFolder(workspace);
  const record = new CopyRecord(workspace, folder);
  const isStale = (path: string, label: string): boolean =>
    !files.has(path) && (labels.has(label) || isGone(label));
  const removed = removeStale(workspace, record, isStale);
  const result: CopyResult = { written: [], removed, refused: [], kept: [] };

  const pending: PendingCopy[] = [];
  for (const [path, output] of files) {
    const digest = digestOf(output.mode === undefined, output.read());
    const copied = { label: output.label, digest };
    const found = inspect(workspace, path);
    const isForeign = found !== "absent" && found !== record.files.get(path)?.digest;
    if (found === "blocked") result.refused.push(path);
    else if (found !== digest)
      pending.push({ path, output, copied, replacesForeignFile: isForeign });
    else if (isForeign) record.set(path, { ...copied, wasFound: true });
  }

  const ignored = ignoredPaths(
    workspace,
    pending.map(({ path }) => path),
  );
  const allowed: PendingCopy[] = [];
  for (const copy of pending) {
    if (!ignored.has(copy.path)) result.refused.push(copy.path);
    else if (copy.replacesForeignFile && !copy.output.isAlwaysWritten) result.kept.push(copy.path);
    else allowed.push(copy);
  }

  record.announce(new Map(allowed.map(({ path, copied }) => [path, copied])));
  for (const { path, output, copied, replacesForeignFile } of allowed) {
    if (replacesForeignFile) {
      result.backups ??= makeBackupFolder(folder);
      copyEntry(join(workspace, path), join(result.backups, path));
    }
    replace(join(workspace, path), output);
    record.set(path, copied);
    result.written.push(path);
  }
  record.save();
  return result;
}

function listPaths(paths: readonly string[]): string {
  return paths.slice(0, 5).join(", ") + (paths.length > 5 ? `, and ${paths.length - 5} more` : "");
}

export function describeCopy({ written, removed, refused, kept, backups }: CopyResult): string {
  return [
    `Outputs in the source tree: ${written.length} written, ${removed.length} removed.`,
    backups && `Some replaced files were not written by Bazel. Their backups are in ${backups}.`,
    kept.length > 0 &&
      `Kept your version of ${listPaths(kept)}. To get the build's version of a file, delete yours.`,
    refused.length > 0 &&
      "These were not copied, because Git does not ignore them or something else is in their " +
        `way: ${listPaths(refused)}.`,
  ]
    .filter(Boolean)
    .join("\n");
}
