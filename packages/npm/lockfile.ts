// The one model of pnpm-lock.yaml. Each program parses the YAML with a library that it already has.
import { posix } from "node:path";

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "optionalDependencies"] as const;

interface LockedDependency {
  specifier?: string;
  version: string;
}

/** A project of the pnpm workspace. */
export type Importer = { publishDirectory?: string } & {
  [Field in (typeof DEPENDENCY_FIELDS)[number]]?: Record<string, LockedDependency>;
};

/** One version of a package. */
export interface LockedPackage {
  resolution?: { integrity?: string; tarball?: string; directory?: string };
  os?: string[];
  cpu?: string[];
  libc?: string[] | string;
}

/** One version of a package with one choice of its dependencies. */
interface Snapshot {
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  optional?: boolean;
}

/** The parts of pnpm-lock.yaml that rules_tsmono reads. */
export interface Lockfile {
  lockfileVersion: string;
  /** The entries of each catalog that some project installs. */
  catalogs?: Record<string, Record<string, unknown>>;
  importers: Record<string, Importer>;
  packages?: Record<string, LockedPackage>;
  snapshots?: Record<string, Snapshot>;
  /** pnpm 9 and 10 record a patch's path and hash. Later versions record the hash alone. */
  patchedDependencies?: Record<string, string | { path: string; hash: string }>;
  packageExtensionsChecksum?: string;
  pnpmfileChecksum?: string;
}

/** Where a dependency leads: to the key of a snapshot, or to a folder relative to the lockfile. */
export type Target = { key: string; folder?: never } | { folder: string; key?: never };

/** The dependencies of a project, by the name that it imports them under. */
export function importerDependencies(lockfile: Lockfile, path: string): Map<string, Target> {
  return targets(lockfile, path, [...importerVersions(lockfile, path)]);
}

/** The dependencies of a snapshot, by the name that it imports them under. */
export function snapshotDependencies(lockfile: Lockfile, key: string): Map<string, Target> {
  const { dependencies, optionalDependencies } = lockfile.snapshots?.[key] ?? {};
  return targets(lockfile, ".", Object.entries({ ...dependencies, ...optionalDependencies }));
}

function targets(
  lockfile: Lockfile,
  base: string,
  versions: [string, string][],
): Map<string, Target> {
  const result = new Map<string, Target>();
  for (const [name, version] of versions) {
    if (version.startsWith("link:")) {
      const path = version.slice("link:".length);
      result.set(name, { folder: posix.isAbsolute(path) ? path : posix.join(base, path, ".") });
    } else {
      // The version of an alias, such as `npm:other@1`, is a whole key already.
      const key = `${name}@${version}`;
      result.set(name, { key: lockfile.snapshots?.[key] ? key : version });
    }
  }
  return result;
}

export function packageName(key: string): string {
  return key.slice(0, key.indexOf("@", 1));
}

/** A key or a version without the patch and the peers that follow it in brackets. */
export function withoutPeers(key: string): string {
  return key.replace(/\(.*/, "");
}

/** The locked version of each of a project's dependencies, with its peers. */
export function importerVersions(lockfile: Lockfile, path: string): Map<string, string> {
  return new Map(
    importerEntries(lockfile, path).map(([name, { version }]) => [name, String(version)]),
  );
}

/** The specifier that a project's package.json gives for each of its dependencies, such as `^1.0.0`. */
export function importerSpecifiers(lockfile: Lockfile, path: string): Map<string, string> {
  return new Map(
    importerEntries(lockfile, path).map(([name, { specifier }]) => [name, String(specifier)]),
  );
}

function importerEntries(lockfile: Lockfile, path: string): [string, LockedDependency][] {
  return DEPENDENCY_FIELDS.flatMap((field) =>
    Object.entries(lockfile.importers[path]?.[field] ?? {}),
  );
}

/** The package of a snapshot, whose key also lists its patch and its peers in brackets. */
export function lockedPackage(lockfile: Lockfile, key: string): LockedPackage {
  const packages = lockfile.packages ?? {};
  // A folder's name may contain brackets too, so each bracket is tried in turn.
  const ends = [...key.matchAll(/\(|$/g)].map(({ index }) => index);
  return ends.map((end) => packages[key.slice(0, end)]).find(Boolean) ?? {};
}

/**
 * A lockfile or a package.json without its dependencies on a runtime, such as `node@runtime:24`.
 * pnpm would download those from outside the registry, and Bazel chooses the Node.
 */
export function withoutRuntimes<Content>(content: Content): Content {
  const isRuntime = (value: unknown): boolean =>
    typeof value === "string" && value.startsWith("runtime:");
  return JSON.parse(JSON.stringify(content), (key, value: unknown) => {
    const specifier = (value as { specifier?: unknown } | null)?.specifier;
    const isDependency = /^(node|deno|bun)$/.test(key) && isRuntime(specifier ?? value);
    return isDependency || /^\w+@runtime:/.test(key) ? undefined : value;
  }) as Content;
}
