import { folderOf, foldersAbove, isWithin, joinPath, relativeTo } from "./paths.ts";
import type { Package, Workspace } from "./workspace.ts";

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(stringsIn) : [];
}

/** The paths that a package.json offers to importers. One with a `*` stands for many files. */
export function entryPoints({ folder, manifest }: Package): string[] {
  const { exports, main, module, types, typings, bin } = manifest;
  return stringsIn([exports ?? [main, module, types, typings], bin])
    .map((path) => joinPath(folder, path))
    .filter((path) => isWithin(path, folder) && path !== folder);
}

/** What a build must write, relative to its package. */
export interface Outputs {
  folders: string[];
  files: string[];
}

/** The outermost folders and the loose files that hold the given paths, and that no checkout has. */
export function outputsFor(workspace: Workspace, each: Package, paths: readonly string[]): Outputs {
  const folders = new Set<string>();
  const files = new Set<string>();
  for (const path of paths) {
    const fixed = path.includes("*") ? `${folderOf(path.slice(0, path.indexOf("*")))}/*` : path;
    const absent = foldersAbove(fixed).findLast((one) => !workspace.folders.has(one));
    if (absent !== undefined) {
      folders.add(relativeTo(each.folder, absent));
    } else if (fixed === path && !workspace.files.has(path) && !workspace.folders.has(path)) {
      // `npm init` writes "main": "index.js" into packages that never have that file.
      if (workspace.isIgnored(`${path}/`) && !/\.\w+$/.test(path)) {
        folders.add(relativeTo(each.folder, path));
      } else if (workspace.isIgnored(path)) {
        files.add(relativeTo(each.folder, path));
      }
    }
  }
  return { folders: [...folders].sort(), files: [...files].sort() };
}
