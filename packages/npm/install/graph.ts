import { posix } from "node:path";
import type { Installed } from "./installed.ts";
import {
  importerDependencies,
  lockedPackage,
  packageName,
  snapshotDependencies,
  type Lockfile,
  type Target,
} from "../lockfile.ts";
import { isPlatformSpecific } from "./platforms.ts";

/** What each project and package can import, on any platform. */
export class PackageGraph {
  readonly lockfile: Lockfile;
  readonly #installed: Installed;
  readonly #imports: ReadonlyMap<string, ReadonlySet<string>>;
  readonly #dependencies = new Map<string, Map<string, Target>>();

  /** `imports` contains the names that the files of each snapshot import. */
  constructor(
    lockfile: Lockfile,
    installed: Installed,
    imports: ReadonlyMap<string, ReadonlySet<string>>,
  ) {
    this.lockfile = lockfile;
    this.#installed = installed;
    this.#imports = imports;
  }

  isOnHost(key: string): boolean {
    return this.#installed.folders.has(key);
  }

  /** The project that a snapshot is an injected copy of, if it is one. */
  injectedProject(key: string): string | undefined {
    const directory = lockedPackage(this.lockfile, key).resolution?.directory;
    return directory === undefined ? undefined : this.projectAt(directory || ".");
  }

  /** The project that lies in a folder, or that has it as its `publishConfig.directory`. */
  projectAt(folder: string): string | undefined {
    if (folder in this.lockfile.importers) return folder;
    return Object.entries(this.lockfile.importers).find(
      ([path, { publishDirectory }]) =>
        publishDirectory !== undefined && posix.join(path, publishDirectory, ".") === folder,
    )?.[0];
  }

  /** The entries of a project's node_modules. */
  projectLinks(project: string): Map<string, Target> {
    const locked = importerDependencies(this.lockfile, project);
    const links = new Map([...this.#portable(this.#installed.links.get(project)), ...locked]);
    return new Map([...links].map(([name, target]) => [name, this.#simplify(target)]));
  }

  /** The snapshots that pnpm hoisted where every package can import them, by name. */
  hoisted(): Map<string, Target> {
    return new Map(
      this.#portable(this.#installed.hoisted).filter(([, { key }]) => this.#isFetched(key)),
    );
  }

  /** A snapshot's dependencies, and what else it imports and would find in the folders above. */
  dependencies(key: string): Map<string, Target> {
    let result = this.#dependencies.get(key);
    if (result) return result;
    result = new Map();
    for (const name of [...(this.#imports.get(key) ?? [])].sort()) {
      const found = this.#installed.hoisted.get(name) ?? this.#installed.links.get(".")?.get(name);
      if (found && this.#isFetched(found.key) && !this.#isPlatformSpecific(found)) {
        result.set(name, found);
      }
    }
    for (const [name, target] of snapshotDependencies(this.lockfile, key)) {
      result.set(name, this.#simplify(target));
    }
    // The package's own folder has this name.
    result.delete(packageName(key));
    this.#dependencies.set(key, result);
    return result;
  }

  #isFetched(key: string | undefined): boolean {
    return key !== undefined && this.injectedProject(key) === undefined;
  }

  #isPlatformSpecific({ key }: Target): boolean {
    return key !== undefined && isPlatformSpecific(this.lockfile, key);
  }

  /** Leaves out what pnpm hoists on this host alone, so that every host makes the same graph. */
  #portable(links: Map<string, Target> | undefined): [string, Target][] {
    return [...(links ?? [])].filter(([, target]) => !this.#isPlatformSpecific(target));
  }

  /** Turns an injected project into a link, where a copy would import the same as the project. */
  #simplify(target: Target, visited = new Set<string>()): Target {
    const { key } = target;
    const project = key === undefined ? undefined : this.injectedProject(key);
    if (key === undefined || project === undefined) return target;
    const { publishDirectory = "." } = this.lockfile.importers[project] ?? {};
    const link = { folder: posix.join(project, publishDirectory, ".") };
    if (visited.has(key)) return link;

    const identity = (dependency: Target | undefined): string | undefined => {
      const simple = dependency && this.#simplify(dependency, new Set([...visited, key]));
      return simple?.key ?? simple?.folder;
    };
    const inProject = importerDependencies(this.lockfile, project);
    const isSame = [...snapshotDependencies(this.lockfile, key)].every(
      ([name, inCopy]) => identity(inCopy) === identity(inProject.get(name)),
    );
    return isSame ? link : target;
  }
}
