// Tools find the root of a workspace by its lockfile, so every script needs one. With the whole
// lockfile as an input, a new dependency of one project would run the scripts of all projects again.
import {
  importerDependencies,
  lockedPackage,
  snapshotDependencies,
  type Lockfile,
} from "./lockfile.ts";

/** The keys of the entries to keep in each section of a lockfile. */
export type Slice = Record<"importers" | "packages" | "snapshots", string[]>;

/** Returns a function that finds the entries which a project's scripts can use. */
export function slicer(lockfile: Lockfile): (project: string) => Slice {
  const folders = Object.keys(lockfile.importers).sort((a, b) => b.length - a.length);
  // A link may lead to a folder inside a project, such as its `dist`.
  const projectAt = (folder: string): string =>
    folders.find((project) => `${folder}/`.startsWith(`${project}/`)) ?? ".";
  const packageKeys = new Map(
    Object.entries(lockfile.packages ?? {}).map(([key, locked]) => [locked, key]),
  );

  return (start) => {
    const importers = new Set([start]);
    const snapshots = new Set<string>();
    const addSnapshot = (key: string): void => {
      if (snapshots.has(key) || !lockfile.snapshots?.[key]) return;
      snapshots.add(key);
      for (const target of snapshotDependencies(lockfile, key).values()) {
        if (target.key === undefined) importers.add(projectAt(target.folder));
        else addSnapshot(target.key);
      }
    };
    for (const project of importers) {
      for (const target of importerDependencies(lockfile, project).values()) {
        if (target.key === undefined) importers.add(projectAt(target.folder));
        else addSnapshot(target.key);
      }
    }
    // Every script can use the npm packages of the root, but not the projects that the root links.
    for (const { key } of importerDependencies(lockfile, ".").values())
      if (key !== undefined) addSnapshot(key);
    const packages = [...snapshots].flatMap(
      (key) => packageKeys.get(lockedPackage(lockfile, key)) ?? [],
    );
    return {
      importers: [...importers.add(".")].filter((project) => lockfile.importers[project]).sort(),
      packages: [...new Set(packages)].sort(),
      snapshots: [...snapshots].sort(),
    };
  };
}
