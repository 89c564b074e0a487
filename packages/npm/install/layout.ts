// Describes the folders and symlinks that Bazel makes in its output tree. They are laid out as pnpm
// does it: a store of packages, and relative links into the store.
import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { PackageGraph } from "./graph.ts";
import { importerDependencies, packageName, type Target } from "../lockfile.ts";
import type { PackagePlace } from "../package-archive.ts";
import { isInstalledOn, parsePlatform } from "./platforms.ts";

const STORE = "node_modules/.pnpm";

/** A value on the host, and on each other platform where it differs from that. */
type PerPlatform<Value> = { host: Value } & Record<string, Value>;

interface StoredPackage {
  name: string;
  /** The text of the symlinks beside the package, by their names. */
  links: PerPlatform<Record<string, string>>;
  /** The names under which it is hoisted in the store. */
  hoistedAs: string[];
  /** The platforms whose install has its archive, if the host's has not. */
  platforms?: string[];
  /** If it is a copy of a project, that project and the folder of its files. */
  copyOf?: { project: string; folder: string };
  /** If it may have install scripts to run, the packages that those can import, itself first. */
  install?: { optional: boolean; packages: PerPlatform<ScriptInput[]> };
}

interface ScriptInput {
  id: string;
  /** Whether its own install scripts run first. In a cycle of dependencies they cannot. */
  isBuiltFirst: boolean;
}

/** An entry of a project's node_modules. It leads to a stored package or to a folder. */
interface Link {
  /** The symlink's text. It is empty where an optional package is not installed. */
  text: PerPlatform<string>;
  id?: string;
  /** The folder, relative to the lockfile, whose target `pkg` it stands for. */
  project?: string;
  /** Whether pnpm hoisted it here although the project does not depend on it. */
  hoisted?: boolean;
}

export interface Layout {
  packages: Record<string, StoredPackage>;
  /** For each package that a project links, it, the version of it that is hoisted, and all that those can import. */
  closures: Record<string, PerPlatform<string[]>>;
  projects: Record<string, Record<string, Link>>;
}

/** The name of a snapshot's folder in the store, which is also part of a Bazel label. */
export function storeId(key: string): string {
  const plain = key.replace("/", "+");
  if (/^[a-z\d@+._-]{1,100}$/.test(plain)) return plain;
  const start = /^[\w@+.-]{0,80}/.exec(plain)?.[0] ?? "";
  return `${start}_${createHash("sha256").update(key).digest("hex").slice(0, 12)}`;
}

/** The text of a symlink at `path`. Both paths are relative to the lockfile, which is in `root`. */
function linkText(root: string, path: string, { key, folder }: Target): string {
  const to = folder ?? `${STORE}/${storeId(key)}/node_modules/${packageName(key)}`;
  return posix.relative(posix.resolve(root, path, ".."), posix.resolve(root, to));
}

function isAvailable(graph: PackageGraph, { key }: Target, platform: string): boolean {
  if (key === undefined) return true;
  if (platform === "host") return graph.isOnHost(key);
  return isInstalledOn(graph.lockfile, key, parsePlatform(platform));
}

/** The keys of some snapshots, and of all that they can import on a platform. */
export function closure(graph: PackageGraph, targets: Target[], platform: string): Set<string> {
  const keys = new Set<string>();
  const add = (target: Target): void => {
    if (target.key !== undefined && isAvailable(graph, target, platform)) keys.add(target.key);
  };
  targets.forEach(add);
  for (const key of keys) graph.dependencies(key).forEach(add);
  return keys;
}

/**
 * Returns a function that says where a snapshot belongs, whatever the platform. `root` is the lockfile's
 * absolute folder, and `store` the workspace path of the store.
 */
export function placesOf(
  graph: PackageGraph,
  root: string,
  store: string,
): (key: string) => PackagePlace {
  const declared = importerDependencies(graph.lockfile, ".");
  const hoisted = [
    ...[...graph.hoisted()].map(([name, target]) => ({ ...target, at: `node_modules/${name}` })),
    ...[...graph.projectLinks(".")].flatMap(([name, target]) =>
      declared.has(name) ? [] : { ...target, at: `../${name}` },
    ),
  ];
  return (key) => ({
    store,
    id: storeId(key),
    name: packageName(key),
    links: linkTexts(root, key, graph.dependencies(key)),
    hoistedAt: hoisted.flatMap((link) => (link.key === key ? link.at : [])),
  });
}

/** The text of the symlinks beside a snapshot, by their names. */
function linkTexts(
  root: string,
  key: string,
  dependencies: Iterable<[string, Target]>,
): Record<string, string> {
  const modules = `${STORE}/${storeId(key)}/node_modules`;
  return Object.fromEntries(
    [...dependencies].map(([name, target]) => [name, linkText(root, `${modules}/${name}`, target)]),
  );
}

/**
 * `root` is the lockfile's absolute folder, and `platforms` names those other than the host.
 * `scripted` has the keys of the snapshots whose install scripts run.
 */
export function describeLayout(
  graph: PackageGraph,
  root: string,
  platforms: string[],
  scripted: ReadonlySet<string> = new Set(),
): Layout {
  function perPlatform<Value>(valueOn: (platform: string) => Value): PerPlatform<Value> {
    const host = valueOn("host");
    const others = platforms.map((platform) => [platform, valueOn(platform)] as const);
    const differs = ([, value]: readonly [string, Value]): boolean =>
      JSON.stringify(value) !== JSON.stringify(host);
    return { host, ...Object.fromEntries(others.filter(differs)) };
  }

  function linksBeside(key: string, platform: string): Record<string, string> {
    const available = [...graph.dependencies(key)].filter(([, target]) =>
      isAvailable(graph, target, platform),
    );
    return linkTexts(root, key, available);
  }

  function scriptInputs(key: string, platform: string): ScriptInput[] {
    const reach = (from: string): Set<string> => closure(graph, [{ key: from }], platform);
    return [...reach(key)]
      .filter((needed) => graph.injectedProject(needed) === undefined)
      .map((needed) => ({
        id: storeId(needed),
        isBuiltFirst: scripted.has(needed) && !reach(needed).has(key),
      }));
  }

  const layout: Layout = { packages: {}, closures: {}, projects: {} };
  const linked: Target[] = [];
  const hoistedByName = graph.hoisted();
  for (const project of Object.keys(graph.lockfile.importers)) {
    const declared = importerDependencies(graph.lockfile, project);
    const links = [...graph.projectLinks(project)].map(([name, target]): [string, Link] => {
      const path = posix.join(project, "node_modules", name);
      const text = perPlatform((platform) =>
        isAvailable(graph, target, platform) ? linkText(root, path, target) : "",
      );
      if (target.key === undefined) {
        const found = graph.projectAt(target.folder);
        const hoisted = found !== undefined && !declared.has(name);
        return [name, { text, project: found ?? target.folder, hoisted }];
      }
      const id = storeId(target.key);
      // A tool that looks this name up from its own folder finds the hoisted version, which may be another.
      const versions = [target, hoistedByName.get(packageName(target.key)) ?? target];
      linked.push(...versions);
      layout.closures[id] ??= perPlatform((platform) =>
        [...closure(graph, versions, platform)].map(storeId),
      );
      return [name, { text, id, ...(!declared.has(name) && { hoisted: true }) }];
    });
    layout.projects[project] = Object.fromEntries(links);
  }

  const hoisted = [...hoistedByName];
  const reached = new Map(
    ["host", ...platforms].map((platform) => [platform, closure(graph, linked, platform)]),
  );
  for (const key of new Set([...reached.values()].flatMap((keys) => [...keys]))) {
    const stored: StoredPackage = {
      name: packageName(key),
      links: perPlatform((platform) => linksBeside(key, platform)),
      hoistedAs: hoisted.flatMap(([name, target]) => (target.key === key ? name : [])),
    };
    const project = graph.injectedProject(key);
    if (project !== undefined) {
      const { publishDirectory = "." } = graph.lockfile.importers[project] ?? {};
      stored.copyOf = { project, folder: posix.join(project, publishDirectory, ".") };
    } else if (!graph.isOnHost(key)) {
      stored.platforms = platforms.filter((platform) => reached.get(platform)?.has(key));
    }
    if (scripted.has(key) && project === undefined) {
      stored.install = {
        optional: graph.lockfile.snapshots?.[key]?.optional === true,
        packages: perPlatform((platform) => scriptInputs(key, platform)),
      };
    }
    layout.packages[storeId(key)] = stored;
  }
  return layout;
}
