// Turns what pnpm installed into package archives. Installs at fetch time and in an action both do this.
import * as fs from "node:fs";
import { join } from "node:path";
import type { Lockfile } from "../lockfile.ts";
import { writeArchive } from "../package-archive.ts";
import { EMPTY_TAR, packageFiles, tarOf } from "./archive.ts";
import { PackageGraph } from "./graph.ts";
import { canImport, importedPackages } from "./imports.ts";
import type { Installed } from "./installed.ts";
import { placesOf, storeId } from "./layout.ts";
import { loadLibrary } from "../libraries.ts";
import { isPlatformSpecific } from "./platforms.ts";
import type { PreviousInstall } from "./previous-install.ts";

function importsOf(folder: string): Set<string> {
  const read = (path: string): string => fs.readFileSync(join(folder, path), "latin1");
  return new Set(
    packageFiles(folder)
      .filter(canImport)
      .flatMap((path) => [...importedPackages(path, read(path))]),
  );
}

/** The graph of an install. Where packages are hoisted, it has the imports that they do not declare. */
export function installedGraph(
  lockfile: Lockfile,
  installed: Installed,
  hoist: boolean,
  previous?: PreviousInstall,
): PackageGraph {
  const scanned = [...installed.folders].filter(
    ([key]) => hoist && !isPlatformSpecific(lockfile, key),
  );
  const imports = scanned.map(([key, folder]): [string, Set<string>] => [
    key,
    previous?.imports(key, () => importsOf(folder)) ?? importsOf(folder),
  ]);
  return new PackageGraph(lockfile, installed, new Map(imports));
}

interface Destination {
  libraries: string;
  /** The lockfile's absolute folder, and the workspace path of the store beside it. */
  folder: string;
  store: string;
  /** The file to write for each ID. */
  files: ReadonlyMap<string, string>;
  previous?: PreviousInstall;
}

export function writeArchives(graph: PackageGraph, { folders }: Installed, to: Destination): void {
  const tar = loadLibrary(to.libraries, "tar");
  const placeOf = placesOf(graph, to.folder, to.store);
  for (const key of Object.keys(graph.lockfile.snapshots ?? {})) {
    const [file, folder] = [to.files.get(storeId(key)), folders.get(key)];
    if (file === undefined) continue;
    const place = placeOf(key);
    // A package that pnpm skipped stays empty, so Node cannot import it here either.
    const write = (): void => writeArchive(file, folder ? tarOf(tar, folder) : EMPTY_TAR, place);
    if (to.previous && folder !== undefined) to.previous.archive(key, place, file, write);
    else write();
  }
}

/** Install scripts run later, in build actions, which take node-gyp and tar from this archive. */
export function archiveLibraries(libraries: string, file: string): void {
  const paths = packageFiles(libraries).filter((path) => path.includes("/node_modules/"));
  writeArchive(file, tarOf(loadLibrary(libraries, "tar"), libraries, paths));
}
