// Some builds write absolute paths into their outputs, so a target's temporary folder has the same
// path in every run, unless another run of that target is using it.
import { spawnSync } from "node:child_process";
import { createHash, randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { removePath } from "./private-folders.ts";

/** A Unix socket's path has at most 104 bytes, and tools put theirs a few folders below TMPDIR. */
const SHORT = 30;

const OWNER_PREFIX = "owner-";
const { O_CREAT, O_NONBLOCK, O_RDONLY, O_WRONLY } = fs.constants;

export interface ScratchFolder {
  folder: string;
  /** The folder counts as in use for as long as any process has this file descriptor open. */
  owner: number;
}

/** The folder for temporary files. Bazel's own, and that of macOS, have too long a path. */
export function temporaryRoot(): string {
  if (tmpdir().length <= SHORT) return tmpdir();
  try {
    fs.accessSync("/tmp", fs.constants.W_OK);
    return "/tmp";
  } catch {
    return tmpdir();
  }
}

/** Makes a folder, and says whether it could. */
export function tryFolder(path: string): boolean {
  try {
    fs.mkdirSync(path, { mode: 0o700 });
    return true;
  } catch {
    return false;
  }
}

/**
 * Marks a folder as in use, by opening a named pipe in it. The system closes the pipe however its
 * processes end. A process ID would not do, since each of Bazel's sandboxes has its own IDs.
 */
function takeOwnership(folder: string): number {
  const pipe = join(folder, "pipe");
  spawnSync("mkfifo", [pipe]);
  // On a file system without named pipes this makes a plain file, and the folder is never reclaimed.
  const descriptor = fs.openSync(pipe, O_CREAT | O_NONBLOCK | O_RDONLY);
  fs.renameSync(pipe, join(folder, OWNER_PREFIX + randomUUID()));
  return descriptor;
}

/** Removes a folder that a killed runner left behind. */
function reclaimIfAbandoned(folder: string): void {
  try {
    const name = fs.readdirSync(folder).find((entry) => entry.startsWith(OWNER_PREFIX));
    if (name === undefined || hasReader(join(folder, name))) return;
    // If two runners get here at once, this fails for the second, which then leaves the folder alone.
    fs.unlinkSync(join(folder, name));
    removePath(folder);
  } catch {
    // There is no such folder, or it is another user's.
  }
}

function hasReader(pipe: string): boolean {
  try {
    fs.closeSync(fs.openSync(pipe, O_NONBLOCK | O_WRONLY));
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ENXIO";
  }
}

export function makeScratchFolder(label: string): ScratchFolder {
  const parent = fs.realpathSync(temporaryRoot());
  const usual = join(
    parent,
    `tsmono-${createHash("sha256").update(label).digest("hex").slice(0, 8)}`,
  );
  reclaimIfAbandoned(usual);
  const folder = tryFolder(usual) ? usual : fs.mkdtempSync(join(parent, "tsmono-"));
  return { folder, owner: takeOwnership(folder) };
}
