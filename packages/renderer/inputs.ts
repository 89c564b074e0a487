import { readFileSync, readdirSync, statSync } from "node:fs";
import { posix } from "node:path";
import { DiagramError } from "./errors.ts";
import { MAX_SOURCE_BYTES } from "./limits.ts";
import { decodeSource, type Source } from "./source.ts";

/** The name of a file as if it were not generated: `bazel-out/CONFIG/bin/a/b` is `a/b`. */
export function nameOf(execPath: string): string {
  return posix.normalize(execPath).replace(/^bazel-out\/[^/]+\/(bin|genfiles)\//, "");
}

/**
 * The files that an action declared, by name. A worker can see every file of the build, so all
 * reading goes through here, and an undeclared file is missing just as it is in a sandbox.
 */
export class Inputs {
  readonly #paths = new Map<string, string>();

  /** A folder among the paths stands for all files below it. */
  constructor(execPaths: Iterable<string>) {
    for (const path of execPaths) this.#add(path);
  }

  #add(path: string): void {
    if (!statSync(path).isDirectory()) this.#paths.set(nameOf(path), path);
    else for (const entry of readdirSync(path)) this.#add(posix.join(path, entry));
  }

  names(): string[] {
    return [...this.#paths.keys()].sort();
  }

  has(name: string): boolean {
    return this.#paths.has(name);
  }

  /** The name that `reference` means when it is written in the file `from`, declared or not. */
  resolve(from: string, reference: string): string {
    if (posix.isAbsolute(reference)) return posix.normalize(reference);
    return posix.join(posix.dirname(from), reference);
  }

  /** Where a declared file can be opened. */
  path(name: string): string {
    const path = this.#paths.get(name);
    if (path === undefined) throw new Error(`${name} is not a declared input`);
    return path;
  }

  bytes(name: string): Buffer {
    return readFileSync(this.path(name));
  }

  /** A declared file as text. Refuses one that is too large or in an unknown encoding. */
  source(name: string): Source {
    const { size } = statSync(this.path(name));
    if (size > MAX_SOURCE_BYTES) {
      throw new DiagramError(
        { file: name },
        `has ${size} bytes, and the limit for a source is ${MAX_SOURCE_BYTES}`,
        "Split it into smaller diagrams, and give large pictures as files in `deps`.",
      );
    }
    return decodeSource(name, this.bytes(name));
  }
}
