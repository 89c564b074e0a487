import {
  importerDependencies,
  importerVersions,
  lockedPackage,
  snapshotDependencies,
  withoutPeers,
  type Lockfile,
} from "../../npm/lockfile.ts";

export interface Extract {
  /** Those of the wanted packages that the root project depends on. */
  names: string[];
  /** A project with these dependencies alone. It is absent if one is patched, or is not from the registry. */
  project?: { manifest: object; lockfile: object };
}

/** Cuts the root project's dependencies `wanted` out of a lockfile, with all that they depend on. */
export function extract(lockfile: Lockfile, wanted: readonly string[]): Extract {
  const [versions, targets] = [
    importerVersions(lockfile, "."),
    importerDependencies(lockfile, "."),
  ];
  const names = wanted.filter((name) => versions.has(name));
  const packages: Record<string, unknown> = {};
  const snapshots: Record<string, unknown> = {};
  const keys = new Set(names.map((name) => targets.get(name)?.key ?? ""));
  for (const key of keys) {
    const snapshot = lockfile.snapshots?.[key];
    if (!snapshot || !/^@?[^@]+@\d/.test(key) || key.includes("(patch_hash=")) return { names };
    snapshots[key] = snapshot;
    packages[withoutPeers(key)] = lockedPackage(lockfile, key);
    for (const target of snapshotDependencies(lockfile, key).values()) keys.add(target.key ?? "");
  }

  const specifiers: Record<string, string> = {};
  const dependencies: Record<string, object> = {};
  for (const name of names) {
    const version = versions.get(name) ?? "";
    const specifier = (targets.get(name)?.key === version ? "npm:" : "") + withoutPeers(version);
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
