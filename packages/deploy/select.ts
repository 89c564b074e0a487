// Chooses the packages that `pnpm deploy --prod` would install. The manifests and the lockfile say
// which names each package needs, and the links of the input tree say where those names lead.
import * as fs from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { packageName, type Lockfile } from "../npm/lockfile.ts";
import { readManifest, type Manifest } from "../common/manifest.ts";
import { isStoreEntry, storeIdOf, storeOf } from "../npm/npm-store.ts";
import { withAncestors } from "../input-tree/tree-plan.ts";

export class DeployError extends Error {}

export interface DeployedPackage {
  /** Its folder, relative to the input tree. */
  folder: string;
  manifest: Manifest;
  /** The name of its folder in the store, unless it is a package of the workspace. */
  storeId?: string;
  /** The folder of the workspace that its files come from, unless it is from a registry. */
  sourceFolder?: string;
  dependencies: Map<string, DeployedPackage>;
}

/** By a package's name, the dependencies that the lockfile gives to any version of it. */
function lockedDependencies({
  snapshots = {},
}: Partial<Lockfile>): Map<string, Record<string, string>> {
  const locked = new Map<string, Record<string, string>>();
  for (const [key, { dependencies, optionalDependencies }] of Object.entries(snapshots)) {
    const name = packageName(key);
    locked.set(name, { ...locked.get(name), ...dependencies, ...optionalDependencies });
  }
  return locked;
}

/** By a package's name, the folder that pnpm copies it from, as it does for a `file:` dependency. */
function injectedFolders({ packages = {} }: Partial<Lockfile>): Map<string, string> {
  return new Map(
    Object.entries(packages).flatMap(([key, { resolution }]) =>
      resolution?.directory === undefined ? [] : [[packageName(key), resolution.directory]],
    ),
  );
}

/** The node_modules folder that contains a stored package and the links to its dependencies. */
export function modulesAround({ folder }: Pick<DeployedPackage, "folder">): string {
  return withAncestors(folder).find((path) => basename(path) === "node_modules") ?? "";
}

/** Follows pnpm's relative links to a package. An absolute link leaves the tree, so it is kept. */
function follow(root: string, path: string): string | undefined {
  if (!fs.existsSync(join(root, path, "package.json"))) return undefined;
  const isLink = fs.lstatSync(join(root, path)).isSymbolicLink();
  const text = isLink ? fs.readlinkSync(join(root, path)) : "/";
  return text.startsWith("/") ? path : follow(root, join(dirname(path), text, "."));
}

function namesIn(modules: string): string[] {
  return fs
    .readdirSync(modules)
    .flatMap((name) =>
      name.startsWith("@") ? namesIn(join(modules, name)).map((inner) => `${name}/${inner}`) : name,
    );
}

/** The package in `folder` of the input tree `root`, and then all that it needs in production. */
export function selectPackages(
  root: string,
  folder: string,
  lockfile: Partial<Lockfile>,
): DeployedPackage[] {
  const [locked, injected] = [lockedDependencies(lockfile), injectedFolders(lockfile)];
  const selected = new Map<string, DeployedPackage>();
  const dependants = new Map<DeployedPackage, DeployedPackage>();
  const storedName = (path: string): string => relative(modulesAround({ folder: path }), path);
  /** Resolves a folder from the lockfile, which lies beside the node_modules of a stored package. */
  const inWorkspace = (stored: string, path: string): string =>
    join(storeOf(stored) ?? "", "../..", path);
  const select = (path: string): DeployedPackage => {
    const isStored = isStoreEntry(path);
    const copiedFrom = isStored ? injected.get(storedName(path)) : undefined;
    const pkg = selected.get(path) ?? {
      folder: path,
      manifest: readManifest(join(root, path, "package.json")),
      storeId: isStored ? storeIdOf(path) : undefined,
      sourceFolder: isStored ? copiedFrom && inWorkspace(path, copiedFrom) : path,
      dependencies: new Map(),
    };
    selected.set(path, pkg);
    return pkg;
  };

  function linkStored(pkg: DeployedPackage): void {
    const modules = modulesAround(pkg);
    const versions = locked.get(storedName(pkg.folder));
    // An engine may add links for what a package merely mentions, which the lockfile does not list.
    const names = versions ? Object.keys(versions) : namesIn(join(root, modules));
    for (const name of names.toSorted()) {
      // An override can point an npm package's dependency at a package of the workspace.
      const link = /^link:(.*)/.exec(versions?.[name] ?? "")?.[1];
      const isRequired = name in (pkg.manifest.dependencies ?? {});
      const linked = link && isRequired ? inWorkspace(pkg.folder, link) : undefined;
      const found = follow(root, join(modules, name)) ?? (linked && follow(root, linked));
      if (found === undefined && linked !== undefined) {
        throw new DeployError(
          `The npm package ${pkg.manifest.name} depends on ${linked} in your workspace, which is ` +
            `not among the inputs. Add "//${linked}:pkg" to the deps of this target.`,
        );
      }
      if (found !== undefined && found !== pkg.folder) pkg.dependencies.set(name, select(found));
    }
  }

  function linkProject(pkg: DeployedPackage): void {
    const { dependencies = {}, optionalDependencies = {}, peerDependencies = {} } = pkg.manifest;
    const peers = peerDependencies as Record<string, string>;
    const meta = (pkg.manifest.peerDependenciesMeta ?? {}) as Record<string, { optional?: true }>;
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies, ...peers }).sort()) {
      // A peer comes from the packages that depend on this one, so that all use the same React, for example.
      let above = name in peers ? dependants.get(pkg) : undefined;
      while (above && !above.dependencies.has(name)) above = dependants.get(above);
      const isOwn = name in dependencies || name in optionalDependencies || !meta[name]?.optional;
      const places = isOwn ? withAncestors(pkg.folder) : [];
      const found =
        above?.dependencies.get(name)?.folder ??
        places.map((place) => follow(root, join(place, "node_modules", name))).find(Boolean);
      if (found !== undefined) pkg.dependencies.set(name, select(found));
      else if (name in dependencies && !(name in optionalDependencies)) {
        throw new DeployError(
          `${join(pkg.folder, "package.json")} depends on ${name}, which is not among the inputs. ` +
            `Add ":node_modules/${name}" to the deps of that package's \`pkg\`.`,
        );
      }
    }
  }

  if (!fs.existsSync(join(root, folder, "package.json"))) {
    throw new DeployError(
      `\`package\` must be a library that contains ${join(folder, "package.json")}.`,
    );
  }
  const top = select(folder);
  for (const pkg of selected.values()) {
    if (pkg.storeId === undefined) linkProject(pkg);
    else linkStored(pkg);
    for (const below of pkg.dependencies.values()) {
      if (below !== top && !dependants.has(below)) dependants.set(below, pkg);
    }
  }
  return [...selected.values()];
}
