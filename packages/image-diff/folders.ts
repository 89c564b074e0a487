import { join, sep } from "node:path";
import { checkTolerance } from "./differ/tolerance.ts";
import { ImageDiffError } from "./errors.ts";
import type { FileOptions } from "./files.ts";
import { hasImageExtension, listFiles, pairByName } from "./loader/list-files.ts";
import { countStatuses, type Entry, type Status } from "./outcome.ts";
import { checkOutputs, realPath, statOrNothing } from "./output.ts";
import { comparePairs } from "./pairs.ts";

export interface FolderOptions extends FileOptions {
  /** The folder that gets `NAME.diff.png` for each pair with differences. */
  diff?: string;
  /** How many pairs are compared at once. The default is the number of cores, up to 8. */
  jobs?: number;
  onProgress?: (done: number, total: number) => void;
}

export interface FolderResult {
  /** Every entry is equal. */
  equal: boolean;
  counts: Record<Status, number>;
  /** One for each image in either folder, in the order of their names. */
  entries: Entry[];
  /** The other files, which were not compared. */
  skipped: string[];
}

/**
 * Compares the images of two folders by their relative paths. An image that cannot be read becomes an
 * entry with the status "error".
 *
 * @throws ImageDiffError if a folder cannot be listed, if neither contains an image, or if an output
 * cannot be written.
 */
export async function compareFolders(
  expected: string,
  actual: string,
  options: FolderOptions = {},
): Promise<FolderResult> {
  const { diff, report, junit, onProgress } = options;
  checkTolerance(options);
  const filesOf = (folder: string) =>
    listFiles(folder).map((name): [string, string] => [name, join(folder, name)]);
  const files = pairByName(filesOf(expected), filesOf(actual));
  const pairs = files.filter(({ name }) => hasImageExtension(name));
  if (pairs.length === 0) {
    throw new ImageDiffError(`neither ${expected} nor ${actual} contains a PNG, JPEG or WebP file`);
  }

  const diffPath =
    diff === undefined ? undefined : (name: string) => join(diff, `${name}.diff.png`);
  if (diff !== undefined) checkDiffFolder(diff, [expected, actual]);
  checkOutputs(
    [report, junit, ...pairs.map(({ name }) => diffPath?.(name))],
    pairs.flatMap((pair) => [pair.expected, pair.actual]),
  );

  onProgress?.(0, pairs.length);
  const entries = await comparePairs(pairs, {
    ...options,
    title: `${expected} and ${actual}`,
    diffPath,
    onOutcome: (_, done) => onProgress?.(done, pairs.length),
  });
  const counts = countStatuses(entries);
  const skipped = files.map(({ name }) => name).filter((name) => !hasImageExtension(name));
  return { equal: counts.equal === entries.length, counts, entries, skipped };
}

function checkDiffFolder(diff: string, inputs: readonly string[]): void {
  if (statOrNothing(diff)?.isDirectory() === false) {
    throw new ImageDiffError("is a file, but the diff pictures of folders need a folder", diff);
  }
  const withSlash = (path: string) => join(realPath(path), sep);
  const input = inputs.find((folder) => withSlash(diff).startsWith(withSlash(folder)));
  if (input !== undefined) {
    throw new ImageDiffError(`lies in the input ${input}; choose a folder outside it`, diff);
  }
}
