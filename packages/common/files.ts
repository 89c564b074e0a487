import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";

/**
 * Replaces a file in one step, so that no reader sees half of it, and says whether it wrote.
 * A file that already contains the data is left untouched, or a watcher would loop. The file's mode
 * is kept, a symlink is written through, and missing folders are made.
 */
export function writeAtomically(path: string, data: string | Uint8Array): boolean {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing && fs.readFileSync(path).equals(Buffer.from(data))) return false;

  const target = existing ? fs.realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target)}.${randomUUID()}.tmp`);
  fs.mkdirSync(dirname(target), { recursive: true });
  try {
    fs.writeFileSync(temporary, data);
    if (existing) fs.chmodSync(temporary, existing.mode);
    fs.renameSync(temporary, target);
  } finally {
    removeFile(temporary);
  }
  return true;
}

/**
 * Removes a file or a symlink, if there is one. Node's `rmSync` is no substitute: in Node 23, in 24 before
 * 24.13.1 and in early releases of 25, it skips a broken symlink, and takes a symlink to a folder for a folder.
 */
export function removeFile(path: string): void {
  try {
    fs.unlinkSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "ENOENT" && code !== "ENOTDIR") throw error;
  }
}

/** Copies a file, or a symlink as it is, to a new path. Node's `cpSync` fails on a broken symlink. */
export function copyEntry(from: string, to: string): void {
  fs.mkdirSync(dirname(to), { recursive: true });
  if (fs.lstatSync(from).isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(from), to);
  else fs.copyFileSync(from, to, fs.constants.COPYFILE_EXCL | fs.constants.COPYFILE_FICLONE);
}

const CHUNK_BYTES = 2 ** 24;

/** Reads a file, or a part of it, in pieces. Node cannot read or write more than 2 GiB in one call. */
export function* readChunks(
  file: string,
  start = 0,
  size = fs.statSync(file).size,
): Generator<Buffer> {
  const descriptor = fs.openSync(file, "r");
  try {
    for (let position = start; position < start + size;) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, start + size - position));
      const length = fs.readSync(descriptor, chunk, { position });
      if (length === 0) return;
      position += length;
      yield chunk.subarray(0, length);
    }
  } finally {
    fs.closeSync(descriptor);
  }
}
