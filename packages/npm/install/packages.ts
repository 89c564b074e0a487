// Turns what pnpm installed into package archives. Installs at fetch time and in an action both do this.
import * as fs from "node:fs";
import { join } from "node:path";
import type { Lockfile } from "../lockfile.ts";
import { writeArchive } from "../package-archive.ts";
import { pack, packageFiles, packNothing } from "./archive.ts";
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

/** Node compresses on four threads, while the main thread reads the next package. */
const PARALLEL_WRITES = 4;

export async function writeArchives(
  graph: PackageGraph,
  { folders }: Installed,
  to: Destination,
): Promise<void> {
  const tar = loadLibrary(to.libraries, "tar");
  const placeOf = placesOf(graph, to.folder, to.store);
  const remaining = Object.keys(graph.lockfile.snapshots ?? {}).values();
  const writeRemaining = async (): Promise<void> => {
    for (const key of remaining) {
      const [file, folder] = [to.files.get(storeId(key)), folders.get(key)];
      if (file === undefined) continue;
      const place = placeOf(key);
      // A package that pnpm skipped stays empty, so Node cannot import it here either.
      const write = async (): Promise<void> =>
        writeArchive(file, await (folder ? pack(tar, folder) : packNothing()), place);
      await (to.previous && folder ? to.previous.archive(key, place, file, write) : write());
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_WRITES }, writeRemaining));
}

/** Install scripts run later, in build actions, which take node-gyp and tar from this archive. */
export async function archiveLibraries(libraries: string, file: string): Promise<void> {
  const paths = packageFiles(libraries).filter((path) => path.includes("/node_modules/"));
  writeArchive(file, await pack(loadLibrary(libraries, "tar"), libraries, paths));
}
