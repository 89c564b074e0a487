import { lstatSync, readFileSync, readlinkSync } from "node:fs";
import { Module } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { namesStore } from "../../npm/npm-store.ts";

/** Node's record of the file that each `require` found. A key is the request and the folders searched. */
export const { _pathCache: pathCache = {} } = Module as { _pathCache?: Record<string, string> };

/**
 * Node remembers each package.json and link that it has looked at to resolve an import, or that it
 * found missing, and cannot be made to forget. This notices when it relies on one that has changed.
 * A package in the npm store never changes, since its folder is named for its version.
 */
export class Resolutions {
  /** Whether Node may have resolved an import from an outdated memory. */
  outdated = false;
  readonly #root: string;
  readonly #contents = new Map<string, string | undefined>();
  readonly #comparedInJob = new Set<string>();

  constructor(root: string) {
    this.#root = root;
  }

  /** Call with the URLs of both ends of an import, and with its specifier for the importing end. */
  observe(url: string | undefined, specifier = "."): void {
    if (!url?.startsWith("file:") || namesStore(url)) return;
    const name = /^(@[^/]+\/)?[^/.#][^/:]*(?=\/|$)/.exec(specifier)?.[0];
    for (let up = dirname(fileURLToPath(url)); up.startsWith(this.#root); up = dirname(up)) {
      this.#compare(join(up, "package.json"));
      if (name !== undefined) this.#compare(join(up, "node_modules", name));
    }
  }

  /** Makes Node look again for each file that the next job may lack. */
  endJob(): void {
    this.#comparedInJob.clear();
    for (const [key, file] of Object.entries(pathCache)) {
      const [request = "", folder = ""] = key.split("\0");
      if (!namesStore(file) || !namesStore(`${request} ${folder}/`)) delete pathCache[key];
    }
  }

  #compare(path: string): void {
    if (this.#comparedInJob.has(path)) return;
    this.#comparedInJob.add(path);
    const content = contentOf(path);
    if (!this.#contents.has(path)) this.#contents.set(path, content);
    this.outdated ||= this.#contents.get(path) !== content;
  }
}

function contentOf(path: string): string | undefined {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (stats?.isSymbolicLink()) return readlinkSync(path);
    return stats && (stats.isFile() ? readFileSync(path, "utf8") : "folder");
  } catch {
    // A plugin may resolve from a path that leads through a file.
    return undefined;
  }
}
