import type { Task } from "../tasks/task.ts";
import { isWithin } from "../workspace/paths.ts";
import { packageNameOf } from "../workspace/references.ts";
import type { Tsconfig } from "../workspace/tsconfigs.ts";
import type { Package } from "../workspace/workspace.ts";
import type { Context } from "./context.ts";

/** What some files of one package need from the rest of the workspace. */
export class Needs {
  /** The other packages, each with the name under which it is imported, if it is. */
  readonly packages = new Map<Package, string | undefined>();
  /** The files and folders of any package that are reached by a path. */
  readonly paths = new Set<string>();
  /** The npm packages that the package's own files name. Some may not be installed. */
  readonly npm = new Set<string>();
  /** The npm packages that files outside the package name, which therefore cannot be its own. */
  readonly npmOfRoot = new Set<string>();
  readonly #context: Context;
  readonly #from: Package | undefined;
  readonly #seen = new Set<string | Tsconfig>();

  /** Without `from`, it finds what any package needs in order to use some files of the root. */
  constructor(context: Context, from: Package | undefined) {
    this.#context = context;
    this.#from = from;
  }

  /** Those of `paths` that belong to the root. */
  get rootPaths(): string[] {
    const { workspace } = this.#context;
    return [...this.paths].filter((path) => workspace.ownerOf(path) === workspace.root);
  }

  /** Adds what the files reach. The root's files are followed, since they bring no `deps` along. */
  addFiles(files: readonly string[]): this {
    const { workspace, references } = this.#context;
    for (const file of files) {
      if (this.#seen.has(file)) continue;
      this.#seen.add(file);
      const isForeign = workspace.ownerOf(file) !== this.#from;
      for (const { name, npm, path, isImport } of references.of(file)) {
        if (npm !== undefined) (isForeign ? this.npmOfRoot : this.npm).add(npm);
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

  /** Adds what a task's commands and turbo.json name, and the packages whose scripts it runs. */
  addTask({ steps, inputs, after }: Task): this {
    const { workspace, references, scripts } = this.#context;
    for (const { pkg, words, env } of scripts.allSteps(steps)) {
      for (const path of references.ofWords(pkg, [...words, ...env])) this.addPath(path);
      if (pkg !== workspace.root) this.addPackage(pkg);
    }
    for (const input of inputs) {
      this.addPath(input);
      const containsPackages = input !== this.#from?.folder && !workspace.files.has(input);
      for (const pkg of containsPackages ? workspace.packages.slice(1) : []) {
        if (isWithin(pkg.folder, input)) this.addPackage(pkg);
      }
    }
    for (const earlier of after) if (earlier.isExported) this.addPackage(earlier.pkg);
    return this;
  }

  addPath(path: string): void {
    const { workspace } = this.#context;
    const owner = workspace.ownerOf(path);
    // A folder that contains packages is most often the start of a longer path that is computed.
    const containsPackages = (): boolean =>
      workspace.packages.some(({ folder }) => isWithin(folder, path));
    if (owner === workspace.root && !workspace.files.has(path) && containsPackages()) return;
    if (owner !== this.#from || workspace.files.has(path)) this.paths.add(path);
    if (owner === this.#from) return;
    if (owner !== workspace.root) this.addPackage(owner);
    else if (workspace.files.has(path)) this.addFiles([path]);
  }

  /** Adds what tsc reads through a tsconfig, and those of its files that lie in other packages. */
  addTsconfig(config: Tsconfig): this {
    const { workspace, tsconfigs } = this.#context;
    if (this.#seen.has(config)) return this;
    this.#seen.add(config);
    for (const path of [config.path, ...config.bases]) {
      this.addPath(path);
      // Options such as `extends`, `types` and `jsxImportSource` name npm packages.
      const names = workspace.ownerOf(path) === this.#from ? this.npm : this.npmOfRoot;
      for (const [, text = "", colon] of workspace.read(path).matchAll(/"([^"\n]*)"(\s*:)?/g))
        if (!colon) names.add(packageNameOf(text.replace(/^(.*\/)?node_modules\//, "")));
    }
    // The root's tsconfig may include every package, and only the root's scripts use it whole.
    const owner = workspace.ownerOf(config.path);
    if (owner !== workspace.root && !config.patterns.every((path) => isWithin(path, owner.folder)))
      for (const file of tsconfigs.filesOf(config)) this.addPath(file);
    for (const pkg of config.bases.map((base) => workspace.ownerOf(base))) {
      if (pkg !== workspace.root && pkg.manifest.name) this.#addName(pkg.manifest.name);
    }
    for (const type of config.options.types ?? []) this.#addName(packageNameOf(type));
    for (const folder of config.options.typeRoots ?? []) {
      if (workspace.folders.has(tsconfigs.relative(folder)))
        this.addPath(tsconfigs.relative(folder));
    }
    for (const other of config.references.flatMap((path) => tsconfigs.find(path) ?? [])) {
      const referenced = workspace.ownerOf(other.path);
      if (referenced === this.#from || referenced === workspace.root) this.addTsconfig(other);
      else this.addPackage(referenced);
    }
    return this;
  }

  #addName(name: string): void {
    const { workspace } = this.#context;
    const linked = this.#from?.links.get(name) ?? workspace.root.links.get(name);
    const pkg = linked ?? workspace.named(name);
    if (pkg && (linked || pkg !== workspace.root)) this.addPackage(pkg, linked && name);
  }

  addPackage(pkg: Package, name?: string): void {
    if (pkg !== this.#from || name !== undefined)
      this.packages.set(pkg, name ?? this.packages.get(pkg));
  }
}
