// Keeps unpacked npm packages between actions. A runner moves the packages that it needs from the pool
// into its input tree, and moves them back when it is done. A move costs the same for a package of any
// size, and needs no mount. It is atomic, so no two runners ever hold the same copy, and one that is
// killed only loses its copies.
//   POOL/DIGEST/FINGERPRINT   one copy of the archive with that digest
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { unpack, type PackageArchive } from "./package-archive.ts";
import { removeFolder } from "../common/private-folders.ts";
import { temporaryRoot } from "../common/scratch-folder.ts";

/** Runners that work side by side each need a copy. This many are kept. */
const MOST_COPIES = 4;

const KEPT_MILLISECONDS = 3 * 24 * 3600 * 1000;

/** A value that changes whenever anything in a folder is written, added or removed, but not when the folder moves. */
function fingerprint(folder: string): string {
  const hash = createHash("sha256").update(String(fs.lstatSync(folder).mode));
  const visit = (path: string): void => {
    for (const name of fs.readdirSync(path)) {
      const stats = fs.lstatSync(`${path}/${name}`);
      hash.update(`${name}\0${stats.ino} ${stats.size} ${stats.ctimeMs}\0`);
      if (stats.isDirectory()) visit(`${path}/${name}`);
    }
  };
  visit(folder);
  return hash.digest("hex").slice(0, 32);
}

/** Runs a step that another runner may get ahead of, or that the system may refuse. Either only costs time. */
function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

/** Makes the pool if it is missing. One that another user could write to must not supply code. */
export function openPool(
  folder = join(temporaryRoot(), `tsmono-packages-${process.getuid?.()}`),
): string | undefined {
  attempt(() => fs.mkdirSync(folder, { mode: 0o700 }));
  const stats = fs.lstatSync(folder, { throwIfNoEntry: false });
  const isPrivate =
    stats?.isDirectory() && stats.uid === process.getuid?.() && !(stats.mode & 0o077);
  return isPrivate ? folder : undefined;
}

interface BorrowedCopy {
  digest: string;
  fingerprint: string;
  inode: number;
}

export class PackagePool {
  readonly #folder: string | undefined;
  /** The copies that this runner holds, by their absolute paths. */
  readonly #borrowed = new Map<string, BorrowedCopy>();

  constructor(folder?: string) {
    this.#folder = openPool(folder);
  }

  /** Puts each package at its path below `root`, from the pool or else from its archive. */
  borrow(archives: readonly PackageArchive[], root: string): void {
    const missing = archives.filter(({ digest, path }) => !this.#take(digest, join(root, path)));
    unpack(missing.map(({ file, path }) => [file, join(root, path)]));
    for (const { digest, path } of this.#folder ? missing : [])
      this.#record(join(root, path), digest, fingerprint(join(root, path)));
  }

  /** Moves the borrowed copies into the pool. One that was written to is found out when it is next taken. */
  giveBack(): void {
    const pool = this.#folder;
    if (pool === undefined) return;
    for (const [path, copy] of this.#borrowed) {
      attempt(() => {
        const copies = join(pool, copy.digest);
        fs.mkdirSync(copies, { recursive: true });
        // A script may have put something else at that path, or a symlink on the way there.
        if (fs.lstatSync(path).ino === copy.inode && fs.readdirSync(copies).length < MOST_COPIES)
          fs.renameSync(path, join(copies, copy.fingerprint));
      });
    }
    this.#borrowed.clear();
    attempt(() => removeUnused(pool));
  }

  #take(digest: string, destination: string): boolean {
    if (this.#folder === undefined) return false;
    const copies = join(this.#folder, digest);
    fs.mkdirSync(dirname(destination), { recursive: true });
    for (const name of attempt(() => fs.readdirSync(copies)) ?? []) {
      const found = attempt(() => {
        fs.renameSync(join(copies, name), destination);
        return fingerprint(destination);
      });
      if (found === name) {
        this.#record(destination, digest, name);
        return true;
      }
      removeFolder(destination);
    }
    return false;
  }

  #record(path: string, digest: string, fingerprint: string): void {
    this.#borrowed.set(path, { digest, fingerprint, inode: fs.lstatSync(path).ino });
  }
}

/** Taking or returning a copy sets the time of the folder around it. */
function removeUnused(pool: string): void {
  for (const name of fs.readdirSync(pool)) {
    if (Date.now() - fs.lstatSync(join(pool, name)).mtimeMs < KEPT_MILLISECONDS) continue;
    // The move comes first, so that no runner takes a copy while it is being removed.
    const trash = fs.mkdtempSync(join(pool, "trash-"));
    fs.renameSync(join(pool, name), join(trash, name));
    removeFolder(trash);
  }
}
