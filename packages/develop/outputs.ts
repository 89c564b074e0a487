// Reads what some builds wrote, as the files and symlinks that belong in the source tree.
import * as fs from "node:fs";
import { join } from "node:path";
import { isInNodeModules } from "../npm/npm-store.ts";
import { readChunks } from "../common/files.ts";
import {
  isOutputArchive,
  entryChunks,
  readOutputArchives,
  type Entry,
} from "../input-tree/output-archive.ts";
import { withAncestors, workspacePath } from "../input-tree/tree-plan.ts";

export interface Output {
  /** The build that wrote it. */
  label: string;
  /** A symlink has no mode, and `read` returns its target. */
  mode?: number;
  read: () => Iterable<Buffer>;
  /**
   * Whether the build would write it even if it existed. That is so for a declared output and for a
   * file in a folder that the build made, such as dist. A script may write any other file, such as
   * .env, only because it was missing.
   */
  isAlwaysWritten: boolean;
}

export interface Outputs {
  /** The labels of the builds, including builds that wrote nothing. */
  labels: Set<string>;
  /** The outputs, by their paths in the workspace. */
  files: Map<string, Output>;
}

/** What tools/scripts/private/build_outputs.bzl writes for one build. */
interface OutputList {
  label: string;
  paths: string[];
}

function isAtOrBelow(paths: ReadonlySet<string>, path: string): boolean {
  return withAncestors(path).some((ancestor) => paths.has(ancestor));
}

/** `lists` and the paths in them are relative to `root`, which is Bazel's execution root. */
export function readOutputs(root: string, lists: Iterable<string>): Outputs {
  const labels = new Set<string>();
  const files = new Map<string, Output>();
  const add = (label: string, path: string): void => {
    const source = join(root, path);
    if (fs.statSync(source).isDirectory()) {
      for (const name of fs.readdirSync(source)) add(label, join(path, name));
    } else {
      // Bazel makes every output executable, so only an output archive records the real mode.
      const read = (): Iterable<Buffer> => readChunks(source);
      files.set(workspacePath(path), { label, mode: 0o755, read, isAlwaysWritten: true });
    }
  };

  const archives = new Map<string, string>();
  for (const list of lists) {
    const { label, paths } = JSON.parse(fs.readFileSync(join(root, list), "utf8")) as OutputList;
    labels.add(label);
    for (const path of paths) {
      if (isOutputArchive(path)) archives.set(join(root, path), label);
      else add(label, path);
    }
  }

  const owned = new Set<string>();
  for (const archive of readOutputArchives([...archives.keys()])) {
    const label = archives.get(archive.file) ?? "";
    const pathsOf = (kind: Entry["kind"]): string[] =>
      archive.entries.flatMap((entry) => (entry.kind === kind ? entry.path : []));
    const deleted = new Set(pathsOf("deleted"));
    if (deleted.size > 0)
      for (const path of files.keys()) if (isAtOrBelow(deleted, path)) files.delete(path);
    for (const path of [...archive.offered, ...pathsOf("folder")]) owned.add(path);
    for (const entry of archive.entries) {
      const { kind, path } = entry;
      const output = { label, isAlwaysWritten: isAtOrBelow(owned, path) };
      if (kind === "file") {
        files.set(path, { ...output, mode: entry.mode, read: () => entryChunks(archive, entry) });
      } else if (kind === "symlink") {
        files.set(path, { ...output, read: () => [Buffer.from(entry.target)] });
      }
    }
  }
  // In the source tree, node_modules belongs to pnpm.
  for (const path of files.keys()) if (isInNodeModules(`${path}/`)) files.delete(path);
  return { labels, files };
}
