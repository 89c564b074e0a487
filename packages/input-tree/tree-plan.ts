// Decides what stands at each path of an input tree, given sources, outputs and output archives.
import { dirname, join } from "node:path";
import { isInNodeModules, isStoreEntry } from "../npm/npm-store.ts";
import type { Entry, OutputArchive } from "./output-archive.ts";
import { dependencyLinks, hoistedLinks, type PackageArchive } from "../npm/package-archive.ts";

/** Where a file stands in the workspace, given its exec path or its path in the runfiles. */
export function workspacePath(path: string): string {
  return path.replace(/^bazel-out\/[^/]+\/[^/]+\//, "").replace(/^\.\.\//, "external/");
}

interface ArchivedChange {
  archive: OutputArchive;
  entry: Entry;
}

/** A path gets at most one of an input, an npm package and a symlink, and then the changes at or below it. */
export interface Placement {
  execPath?: string;
  package?: PackageArchive;
  linkText?: string;
  changes: ArchivedChange[];
}

export interface TreePlan {
  placements: Map<string, Placement>;
  /** The folders that scripts made, which may be empty. */
  folders: ArchivedChange[];
}

/** A relative path and the folders above it, nearest first. The last one is ".". */
export function withAncestors(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...withAncestors(dirname(path))];
}

/** A package may be an input as a folder too, if it is reached through a program. Its archive then wins. */
function addPackages(
  placements: Map<string, Placement>,
  packages: readonly PackageArchive[],
): void {
  for (const archive of packages) placements.set(archive.path, { package: archive, changes: [] });
  const links = [...packages.flatMap(dependencyLinks), ...packages.flatMap(hoistedLinks)];
  for (const [path, linkText] of links) {
    // An archive also lists the optional dependencies of other platforms.
    const target = join(dirname(path), linkText);
    if (isStoreEntry(target) && !placements.has(target)) continue;
    placements.set(path, { linkText, changes: [] });
  }
}

/** For a slice of one of pnpm's files, the path of the whole file, which it stands in for. */
export function slicedFile(input: string): string | undefined {
  return /^external\/.*\/(pnpm-(?:lock|workspace))\.slice$/
    .exec(workspacePath(input))?.[1]
    ?.concat(".yaml");
}

/**
 * An output wins over a source file, and each archive over all that comes before it. A whole file wins
 * over its slices, and the first slice over later ones.
 */
export function planTree(
  execPaths: readonly string[],
  archives: readonly OutputArchive[],
  packages: readonly PackageArchive[],
): TreePlan {
  const placements = new Map<string, Placement>();
  const offered = new Set(archives.flatMap((archive) => archive.offered));
  const isOutput = (execPath: string): boolean => execPath.startsWith("bazel-out/");
  for (const execPath of [
    ...execPaths.filter((path) => !isOutput(path)),
    ...execPaths.filter(isOutput),
  ]) {
    const whole = slicedFile(execPath);
    if (whole !== undefined && placements.has(whole)) continue;
    const path = whole ?? workspacePath(execPath);
    if (!offered.has(path)) placements.set(path, { execPath, changes: [] });
  }
  addPackages(placements, packages);

  let folders: ArchivedChange[] = [];
  for (const archive of archives) {
    const replaced = new Set(
      archive.entries.filter(({ kind }) => kind !== "folder").map(({ path }) => path),
    );
    const isReplaced = (path: string): boolean =>
      withAncestors(path).some((ancestor) => replaced.has(ancestor));
    // This runs for every archive, so it skips the npm packages unless the script wrote there.
    const touchesPackages = [...replaced].some((path) => isInNodeModules(`${path}/`));
    for (const path of placements.keys()) {
      if ((touchesPackages || !isInNodeModules(path)) && isReplaced(path)) placements.delete(path);
    }
    folders = folders.filter(({ entry }) => !isReplaced(entry.path));

    for (const entry of archive.entries) {
      const change = { archive, entry };
      const enclosing = withAncestors(entry.path).find((ancestor) => placements.has(ancestor));
      if (enclosing !== undefined) placements.get(enclosing)?.changes.push(change);
      else if (entry.kind === "folder") folders.push(change);
      else if (entry.kind !== "deleted") placements.set(entry.path, { changes: [change] });
    }
  }
  return { placements, folders };
}
