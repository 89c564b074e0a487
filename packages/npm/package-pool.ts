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

/**
 * Unpacking costs time for each file. So a package whose files are larger than this on average, such as a
 * compiler, takes much space and saves little time, and only one copy of it is kept.
 */
const LARGE_FILE_BYTES = 100_000;

const KEPT_MILLISECONDS = 3 * 24 * 3600 * 1000;

interface Copy {
  /** It changes whenever anything in the folder is written, added or removed, but not when the folder moves. */
  fingerprint: string;
  inode: number;
  hasLargeFiles: boolean;
}

function inspect(folder: string): Copy {
  const { mode, ino: inode } = fs.lstatSync(folder);
  const hash = createHash("sha256").update(String(mode));
  let [entries, bytes] = [0, 0];
  const visit = (path: string): void => {
    for (const name of fs.readdirSync(path)) {
      const stats = fs.lstatSync(`${path}/${name}`);
      hash.update(`${name}\0${stats.ino} ${stats.size} ${stats.ctimeMs}\0`);
      entries += 1;
      bytes += stats.size;
      if (stats.isDirectory()) visit(`${path}/${name}`);
    }
  };
  visit(folder);
  const fingerprint = hash.digest("hex").slice(0, 32);
  return { fingerprint, inode, hasLargeFiles: bytes > entries * LARGE_FILE_BYTES };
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

export class PackagePool {
  readonly #folder: string | undefined;
  /** The copies that this runner holds, by their absolute paths. */
  readonly #borrowed = new Map<string, Copy & { digest: string }>();

  constructor(folder?: string) {
    this.#folder = openPool(folder);
  }

  /** Puts each package at its path below `root`, from the pool or else from its archive. */
  borrow(archives: readonly PackageArchive[], root: string): void {
    for (const { digest, file, path } of archives) {
      const folder = join(root, path);
      const kept = this.#take(digest, folder);
      if (!kept) unpack(file, folder);
      if (this.#folder) this.#borrowed.set(folder, { ...(kept ?? inspect(folder)), digest });
    }
  }

  /** Moves the borrowed copies into the pool. One that was written to is found out when it is next taken. */
  giveBack(): void {
    const pool = this.#folder;
    if (pool === undefined) return;
    for (const [path, copy] of this.#borrowed) {
      attempt(() => {
        const copies = join(pool, copy.digest);
        fs.mkdirSync(copies, { recursive: true });
        const hasRoom = fs.readdirSync(copies).length < (copy.hasLargeFiles ? 1 : MOST_COPIES);
        // A script may have put something else at that path, or a symlink on the way there.
        if (hasRoom && fs.lstatSync(path).ino === copy.inode)
          fs.renameSync(path, join(copies, copy.fingerprint));
      });
    }
    this.#borrowed.clear();
    attempt(() => removeUnused(pool));
  }

  #take(digest: string, destination: string): Copy | undefined {
    if (this.#folder === undefined) return undefined;
    const copies = join(this.#folder, digest);
    fs.mkdirSync(dirname(destination), { recursive: true });
    for (const name of attempt(() => fs.readdirSync(copies)) ?? []) {
      const found = attempt(() => {
        fs.renameSync(join(copies, name), destination);
        return inspect(destination);
      });
      if (found?.fingerprint === name) return found;
      removeFolder(destination);
    }
    return undefined;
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
