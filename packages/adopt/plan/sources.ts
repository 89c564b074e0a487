// Divides each package's files into what importers get and what only its own tasks see.
import { entryPoints } from "../workspace/entry-points.ts";
import { isWithin, relativeTo } from "../workspace/paths.ts";
import type { Package } from "../workspace/workspace.ts";
import type { Context } from "./context.ts";
import type { Needs } from "./needs.ts";

const TEST_FILE =
  /\.(test|spec|bench|test-d|spec-d)\.[cm]?[jt]sx?$|^(tests?|e2e)\/|(^|\/)__(tests|mocks|snapshots|fixtures|testfixtures)__\//;

/** tools/scripts/private/package_files.bzl divides a package's files in the same way. */
export function isTestFile({ folder }: Package, path: string): boolean {
  return isWithin(path, folder) && TEST_FILE.test(relativeTo(folder, path));
}

/** The files that other packages reach by a path, with folders replaced by their contents. */
export function filesReached(
  { workspace }: Context,
  all: ReadonlyMap<Package, Needs>,
): Set<string> {
  const reached = new Set<string>();
  for (const [from, { paths }] of all) {
    for (const path of paths) {
      const owner = workspace.ownerOf(path);
      if (owner === from || path === owner.folder || reached.has(path)) continue;
      reached.add(path);
      if (workspace.files.has(path)) continue;
      for (const file of owner.files) if (isWithin(file, path)) reached.add(file);
    }
  }
  return reached;
}

/** A package's files without its tests, unless something that others use leads into the tests. */
export function sourcesOf(
  { references }: Context,
  pkg: Package,
  reached: ReadonlySet<string>,
): string[] {
  const isTest = (path: string): boolean => isTestFile(pkg, path);
  const sources = pkg.files.filter((file) => !isTest(file));
  const imported = sources
    .flatMap((file) => references.of(file))
    .flatMap(({ path, isImport }) => (isImport && path !== undefined ? path : []));
  const used = [...entryPoints(pkg), ...imported, ...pkg.files.filter((file) => reached.has(file))];
  return used.some(isTest) ? pkg.files : sources;
}
