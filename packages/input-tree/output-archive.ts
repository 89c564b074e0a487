// An output archive contains what one build script changed in its input tree. It is a line of JSON,
// followed by the bytes of each file in the order of the entries. Bazel's own folder outputs cannot
// contain a dangling symlink, a mode, an empty folder or a deletion, and tar has no word for the last.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { removePath } from "../common/private-folders.ts";
import { readChunks } from "../common/files.ts";

/** A change to a path, which is relative to the workspace root. */
export type Change =
  | { kind: "deleted"; path: string }
  | { kind: "folder"; path: string; mode: number }
  | { kind: "symlink"; path: string; target: string }
  | { kind: "file"; path: string; mode: number };

/** A change as an archive contains it. A file's `offset` counts from the end of the line of JSON. */
export type Entry =
  | Exclude<Change, { kind: "file" }>
  | { kind: "file"; path: string; mode: number; offset: number; size: number; sha256: string };

interface Header {
  /** One more than the greatest depth among the archives that the script saw. The deeper one wins. */
  depth: number;
  /** The paths that the target offers as plain files too. The archive contains all of each. */
  offered: string[];
  entries: Entry[];
}

export interface OutputArchive extends Header {
  file: string;
  /** The position in `file` at which the bytes of the files begin. */
  start: number;
}

export function isOutputArchive(path: string): boolean {
  return path.endsWith(".script-outputs");
}

/** Writes the changes, whose files are read below `root`. Equal changes give equal bytes. */
export function writeOutputArchive(
  file: string,
  root: string,
  { depth, offered, changes }: { depth: number; offered: string[]; changes: readonly Change[] },
): void {
  let end = 0;
  const entries = changes
    .toSorted((a, b) => Number(a.path > b.path) - Number(a.path < b.path))
    .map((change): Entry => {
      if (change.kind !== "file") return change;
      const [hash, offset] = [createHash("sha256"), end];
      for (const chunk of readChunks(join(root, change.path))) {
        hash.update(chunk);
        end += chunk.length;
      }
      return { ...change, offset, size: end - offset, sha256: hash.digest("hex") };
    });
  const descriptor = fs.openSync(file, "w");
  try {
    fs.appendFileSync(descriptor, `${JSON.stringify({ depth, offered, entries })}\n`);
    for (const { kind, path } of entries) {
      if (kind !== "file") continue;
      for (const chunk of readChunks(join(root, path))) fs.appendFileSync(descriptor, chunk);
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Reads the entries of an archive, but not yet the bytes of its files. */
export function readOutputArchive(file: string): OutputArchive {
  for (let size = 2 ** 16; ; size *= 8) {
    const bytes = Buffer.concat([...readChunks(file, 0, size)]);
    const end = bytes.indexOf("\n");
    if (end >= 0) {
      return { ...(JSON.parse(bytes.toString("utf8", 0, end)) as Header), file, start: end + 1 };
    }
    if (bytes.length < size) throw new Error(`${file} is not an archive of a script's outputs.`);
  }
}

/** Reads archives, and sorts them into the order in which they are laid over the sources. */
export function readOutputArchives(files: readonly string[]): OutputArchive[] {
  const name = (file: string): string => file.replace(/^.*bazel-out\/[^/]+\/[^/]+\//, "");
  return files
    .toSorted((a, b) => (name(a) < name(b) ? -1 : 1))
    .map(readOutputArchive)
    .sort((a, b) => a.depth - b.depth);
}

/** The bytes of an archived file, piece by piece. */
export function entryChunks(
  archive: OutputArchive,
  entry: Entry & { kind: "file" },
): Iterable<Buffer> {
  return readChunks(archive.file, archive.start + entry.offset, entry.size);
}

/** Makes a real folder at a path, in place of any file or symlink there or on the way there. */
function makeFolder(root: string, path: string): void {
  if (path === ".") return;
  makeFolder(root, dirname(path));
  const stats = fs.lstatSync(join(root, path), { throwIfNoEntry: false });
  if (stats?.isDirectory()) return;
  if (stats) fs.unlinkSync(join(root, path));
  fs.mkdirSync(join(root, path));
}

/** Makes an entry's change below `root`. It never writes through a symlink. */
export function applyEntry(archive: OutputArchive, entry: Entry, root: string): void {
  const destination = join(root, entry.path);
  if (entry.kind === "folder") {
    makeFolder(root, entry.path);
    return fs.chmodSync(destination, entry.mode | 0o700);
  }
  makeFolder(root, dirname(entry.path));
  removePath(destination);
  if (entry.kind === "symlink") fs.symlinkSync(entry.target, destination);
  if (entry.kind === "file") {
    const descriptor = fs.openSync(destination, "ax");
    try {
      for (const chunk of entryChunks(archive, entry)) fs.appendFileSync(descriptor, chunk);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.chmodSync(destination, entry.mode);
  }
}
