import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { removePath } from "../../common/private-folders.ts";
import { mayBeStore } from "../../npm/npm-store.ts";

/**
 * The npm store is too large to list for each job. jiti, which loads TypeScript configs, keys its
 * cache on the text of each file, so that cache may stay.
 */
function isUnwatched(path: string): boolean {
  return mayBeStore(path) || /\/(\.cache|tsmono-check-[^/]+)\/jiti$/.test(path);
}

/** The files of some folders before a job. A plugin may keep a cache on disk, as well as in memory. */
export class WrittenFiles {
  readonly #folders: readonly string[];
  readonly #before: Map<string, string>;

  constructor(folders: readonly string[]) {
    this.#folders = folders;
    this.#before = list(folders);
  }

  /** Runs a function that adds files which are to stay. */
  allow(add: () => void): void {
    const earlier = list(this.#folders);
    add();
    for (const [path, version] of list(this.#folders)) {
      if (earlier.get(path) !== version) this.#before.set(path, version);
    }
  }

  /** Deletes what the job has added. Returns false if the job changed or deleted a file. */
  restore(): boolean {
    const after = list(this.#folders);
    for (const path of after.keys()) {
      if (!this.#before.has(path)) removePath(path);
    }
    return [...this.#before].every(([path, version]) => after.get(path) === version);
  }
}

/** By path, a text that changes whenever the file is written. */
function list(folders: readonly string[]): Map<string, string> {
  const versions = new Map<string, string>();
  const visit = (folder: string): void => {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (versions.has(path) || isUnwatched(path)) continue;
      const stats = entry.isDirectory() ? undefined : lstatSync(path);
      versions.set(path, stats ? `${stats.mtimeMs} ${stats.size}` : "folder");
      if (!stats) visit(path);
    }
  };
  folders.forEach(visit);
  return versions;
}
