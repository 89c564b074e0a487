// The npm packages of a large workspace take far longer to copy than a tool takes to start. So a
// tool process that replaces another takes over the copies that are still as they were made.
import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isStoredPackage, type InputTree } from "../../input-tree/input-tree.ts";

/** A package of the npm store in an input tree. */
export interface PackageCopy {
  path: string;
  digest: string;
  /** The time at which it was complete, in milliseconds. */
  copiedAt: number;
}

export class PackageCopies {
  readonly #tree: InputTree;
  readonly #copies = new Map<string, PackageCopy>();

  constructor(tree: InputTree) {
    this.#tree = tree;
  }

  list(): PackageCopy[] {
    return [...this.#copies.values()];
  }

  /** Call with the paths that have just been written to the tree. */
  record(paths: readonly string[]): void {
    // A file's time has fractions of a millisecond, which this clock drops.
    const copiedAt = Date.now() + 1;
    for (const path of paths) {
      const digest = this.#tree.digestOf(path);
      if (digest && isStoredPackage(join(this.#tree.root, path))) {
        this.#copies.set(path, { path, digest, copiedAt });
      } else {
        this.#copies.delete(path);
      }
    }
  }

  /** Moves copies here from the tree at `root`, but for those that a plugin has written to. */
  takeOver(root: string, copies: readonly PackageCopy[]): void {
    const intact = copies.filter(({ path, copiedAt }) => isOlder(join(root, path), copiedAt));
    for (const { path, digest } of intact) this.#tree.moveIn(join(root, path), path, digest);
    this.record(intact.map(({ path }) => path));
  }
}

/** Any write sets a file's change time, and adding or deleting a file sets that of its folder. */
function isOlder(path: string, time: number): boolean {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats || stats.ctimeMs > time) return false;
  return !stats.isDirectory() || readdirSync(path).every((name) => isOlder(join(path, name), time));
}
