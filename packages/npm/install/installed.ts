import * as fs from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { InstallError } from "./errors.ts";
import type { Yaml } from "../libraries.ts";
import { readDocuments } from "./workspace.ts";
import {
  importerDependencies,
  packageName,
  snapshotDependencies,
  type Lockfile,
  type Target,
} from "../lockfile.ts";

/** What pnpm decided while it installed, and the lockfile does not record. */
export interface Installed {
  /** The folder of each snapshot that was installed, by its key. */
  folders: Map<string, string>;
  /** The links in each project's node_modules, publicly hoisted ones included. */
  links: Map<string, Map<string, Target>>;
  /** The links in node_modules/.pnpm/node_modules, which packages can import and projects cannot. */
  hoisted: Map<string, Target>;
}

/** Reads the folders and symlinks that pnpm made in `root`. */
export function readInstalled(root: string, lockfile: Lockfile): Installed {
  const projects = Object.keys(lockfile.importers);

  // Each pnpm version names the folders in its own way, so they are found by following the links.
  const folders = new Map<string, string>();
  const unlinked = new Set<string>();
  const follow = (modules: string, dependencies: Map<string, Target>): void => {
    for (const [name, { key }] of dependencies) {
      if (key === undefined || folders.has(key)) continue;
      const folder = linkTarget(join(modules, name));
      if (folder !== undefined && fs.existsSync(folder)) folders.set(key, folder);
      else if (!lockfile.snapshots?.[key]?.optional) unlinked.add(key);
    }
  };
  for (const project of projects) {
    follow(join(root, project, "node_modules"), importerDependencies(lockfile, project));
  }
  for (const [key, folder] of folders) {
    follow(folder.slice(0, -packageName(key).length), snapshotDependencies(lockfile, key));
  }
  const missing = [...unlinked].find((key) => !folders.has(key));
  if (missing !== undefined) {
    throw new InstallError(
      `pnpm ended without linking ${missing}. A setting in .npmrc or pnpm-workspace.yaml may ` +
        "leave packages out or move node_modules. Remove it, or use the aspect engine.",
    );
  }

  const keys = new Map([...folders].map(([key, folder]) => [folder, key]));
  const store = join(root, "node_modules/.pnpm/");
  const linksIn = (modules: string): Map<string, Target> => {
    const links = new Map<string, Target>();
    for (const name of packageNames(modules)) {
      const folder = linkTarget(join(modules, name));
      if (folder === undefined) continue;
      const key = keys.get(folder);
      if (key !== undefined) links.set(name, { key });
      else if (!folder.startsWith(store))
        links.set(name, { folder: relative(root, folder) || "." });
    }
    return links;
  };
  const installed = {
    folders,
    links: new Map(
      projects.map((project) => [project, linksIn(join(root, project, "node_modules"))]),
    ),
    hoisted: linksIn(join(store, "node_modules")),
  };
  settleHoisting(installed, lockfile);
  return installed;
}

/**
 * When projects depend on different versions of a package, the version that pnpm hoists can differ
 * from one install to the next, which would cost cache hits. Here the first project in the lockfile always wins.
 */
function settleHoisting({ folders, hoisted, links }: Installed, lockfile: Lockfile): void {
  const settled = new Set(importerDependencies(lockfile, ".").keys());
  for (const project of Object.keys(lockfile.importers)) {
    for (const [name, { key }] of importerDependencies(lockfile, project)) {
      if (key === undefined || !folders.has(key) || settled.has(name)) continue;
      settled.add(name);
      for (const hoistedLinks of [hoisted, links.get(".")])
        if (hoistedLinks?.get(name)?.key !== undefined) hoistedLinks.set(name, { key });
    }
  }
}

/** Returns a function that says whether pnpm left an optional snapshot out on purpose, as for its `engines`. */
export function readSkipped(yaml: Yaml, root: string): (key: string) => boolean {
  const [modules = {}] = readDocuments(yaml, join(root, "node_modules/.modules.yaml"));
  const { included, skipped = [] } = modules as {
    included?: { optionalDependencies?: boolean };
    skipped?: string[];
  };
  return (key) => included?.optionalDependencies === false || skipped.includes(key);
}

function linkTarget(path: string): string | undefined {
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? resolve(dirname(path), fs.readlinkSync(path)) : undefined;
}

function packageNames(modules: string): string[] {
  return list(modules)
    .filter((name) => !name.startsWith("."))
    .flatMap((name) =>
      name.startsWith("@") ? list(join(modules, name)).map((inner) => `${name}/${inner}`) : name,
    );
}

function list(folder: string): string[] {
  const isFolder = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? fs.readdirSync(folder).sort() : [];
}
