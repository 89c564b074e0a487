import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { aboutFile, ImageDiffError } from "./errors.ts";

let temporaries = 0;

/** A file that is written piece by piece, and takes the place of `path` only once it is whole. */
export class OutputFile {
  readonly #path: string;
  readonly #target: string;
  readonly #temporary: string | undefined;
  #descriptor: number | undefined;

  constructor(path: string) {
    this.#path = path;
    const existing = statOrNothing(path);
    // A pipe or a device, such as /dev/stdout, is written to and never replaced.
    const isReplaced = existing?.isFile() ?? true;
    this.#target = isReplaced ? realPath(path) : path;
    const temporary = join(
      dirname(this.#target),
      `.image-diff-${process.pid}-${temporaries++}.tmp`,
    );
    this.#temporary = isReplaced ? temporary : undefined;
    this.#descriptor = aboutFile(path, () => {
      if (!isReplaced) return fs.openSync(path, "w");
      fs.mkdirSync(dirname(temporary), { recursive: true });
      const descriptor = fs.openSync(temporary, "w");
      if (existing) fs.fchmodSync(descriptor, Number(existing.mode) & 0o777);
      return descriptor;
    });
  }

  write(data: string | Uint8Array): void {
    aboutFile(this.#path, () => fs.writeFileSync(this.#descriptor!, data));
  }

  finish(): void {
    const temporary = this.#temporary;
    this.#close();
    if (temporary) aboutFile(this.#path, () => fs.renameSync(temporary, this.#target));
  }

  /** Deletes the temporary file, if the output was not finished. */
  discard(): void {
    this.#close();
    if (this.#temporary) removeStale(this.#temporary);
  }

  #close(): void {
    if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}

export function writeOutputFile(path: string, data: string | Uint8Array): void {
  const file = new OutputFile(path);
  try {
    file.write(data);
    file.finish();
  } finally {
    file.discard();
  }
}

/** Removes an unfinished output, or that of an earlier run, so that it is not taken for a result. */
export function removeStale(path: string): void {
  if (fs.lstatSync(path, { throwIfNoEntry: false })?.isFile()) fs.unlinkSync(path);
}

/** Refuses outputs that are an input, by whatever name or link, or that are each other. */
export function checkOutputs(
  outputs: readonly (string | undefined)[],
  inputs: readonly unknown[],
): void {
  const paths = outputs.filter((output) => output !== undefined);
  if (paths.length === 0) return;
  const inputOf = new Map(
    inputs.filter((input) => typeof input === "string").map((input) => [identify(input), input]),
  );
  const taken = new Set<string>();
  for (const path of paths) {
    const identity = identify(path);
    const input = inputOf.get(identity);
    if (input !== undefined) {
      throw new ImageDiffError(`would overwrite the input ${input}; choose another path`, path);
    }
    if (taken.has(identity)) throw new ImageDiffError("is named for two outputs", path);
    taken.add(identity);
  }
}

function identify(path: string): string {
  // `missing/../a.png` does not exist, and yet writing to it would reach `a.png`.
  const stats = statOrNothing(path) ?? statOrNothing(realPath(path));
  return stats ? `${stats.dev}:${stats.ino}` : realPath(path);
}

/** Resolves the links in as much of `path` as exists. */
export function realPath(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch {
    const parent = dirname(path);
    if (parent === path) return resolve(path);
    const joined = join(realPath(parent), basename(path));
    return statOrNothing(joined) ? fs.realpathSync.native(joined) : joined;
  }
}

export function statOrNothing(path: string): fs.BigIntStats | undefined {
  try {
    return fs.statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}
