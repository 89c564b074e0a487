// Chooses the packages that `pnpm deploy --prod` would install. The manifests and the lockfile say
// which names each package needs, and the links of the input tree say where those names lead.
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { packageName, type Lockfile } from "../common/lockfile.ts";
import { readManifest, type Manifest } from "../common/manifest.ts";
import { isStoreEntry, storeOf } from "../common/npm-store.ts";
import { withAncestors } from "../common/tree-plan.ts";

export class DeployError extends Error {}

export interface Selected {
  /** Its folder, relative to the input tree. */
  folder: string;
  manifest: Manifest;
  /** The name of its folder in the store, unless it is a project of the workspace. */
  storeId?: string;
  dependencies: Map<string, Selected>;
}

/** By a package's name, the names that the lockfile gives any version of it as dependencies. */
function lockedNames({ snapshots = {} }: Partial<Lockfile>): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const [key, { dependencies, optionalDependencies }] of Object.entries(snapshots)) {
    const name = packageName(key);
    const own = Object.keys({ ...dependencies, ...optionalDependencies });
    names.set(name, [...(names.get(name) ?? []), ...own]);
  }
  return names;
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
): Selected[] {
  const locked = lockedNames(lockfile);
  const selected = new Map<string, Selected>();
  const dependants = new Map<Selected, Selected>();
  const select = (path: string): Selected => {
    const store = isStoreEntry(path) ? storeOf(path) : undefined;
    const pkg = selected.get(path) ?? {
      folder: path,
      manifest: readManifest(join(root, path, "package.json")),
      storeId: store && path.slice(store.length).split("/")[1],
      dependencies: new Map(),
    };
    selected.set(path, pkg);
    return pkg;
  };

  function linkStored(pkg: Selected): void {
    const modules = withAncestors(pkg.folder).find((one) => basename(one) === "node_modules") ?? "";
    // An engine may add links for what a package merely mentions, which the lockfile does not list.
    const names = locked.get(pkg.folder.slice(modules.length + 1)) ?? namesIn(join(root, modules));
    for (const name of names.toSorted()) {
      const found = follow(root, join(modules, name));
      if (found !== undefined && found !== pkg.folder) pkg.dependencies.set(name, select(found));
    }
  }

  function linkProject(pkg: Selected): void {
    const { dependencies = {}, optionalDependencies = {}, peerDependencies = {} } = pkg.manifest;
    const peers = peerDependencies as Record<string, string>;
    const meta = (pkg.manifest.peerDependenciesMeta ?? {}) as Record<string, { optional?: true }>;
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies, ...peers }).sort()) {
      // A peer is that of the packages above, so that all of them share one React, for example.
      let above = name in peers ? dependants.get(pkg) : undefined;
      while (above && !above.dependencies.has(name)) above = dependants.get(above);
      const isOwn = name in dependencies || name in optionalDependencies || !meta[name]?.optional;
      const places = isOwn ? withAncestors(pkg.folder) : [];
      const found =
        above?.dependencies.get(name)?.folder ??
        places.map((one) => follow(root, join(one, "node_modules", name))).find(Boolean);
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
      `\`package\` must be a library that holds ${join(folder, "package.json")}.`,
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
