import { readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { aboutFile } from "../errors.ts";
import { statOrNothing } from "../output.ts";

export function hasImageExtension(name: string): boolean {
  return /\.(png|jpe?g|webp)$/i.test(name);
}

/**
 * The files below `folder`, as paths relative to it with "/" between the parts. Links are followed,
 * since Bazel's trees are made of them; a broken link is listed too, and fails when it is read.
 */
export function listFiles(folder: string, ancestors: readonly string[] = []): string[] {
  const real = aboutFile(folder, () => realpathSync.native(folder));
  if (ancestors.includes(real)) return [];
  return aboutFile(folder, () => readdirSync(folder, { withFileTypes: true })).flatMap((entry) => {
    const path = join(folder, entry.name);
    const stats = entry.isSymbolicLink() ? statOrNothing(path) : entry;
    if (!stats?.isDirectory()) return (stats?.isFile() ?? true) ? [entry.name] : [];
    return listFiles(path, [...ancestors, real]).map((name) => `${entry.name}/${name}`);
  });
}

export interface PathPair {
  name: string;
  expected?: string;
  actual?: string;
}

/** Joins two sets of files, each from names to paths, in the order of the names. */
export function pairByName(
  expected: Iterable<[string, string]>,
  actual: Iterable<[string, string]>,
): PathPair[] {
  const pairs = new Map<string, PathPair>();
  for (const [name, path] of expected) pairs.set(name, { name, expected: path });
  for (const [name, path] of actual) pairs.set(name, { ...pairs.get(name), name, actual: path });
  return [...pairs.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}
