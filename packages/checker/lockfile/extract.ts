/** The parts of pnpm-lock.yaml that are needed to cut some packages out of it. */
export interface Lockfile {
  importers?: Record<string, Record<string, Record<string, { version: string }> | undefined>>;
  packages?: Record<string, unknown>;
  snapshots?: Record<string, Record<string, Record<string, string> | undefined>>;
}

export interface Extract {
  /** Those of the wanted packages that the root project depends on. */
  names: string[];
  /** A project with these dependencies alone. It is absent if one is patched, or is not from the registry. */
  project?: { manifest: object; lockfile: object };
}

const GROUPS = ["dependencies", "devDependencies", "optionalDependencies"];

/** Cuts the root project's dependencies `wanted` out of a lockfile, with all that they depend on. */
export function extract(lockfile: Lockfile, wanted: readonly string[]): Extract {
  const root = lockfile.importers?.["."] ?? {};
  const versions = new Map(
    wanted.flatMap((name): [string, string][] => {
      const version = GROUPS.map((group) => root[group]?.[name]?.version).find(Boolean);
      return version === undefined ? [] : [[name, version]];
    }),
  );
  const names = [...versions.keys()];
  // The version of an alias, such as `npm:other@1`, is a whole key already.
  const keyOf = ([name, version]: [string, string]): string =>
    lockfile.snapshots?.[`${name}@${version}`] ? `${name}@${version}` : version;

  const packages: Record<string, unknown> = {};
  const snapshots: Record<string, unknown> = {};
  const keys = new Set([...versions].map(keyOf));
  for (const key of keys) {
    const snapshot = lockfile.snapshots?.[key];
    if (!snapshot || !/^@?[^@]+@\d/.test(key) || key.includes("(patch_hash=")) return { names };
    snapshots[key] = snapshot;
    packages[withoutPeers(key)] = lockfile.packages?.[withoutPeers(key)];
    const dependencies = { ...snapshot.dependencies, ...snapshot.optionalDependencies };
    for (const entry of Object.entries(dependencies)) keys.add(keyOf(entry));
  }

  const specifiers: Record<string, string> = {};
  const dependencies: Record<string, object> = {};
  for (const [name, version] of versions) {
    const specifier = (keyOf([name, version]) === version ? "npm:" : "") + withoutPeers(version);
    specifiers[name] = specifier;
    dependencies[name] = { specifier, version };
  }
  const settings = { autoInstallPeers: true, excludeLinksFromLockfile: false };
  const importers = { ".": { dependencies } };
  return {
    names,
    project: {
      manifest: { private: true, dependencies: specifiers },
      lockfile: { lockfileVersion: "9.0", settings, importers, packages, snapshots },
    },
  };
}

function withoutPeers(key: string): string {
  return key.replace(/\(.*/, "");
}
