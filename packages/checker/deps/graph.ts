import { dirname, join } from "node:path";
import type { Library } from "../core/job.ts";

const CODE = /(\.d)?\.[cm]?[jt]sx?(\.map)?$/;
const LINK = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/.][^/]*)$/;
const EMPTY: Library = { files: [], deps: [], embeds: [] };

/** The npm package that a path in some node_modules stands for. */
export function linkName(path: string): string | undefined {
  return LINK.exec(path)?.[1];
}

export function isCode(path: string): boolean {
  return CODE.test(path);
}

/** Which targets below a ts_project provide which files. */
export class Graph {
  readonly #libraries: ReadonlyMap<string, Library>;
  /** A source, its JavaScript and its declarations share one key. */
  readonly #owners = new Map<string, string[]>();

  constructor(libraries: ReadonlyMap<string, Library>) {
    this.#libraries = libraries;
    for (const [label, { files }] of libraries) {
      for (const key of new Set(files.map(keyOf))) {
        this.#owners.set(key, [...(this.#owners.get(key) ?? []), label]);
      }
    }
  }

  get(label: string): Library {
    return this.#libraries.get(label) ?? EMPTY;
  }

  /** The targets that provide a file or a folder above it. One that only wraps another comes last. */
  owners(path: string): string[] {
    let owners = this.#owners.get(keyOf(path)) ?? this.#owners.get(join(path, "index"));
    for (let up = path; !owners && up !== dirname(up); up = dirname(up)) {
      owners = this.#owners.get(up);
    }
    const wraps = (label: string): number => this.get(label).embeds.length;
    return (owners ?? []).toSorted((a, b) => wraps(a) - wraps(b) || (a < b ? -1 : 1));
  }

  /** The targets with a file that passes `test`. */
  having(test: (path: string) => boolean): string[] {
    return [...this.#libraries].filter(([, { files }]) => files.some(test)).map(([label]) => label);
  }

  /** The targets that are not npm packages, nor groups of them. */
  libraries(): string[] {
    const isPackage = (path: string): boolean => linkName(path) !== undefined;
    return [...this.#libraries]
      .filter(([, { files }]) => !files.some(isPackage))
      .map(([label]) => label);
  }

  /** The link to an npm package that Node would find from a folder. */
  link(name: string, from: string): string | undefined {
    for (let folder = from; ; folder = dirname(folder)) {
      const path = join(folder, "node_modules", name);
      if (this.#owners.has(path)) return path;
      if (folder === dirname(folder)) return undefined;
    }
  }

  /** The targets that count as direct with these in `deps`. One with no code stands for its own deps. */
  offered(labels: readonly string[]): Set<string> {
    return this.#walk(labels, ({ files, deps, embeds }) =>
      files.some((path) => isCode(path) || linkName(path)) ? embeds : [...embeds, ...deps],
    );
  }

  /** These targets, and all that they depend on. */
  reached(labels: readonly string[]): Set<string> {
    return this.#walk(labels, ({ deps, embeds }) => [...embeds, ...deps]);
  }

  #walk(start: readonly string[], next: (library: Library) => string[]): Set<string> {
    const seen = new Set(start);
    for (const label of seen) for (const other of next(this.get(label))) seen.add(other);
    return seen;
  }
}

function keyOf(path: string): string {
  return linkName(path) ? path : path.replace(CODE, "");
}
