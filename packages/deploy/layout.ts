// Lays the selected packages out as pnpm does, with the first one at the top.
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative } from "node:path";
import type { Manifest } from "../common/manifest.ts";
import { storeOf } from "../npm/npm-store.ts";
import { withAncestors } from "../input-tree/tree-plan.ts";
import { modulesAround, type DeployedPackage } from "./select.ts";

/** The npm layer changes only with the lockfile. */
export type Layer = "npm" | "app";

export type Entry = { path: string; layer: Layer } & (
  { type: "File"; source: string; packageName: string } | { type: "SymbolicLink"; linkpath: string }
);

/** What the input tree cannot tell about its files. All paths are relative to it. */
export interface FileOrigins {
  /** The files that scripts wrote. */
  generated: ReadonlySet<string>;
  /** The symlinks among the sources. The tree has the content behind them in their place. */
  symlinks: ReadonlySet<string>;
}

export interface ArchiveLayout {
  entries: Entry[];
  /** The symlinks that were left out, as `pnpm deploy` leaves them out. */
  skipped: string[];
}

const STORE = "node_modules/.pnpm";

/** Splits a path into its last node_modules folder, the package in that folder, and the rest. */
const IN_NODE_MODULES = /^((?:.*\/)?node_modules)\/((?:@[^/]+\/)?[^/]+)(.*)$/s;

// This package has no types of its own.
const packlist = createRequire(import.meta.url)("npm-packlist") as (
  tree: object,
) => Promise<string[]>;

function binsOf({ name = "", bin = {} }: Manifest): Record<string, string> {
  return typeof bin === "string" ? { [name]: bin } : bin;
}

/** All files of a stored package, or the files that `pnpm pack` would take from a workspace package. */
async function filesOf(
  root: string,
  { folder, manifest, storeId }: DeployedPackage,
): Promise<string[]> {
  const path = join(root, folder);
  if (storeId === undefined) {
    const withBins = { ...manifest, bin: binsOf(manifest) };
    return packlist({ path, package: withBins, isProjectRoot: true, edgesOut: new Map() });
  }
  const names = fs.readdirSync(path, { recursive: true, encoding: "utf8" });
  return names.filter((name) => isFile(join(path, name)));
}

function isFile(path: string): boolean {
  return fs.statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}

/** The symlink inside a package's source folder that one of its files is, or lies behind. */
function symlinkAt(
  { sourceFolder }: DeployedPackage,
  file: string,
  { generated, symlinks }: FileOrigins,
): string | undefined {
  if (sourceFolder === undefined || generated.has(join(sourceFolder, file))) return undefined;
  const paths = withAncestors(file)
    .slice(0, -1)
    .map((path) => join(sourceFolder, path));
  return paths.find((path) => symlinks.has(path));
}

/** For each node_modules of the input tree in which the packages find imports, its place in the archive. */
function modulesFolders(
  packages: readonly DeployedPackage[],
  modulesOf: (pkg: DeployedPackage) => string,
): Map<string, string> {
  const places = new Map<string, string>();
  for (const pkg of packages) {
    const store = storeOf(pkg.folder);
    if (store !== undefined) places.set(join(store, "node_modules"), join(STORE, "node_modules"));
    else
      for (const folder of withAncestors(pkg.folder))
        places.set(join(folder, "node_modules"), "node_modules");
  }
  for (const pkg of packages) {
    const own = pkg.storeId === undefined ? join(pkg.folder, "node_modules") : modulesAround(pkg);
    places.set(own, modulesOf(pkg));
  }
  return places;
}

/** The entries of the archive, without its folders. */
export async function layOut(
  root: string,
  packages: DeployedPackage[],
  origins: FileOrigins,
): Promise<ArchiveLayout> {
  const [top] = packages;
  const nameOf = (pkg: DeployedPackage): string => pkg.manifest.name ?? basename(pkg.folder);
  const modulesOf = (pkg: DeployedPackage): string => {
    const id = pkg.storeId ?? `workspace+${pkg.folder.replaceAll("/", "+")}`;
    return pkg === top ? "node_modules" : join(STORE, id, "node_modules");
  };
  const folderOf = (pkg: DeployedPackage): string =>
    pkg === top ? "." : join(modulesOf(pkg), nameOf(pkg));

  const entries = new Map<string, Entry>();
  const skipped = new Set<string>();
  const add = (entry: Entry): void => {
    if (!entries.has(entry.path)) entries.set(entry.path, entry);
  };
  const link = (path: string, to: string, layer: Layer): void =>
    add({ path, layer, type: "SymbolicLink", linkpath: relative(dirname(path), to) });
  const copy = (path: string, from: string, layer: Layer, packageName: string): void =>
    add({ path, layer, type: "File", source: join(root, from), packageName });

  for (const pkg of packages) {
    const layer = pkg.sourceFolder === undefined ? "npm" : "app";
    for (const file of await filesOf(root, pkg)) {
      const [from, symlink] = [join(pkg.folder, file), symlinkAt(pkg, file, origins)];
      if (symlink !== undefined) skipped.add(symlink);
      else
        copy(
          join(folderOf(pkg), file),
          from,
          origins.generated.has(from) ? "app" : layer,
          nameOf(pkg),
        );
    }
    for (const [name, dependency] of pkg.dependencies) {
      link(join(modulesOf(pkg), name), folderOf(dependency), layer);
      // Here a package finds what it imports and does not depend on. The nearest version wins.
      link(join(STORE, "node_modules", name), folderOf(dependency), "app");
    }
  }
  for (const dependency of top?.dependencies.values() ?? []) {
    for (const [command, file] of Object.entries(binsOf(dependency.manifest))) {
      const program = join(folderOf(dependency), file);
      if (entries.has(program)) link(join("node_modules/.bin", basename(command)), program, "app");
    }
  }

  // A generator such as Prisma's writes a package of its own, such as `.prisma`, into a node_modules.
  const places = modulesFolders(packages, modulesOf);
  for (const from of origins.generated) {
    const [, modules = "", name = "", file = ""] = IN_NODE_MODULES.exec(from) ?? [];
    const place = places.get(modules);
    if (place === undefined || name === ".bin" || !isFile(join(root, from))) continue;
    if (!entries.has(join(place, name))) copy(join(place, name, file), from, "app", name);
  }
  return { entries: [...entries.values()], skipped: [...skipped] };
}
