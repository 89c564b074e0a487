// Keeps unpacked npm packages between actions. A runner moves the packages that it needs from the pool
// into its input tree, and moves them back when it is done. A move costs the same for a package of any
// size, and needs no mount. It is atomic, so no two runners ever hold the same copy, and one that is
// killed only loses its copies.
//   POOL/KEY/FINGERPRINT/node_modules/NAME   one copy of the package with that key
// A copy moves together with the symlinks beside it, which saves making and removing those.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { removePath } from "../common/private-folders.ts";
import { temporaryRoot } from "../common/scratch-folder.ts";

/** Runners that work side by side each need a copy. This many are kept. */
const MOST_COPIES = 4;

/**
 * Unpacking costs time for each file. So a package whose files are larger than this on average, such as a
 * native program, takes much space and saves little time, and only one copy of it is kept.
 */
const LARGE_FILE_BYTES = 1_000_000;

const KEPT_MILLISECONDS = 3 * 24 * 3600 * 1000;

export interface PooledPackage {
  /** The name under which the pool keeps its copies, such as the digest of its archive. */
  key: string;
  /** If packages with different files can have this key, a text that tells them apart. */
  origin?: string;
  /** The workspace path of its entry in the store, which also contains the symlinks to its dependencies. */
  folder: string;
  /** The workspace path of its files. */
  path: string;
  /** Makes a new copy at an absolute path. */
  write(destination: string): void;
}

interface Copy {
  /** It changes whenever anything in the folder is written, added or removed, but not when the folder moves. */
  fingerprint: string;
  hasLargeFiles: boolean;
}

function inspect({ origin = "", path: packagePath }: PooledPackage, root: string): Copy {
  const folder = join(root, packagePath);
  const hash = createHash("sha256").update(`${origin}\0${fs.lstatSync(folder).mode}`);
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
  return { fingerprint, hasLargeFiles: bytes > entries * LARGE_FILE_BYTES };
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
export function openPool(parent = temporaryRoot()): string | undefined {
  const folder = join(parent, `tsmono-packages-${process.getuid?.()}`);
  attempt(() => fs.mkdirSync(folder, { mode: 0o700 }));
  const stats = fs.lstatSync(folder, { throwIfNoEntry: false });
  const isPrivate =
    stats?.isDirectory() && stats.uid === process.getuid?.() && !(stats.mode & 0o077);
  return isPrivate ? folder : undefined;
}

/** The text of symlinks, by their workspace paths. */
type Links = ReadonlyMap<string, string>;

/**
 * Removes whatever an earlier runner left beside a package, except for the symlinks that are among `links`.
 * Returns the paths of those.
 */
function clearBeside(
  { folder: top, path: packagePath }: PooledPackage,
  links: Links,
  root: string,
): string[] {
  const clear = (folder: string): string[] =>
    fs.readdirSync(`${root}/${folder}`, { withFileTypes: true }).flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isSymbolicLink() && fs.readlinkSync(`${root}/${path}`) === links.get(path))
        return path;
      if (entry.isDirectory() && path === packagePath) return [];
      const kept = entry.isDirectory() ? clear(path) : [];
      const isAbovePackage = entry.isDirectory() && packagePath.startsWith(`${path}/`);
      if (kept.length === 0 && !isAbovePackage) removePath(`${root}/${path}`);
      return kept;
    });
  return clear(top);
}

export class PackagePool {
  readonly #folder: string | undefined;
  /** The copies that this runner has borrowed, by the absolute paths of their folders in the store. */
  readonly #borrowed = new Map<string, Copy & { key: string; inode: number }>();

  /** `parent` is the folder in which the pool lies. */
  constructor(parent?: string) {
    this.#folder = openPool(parent);
  }

  /**
   * Puts each package at its path below `root`, from the pool or else as a new copy.
   * Returns the paths that are now in place: those of the packages, and those of `links` that came along.
   */
  borrow(packages: readonly PooledPackage[], links: Links, root: string): string[] {
    return packages.flatMap((pkg) => {
      const taken = this.#take(pkg, links, root);
      if (!taken) pkg.write(join(root, pkg.path));
      if (this.#folder === undefined) return pkg.path;
      const folder = join(root, pkg.folder);
      const copy = taken?.copy ?? inspect(pkg, root);
      this.#borrowed.set(folder, { ...copy, key: pkg.key, inode: fs.lstatSync(folder).ino });
      return [pkg.path, ...(taken?.linked ?? [])];
    });
  }

  /** Moves the borrowed copies into the pool. One that was written to is found out when it is next taken. */
  giveBack(): void {
    const pool = this.#folder;
    if (pool === undefined) return;
    for (const [path, copy] of this.#borrowed) {
      attempt(() => {
        const copies = join(pool, copy.key);
        fs.mkdirSync(copies, { recursive: true });
        const hasRoom = fs.readdirSync(copies).length < (copy.hasLargeFiles ? 1 : MOST_COPIES);
        // A script may have put something else at that path, or a symlink on the way there.
        const stats = fs.lstatSync(path);
        if (hasRoom && stats.isDirectory() && stats.ino === copy.inode)
          fs.renameSync(path, join(copies, copy.fingerprint));
      });
    }
    this.#borrowed.clear();
    attempt(() => removeUnused(pool));
  }

  #take(
    pkg: PooledPackage,
    links: Links,
    root: string,
  ): { copy: Copy; linked: string[] } | undefined {
    const folder = join(root, pkg.folder);
    // The folder exists if the tree had another version of this package.
    if (this.#folder === undefined || fs.existsSync(folder)) return undefined;
    const copies = join(this.#folder, pkg.key);
    fs.mkdirSync(dirname(folder), { recursive: true });
    for (const name of attempt(() => fs.readdirSync(copies)) ?? []) {
      const taken = attempt(() => {
        fs.renameSync(join(copies, name), folder);
        const linked = clearBeside(pkg, links, root);
        return { linked, copy: inspect(pkg, root) };
      });
      if (taken?.copy.fingerprint === name) return taken;
      removePath(folder);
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
    removePath(trash);
  }
}
