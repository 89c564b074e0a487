import { isWithin } from "../workspace/paths.ts";
import { callsOfScript } from "../workspace/scripts.ts";
import type { Tsconfig } from "../workspace/tsconfigs.ts";
import type { Package } from "../workspace/workspace.ts";
import type { Context } from "./context.ts";

/** What some files of one package need from the rest of the workspace. */
export class Needs {
  /** The other packages, each with the name under which it is imported, if it is. */
  readonly packages = new Map<Package, string | undefined>();
  /** The files and folders of any package that are reached by a path. */
  readonly paths = new Set<string>();
  readonly #context: Context;
  readonly #from: Package;
  readonly #seen = new Set<string | Tsconfig>();

  constructor(context: Context, from: Package) {
    this.#context = context;
    this.#from = from;
  }

  /** Adds what the files reach. The root's files are followed, since they bring no `deps` along. */
  addFiles(files: readonly string[]): this {
    const { workspace, references } = this.#context;
    for (const file of files) {
      if (this.#seen.has(file)) continue;
      this.#seen.add(file);
      const isForeign = workspace.ownerOf(file) !== this.#from;
      for (const { name, path, isImport } of references.of(file)) {
        // A config at the root names many packages, and each package needs only what it imports.
        if (
          isForeign &&
          !isImport &&
          (path === undefined || workspace.ownerOf(path) !== workspace.root)
        )
          continue;
        if (name !== undefined) this.#addName(name);
        if (path !== undefined) this.addPath(path);
      }
    }
    return this;
  }

  /** Adds what a script of the package names on its command lines. */
  addScript(name: string): this {
    const { references } = this.#context;
    for (const call of callsOfScript(this.#from, name)) {
      for (const path of references.ofCall(call)) this.addPath(path);
    }
    return this;
  }

  addPath(path: string): void {
    const { workspace } = this.#context;
    const owner = workspace.ownerOf(path);
    // A folder that holds packages is most often the start of a longer path that is computed.
    const holdsPackages = (): boolean =>
      workspace.packages.some(({ folder }) => isWithin(folder, path));
    if (owner === workspace.root && !workspace.files.has(path) && holdsPackages()) return;
    if (owner !== this.#from || workspace.files.has(path)) this.paths.add(path);
    if (owner === this.#from) return;
    if (owner !== workspace.root) this.#addPackage(owner);
    else if (workspace.files.has(path)) this.addFiles([path]);
  }

  /** Adds what tsc reads through a tsconfig, but for its files. */
  addTsconfig(config: Tsconfig): this {
    const { workspace, tsconfigs } = this.#context;
    if (this.#seen.has(config)) return this;
    this.#seen.add(config);
    for (const path of [config.path, ...config.bases]) this.addPath(path);
    for (const each of config.bases.map((base) => workspace.ownerOf(base))) {
      if (each !== workspace.root && each.manifest.name) this.#addName(each.manifest.name);
    }
    for (const type of config.options.types ?? []) {
      this.#addName(/^(@[^/]+\/)?[^/]+/.exec(type)?.[0] ?? "");
    }
    for (const folder of config.options.typeRoots ?? []) {
      if (workspace.folders.has(tsconfigs.relative(folder)))
        this.addPath(tsconfigs.relative(folder));
    }
    for (const other of config.references.flatMap((path) => tsconfigs.find(path) ?? [])) {
      const owner = workspace.ownerOf(other.path);
      if (owner === this.#from || owner === workspace.root) this.addTsconfig(other);
      else this.#addPackage(owner);
    }
    return this;
  }

  #addName(name: string): void {
    const { workspace } = this.#context;
    const linked = this.#from.links.get(name) ?? workspace.root.links.get(name);
    const each = linked ?? workspace.named(name);
    if (each && (linked || each !== workspace.root)) this.#addPackage(each, linked && name);
  }

  #addPackage(each: Package, name?: string): void {
    if (each !== this.#from || name !== undefined)
      this.packages.set(each, name ?? this.packages.get(each));
  }
}
