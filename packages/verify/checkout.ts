// The clean copy of the workspace in which scripts run without Bazel.
import * as fs from "node:fs";
import { join, posix, relative } from "node:path";
import { copyEntry } from "../common/files.ts";
import { removePath } from "../common/private-folders.ts";
import { invisibleReads, LONG_AGO, wasRead, type ReadKind } from "./access-times.ts";
import { foldersAbove, type Reads } from "./compare.ts";
import { digestOf } from "./digest.ts";

/** The content that a file once had. */
interface Version {
  digest: string;
  copy: string;
  mtime: Date;
}

export type Versions = ReadonlyMap<string, Version>;

const CLONE_GAP_SECONDS = 3600;

export class Checkout {
  readonly root: string;
  readonly invisibleReads: ReadKind[];
  /** For a checked-in path that leads through a symlink, the path of the file itself. */
  readonly realPaths = new Map<string, string>();
  readonly #scratch: string;
  readonly #present = new Map<string, { version: Version; changed: number }>();
  #copies = 0;

  constructor(scratch: string, source: string, files: readonly string[]) {
    this.#scratch = scratch;
    this.root = join(scratch, "workspace");
    const checkedIn = new Set(files);
    // The install needs the registry's settings, even where Git ignores their file.
    if (fs.existsSync(join(source, ".npmrc"))) checkedIn.add(".npmrc");
    for (const path of checkedIn) this.#copyIn(source, path, checkedIn);
    // As under Bazel, this keeps a tool from going on to a package.json above the scratch folder.
    fs.writeFileSync(join(scratch, "package.json"), "{}");
    this.invisibleReads = invisibleReads(scratch);
  }

  /** What has been written and read since the last call. */
  scan(): { written: Versions; reads: Reads } {
    const written = new Map<string, Version>();
    const reads: Reads = { files: [], folders: [], links: [] };
    const gone = new Set(this.#present.keys());
    const visit = (path: string): void => {
      const stats = fs.lstatSync(join(this.root, path));
      const known = this.#present.get(path);
      const isRead = wasRead(stats);
      if (/(^|\/)node_modules(\/|$)/.test(path)) {
        if (stats.isSymbolicLink() && isRead) reads.links.push(path);
        if (stats.isDirectory() && /(^|\/)(node_modules|@[^/]+)$/.test(path)) visitAllIn(path);
        if (isRead) this.#rewind(path);
      } else if (stats.isDirectory()) {
        if (isRead) reads.folders.push(path);
        visitAllIn(path);
        this.#rewind(path);
      } else if (stats.isFile() || stats.isSymbolicLink()) {
        gone.delete(path);
        const version = known?.changed === stats.ctimeMs ? known.version : this.#save(path);
        if (version !== known?.version) written.set(path, version);
        else if (isRead && stats.isFile()) reads.files.push(path);
        if (isRead || written.has(path)) this.#record(path, version);
      }
    };
    const visitAllIn = (folder: string): void => {
      for (const name of fs.readdirSync(join(this.root, folder))) {
        if (name !== ".git") visit(posix.join(folder, name));
      }
    };
    visit("");
    for (const path of gone) this.#present.delete(path);
    return { written, reads };
  }

  /** Resets the checkout to exactly these files. It leaves .git and node_modules alone. */
  restore(wanted: Versions): void {
    for (const [path, { version }] of this.#present) {
      if (wanted.get(path) === version) continue;
      fs.unlinkSync(join(this.root, path));
      this.#present.delete(path);
      if (wanted.has(path)) continue;
      try {
        for (const folder of foldersAbove(path)) fs.rmdirSync(join(this.root, folder));
      } catch {
        // The first folder that is not empty ends the pruning.
      }
    }
    for (const [path, version] of wanted) {
      if (this.#present.has(path)) continue;
      removePath(join(this.root, path));
      copyEntry(version.copy, join(this.root, path));
      // With a new time, Git would open the file, and that would count as a read by the script.
      fs.lutimesSync(join(this.root, path), LONG_AGO, version.mtime);
      this.#record(path, version);
    }
  }

  /**
   * Makes the checkout look like another clone while `work` runs, with another path and other
   * modification times. A build may hash either into what it writes.
   */
  async elsewhere(work: (root: string) => Promise<unknown>): Promise<void> {
    this.#shiftTimes(-CLONE_GAP_SECONDS);
    const other = join(fs.mkdtempSync(join(this.#scratch, "tsmono-")), "workspace");
    fs.renameSync(this.root, other);
    // The launchers in node_modules/.bin contain the path at which they were installed.
    fs.symlinkSync(other, this.root);
    await work(other);
    fs.unlinkSync(this.root);
    fs.renameSync(other, this.root);
    // If the times did not match its index, Git would read every file for a later script.
    this.#shiftTimes(CLONE_GAP_SECONDS);
  }

  /** Moves the modification time of each file that has not been written since it was recorded. */
  #shiftTimes(seconds: number): void {
    for (const [path, { version, changed }] of this.#present) {
      const file = join(this.root, path);
      const stats = fs.lstatSync(file, { throwIfNoEntry: false });
      if (stats?.ctimeMs !== changed) continue;
      fs.lutimesSync(file, LONG_AGO, stats.mtimeMs / 1000 + seconds);
      this.#record(path, version);
    }
  }

  /** A symlink is copied as a symlink if it leads to a checked-in file by a relative path. */
  #copyIn(source: string, path: string, checkedIn: ReadonlySet<string>): void {
    const real = relative(source, fs.realpathSync(join(source, path)));
    const isLink = (entry: string): boolean => fs.lstatSync(join(source, entry)).isSymbolicLink();
    const link = real !== path && [path, ...foldersAbove(path)].findLast(isLink);
    if (!link || !checkedIn.has(real) || fs.readlinkSync(join(source, link)).startsWith("/")) {
      copyEntry(join(source, real), join(this.root, path));
      // Git would read again every file that is no older than its index.
      return fs.utimesSync(join(this.root, path), LONG_AGO, Date.now() / 1000 - 60);
    }
    this.realPaths.set(path, real);
    const destination = join(this.root, link);
    if (!fs.lstatSync(destination, { throwIfNoEntry: false }))
      copyEntry(join(source, link), destination);
  }

  #save(path: string): Version {
    const copy = join(this.#scratch, "versions", String(this.#copies++));
    copyEntry(join(this.root, path), copy);
    return { digest: digestOf(copy), copy, mtime: fs.lstatSync(join(this.root, path)).mtime };
  }

  #rewind(path: string): void {
    const file = join(this.root, path);
    fs.lutimesSync(file, LONG_AGO, fs.lstatSync(file).mtimeMs / 1000);
  }

  #record(path: string, version: Version): void {
    this.#rewind(path);
    this.#present.set(path, { version, changed: fs.lstatSync(join(this.root, path)).ctimeMs });
  }
}
