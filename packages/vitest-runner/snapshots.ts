import * as fs from "node:fs";
import { join, relative } from "node:path";
import { writeAtomically } from "../common/files.ts";

export type Contents = Map<string, Buffer>;

/** The files in a stage, but for npm packages, other repositories and what is hidden. */
export function readContents(root: string, folder = root): Contents {
  const entries = fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry): [string, Buffer][] => {
      const path = join(folder, entry.name);
      const name = relative(root, path);
      if (/^(\.|node_modules$)/.test(entry.name) || name === "external") return [];
      if (entry.isDirectory()) return [...readContents(root, path)];
      return entry.isFile() ? [[name, fs.readFileSync(path)]] : [];
    });
  return new Map(entries);
}

/**
 * Makes the changes that `vitest --update` made to the stage in the workspace too, and says what it
 * did. `conflicts` are the files left alone because they are not what the tests were run with.
 */
export function writeBack(
  before: Contents,
  after: Contents,
  workspace: string,
): { done: string[]; conflicts: string[] } {
  const done: string[] = [];
  const conflicts: string[] = [];
  // A file snapshot can have any name, but what else a test leaves behind is not wanted.
  const anyName = [...before.values()].some((content) => content.includes("toMatchFileSnapshot"));
  for (const path of new Set([...before.keys(), ...after.keys()])) {
    const [old, updated] = [before.get(path), after.get(path)];
    const isSnapshot = /\.snap$|(^|\/)__snapshots__\//.test(path);
    if (same(old, updated)) continue;
    if (!isSnapshot && !(updated && (anyName || (old && /\.[cm]?[jt]sx?$/.test(path))))) continue;

    const target = join(workspace, path);
    const current = fs.existsSync(target) ? fs.readFileSync(target) : undefined;
    if (same(current, updated)) continue;
    if (!same(current, old)) {
      conflicts.push(path);
    } else if (updated) {
      writeAtomically(target, updated);
      done.push(`Wrote ${path}`);
    } else {
      fs.rmSync(target);
      done.push(`Removed ${path}`);
    }
  }
  return { done, conflicts };
}

function same(one: Buffer | undefined, other: Buffer | undefined): boolean {
  return one && other ? one.equals(other) : one === other;
}
