import { folderOf, foldersAbove, isWithin, joinPath, relativeTo } from "./paths.ts";
import type { Package, PnpmWorkspace } from "./workspace.ts";

/** The paths in a field such as `exports`. TypeScript stops at the condition `types`. */
function pathsIn(value: unknown, forTypes: boolean): string[] {
  if (typeof value === "string") return [value];
  if (typeof value !== "object" || !value) return [];
  const end = forTypes ? Object.keys(value).indexOf("types") + 1 : 0;
  return Object.values(value)
    .slice(0, end || undefined)
    .flatMap((nested) => pathsIn(nested, forTypes));
}

/** The paths that a package.json offers to importers, or to their compiler. One with a `*` stands for many files. */
export function entryPoints({ folder, manifest }: Package, forTypes = false): string[] {
  const { exports, main, module, types, typings, bin } = manifest;
  return pathsIn([exports ?? [main, module, types, typings], forTypes ? [] : bin], forTypes)
    .map((path) => joinPath(folder, path))
    .filter((path) => isWithin(path, folder) && path !== folder);
}

/**
 * What a build must write for the package's importers: the outermost folders and the loose files
 * that contain its entry points, and that no checkout has. A folder ends in a slash.
 */
export function unbuiltEntryPoints(workspace: PnpmWorkspace, pkg: Package): string[] {
  const found = [
    ...entryPoints(pkg),
    ...[...pkg.linkedFolders].map((folder) => `${folder}/*`),
  ].flatMap((path) => {
    const fixed = path.includes("*") ? `${folderOf(path.slice(0, path.indexOf("*")))}/*` : path;
    const absent = foldersAbove(fixed).findLast((folder) => !workspace.folders.has(folder));
    if (absent !== undefined) return `${absent}/`;
    if (fixed !== path || workspace.files.has(path) || workspace.folders.has(path)) return [];
    if (workspace.isIgnored(`${path}/`) && !/\.\w+$/.test(path)) return `${path}/`;
    // `npm init` writes "main": "index.js" into packages that never have that file.
    return workspace.isIgnored(path) ? path : [];
  });
  return [...new Set(found)]
    .map((path) => relativeTo(pkg.folder, path))
    .filter((path) => !path.startsWith("node_modules"))
    .sort();
}
