import { createHash, type Hash } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { removePath } from "../common/private-folders.ts";
import { isInNodeModules, isStoreEntry, storeOf } from "../npm/npm-store.ts";
import { applyEntry, isOutputArchive, readOutputArchives } from "./output-archive.ts";
import {
  archivesIn,
  asPooled,
  isPackageInput,
  readPackageArchives,
  type PackageArchive,
} from "../npm/package-archive.ts";
import { describePackageFolder } from "../npm/package-folder.ts";
import { PackagePool, type PooledPackage } from "../npm/package-pool.ts";
import { planPackageLinks, relativeLink } from "./package-links.ts";
import { planTree, workspacePath, type Placement } from "./tree-plan.ts";

export interface InputTreeOptions {
  /**
   * How npm packages that come as folders get there. Behind a link, which is quicker, a package that imports what it
   * does not depend on may find it in Bazel's output tree. A copy finds declared files only.
   */
  packages: "copy" | "link";
  /** Whether nothing walks through the store, so that it needs no links that an import would not follow. */
  onlyForImports?: boolean;
  /** If the root lies in a mount, its path outside that mount. Folders cannot be moved between mounts. */
  unmountedRoot?: string;
  /** The folder that contains the pool of npm packages, if that is not the folder for temporary files. */
  poolParent?: string;
}

/**
 * A folder of real files, laid out like the workspace, that contains an action's declared inputs and
 * nothing else. Tools follow symlinks out of Bazel's sandbox, and a worker has no sandbox at all;
 * in an input tree, both see the same files, with sources and generated files side by side.
 */
export class InputTree {
  readonly root: string;
  readonly #options: InputTreeOptions;
  /** The digest of the file at each workspace path. It is empty if Bazel gave none. */
  readonly #placed = new Map<string, string>();
  /** The folders that output archives made. */
  readonly #folders: string[] = [];
  /** For each input that is a package archive or a folder of them, the digests of its packages. */
  readonly #packageInputs = new Map<string, string>();
  #pool: PackagePool | undefined;

  constructor(root: string, options: InputTreeOptions) {
    fs.mkdirSync(root, { recursive: true });
    this.root = fs.realpathSync(root);
    this.#options = options;
  }

  /**
   * Makes a tree in a temporary folder. Tools search upwards for their configs and for the root of a
   * project, so that folder gets files at which they stop before they find one of the machine's.
   */
  static within(folder: string, options: InputTreeOptions): InputTree {
    const tree = new InputTree(join(folder, "workspace"), options);
    fs.writeFileSync(join(folder, ".editorconfig"), "root = true\n");
    fs.writeFileSync(join(folder, ".prettierrc"), "{}\n");
    fs.writeFileSync(join(folder, "package.json"), "{}\n");
    fs.mkdirSync(join(folder, ".git"));
    return tree;
  }

  /**
   * Makes the tree contain the given files, folders (name them whole, with `expand_directories =
   * False`), package archives and npm links, with the output archives among them laid over the rest. What is there
   * with the same digest stays. Returns the workspace paths that were written or removed.
   */
  sync(execPaths: Iterable<string>, digests?: ReadonlyMap<string, string>): string[] {
    const inputs = [...execPaths];
    const archives = readOutputArchives(
      inputs.filter(isOutputArchive).map((path) => resolve(path)),
    );
    const packed = readPackageArchives(inputs);
    this.#recordPackageInputs(inputs, packed);
    const { placements, folders } = planTree(
      inputs.filter((path) => !isOutputArchive(path) && !isPackageInput(path)),
      archives,
      packed,
    );
    const digestOf = digests && withFolders(digests, new Set(inputs));
    const { packages, onlyForImports } = this.#options;
    // Behind a link into the output tree, a package would not find the packages that come as archives.
    const mayLink = packages === "link" && packed.length === 0;
    const links = mayLink ? planPackageLinks(placements, archives) : undefined;
    if (links && onlyForImports) for (const path of links.unused) placements.delete(path);

    for (const path of this.#folders.splice(0).reverse()) this.#prune(path);
    const changed = [...this.#placed.keys()].filter(
      (path) => !placements.has(path) && !isStoredPackage(join(this.root, path)),
    );
    for (const path of changed) this.#remove(path);

    const outdated = [...placements]
      .map(([path, placement]) => ({
        path,
        placement,
        digest: placementDigest(placement, digestOf),
      }))
      .filter(({ path, digest }) => digest === "" || this.#placed.get(path) !== digest);
    for (const { path } of outdated) {
      if (this.#placed.has(path)) this.#remove(path);
      // The path is recorded first, so that the next call removes a copy that failed halfway.
      this.#placed.set(path, "");
    }
    const borrowed = new Set(
      this.#borrow(outdated.filter(({ path }) => !links?.targets.has(path))),
    );
    const now = new Date();
    for (const { path, placement, digest } of outdated) {
      if (!borrowed.has(path)) this.#place(path, placement, links?.targets.get(path));
      for (const { archive, entry } of placement.changes) applyEntry(archive, entry, this.root);
      if (!isFetched(path)) setTimes(join(this.root, path), now);
      this.#placed.set(path, digest);
      changed.push(path);
    }
    for (const { archive, entry } of folders) {
      applyEntry(archive, entry, this.root);
      this.#folders.push(entry.path);
    }
    return changed;
  }

  /** The digest of what is at a workspace path. It is empty if Bazel gave none. */
  digestOf(path: string): string | undefined {
    return this.#placed.get(path) ?? this.#packageInputs.get(path);
  }

  /** The workspace paths of the npm stores into which it has put something. */
  stores(): Set<string> {
    return new Set([...this.#placed.keys()].flatMap((path) => storeOf(path) ?? []));
  }

  /** Call this before the tree is removed, so that the next action need not unpack its npm packages again. */
  releasePackages(): void {
    this.#pool?.giveBack();
  }

  #recordPackageInputs(inputs: readonly string[], packed: readonly PackageArchive[]): void {
    const digests = new Map(packed.map((archive) => [archive.file, packageDigest(archive)]));
    for (const input of inputs.filter(isPackageInput)) {
      const inside = archivesIn(input).map((file) => digests.get(file) ?? basename(file));
      this.#packageInputs.set(workspacePath(input), JSON.stringify(inside));
    }
  }

  /** Takes the npm packages among the placements from the pool. Returns the paths that this has filled. */
  #borrow(outdated: readonly { path: string; placement: Placement }[]): string[] {
    const packages: PooledPackage[] = [];
    const links = new Map<string, string>();
    for (const { path, placement } of outdated.filter(({ path }) => isStoreEntry(path))) {
      const { execPath, package: archive, changes } = placement;
      const link = execPath === undefined ? placement.linkText : relativeLink(execPath);
      if (link !== undefined) {
        if (changes.length === 0) links.set(path, link);
      } else if (archive) {
        packages.push(asPooled(archive));
      } else if (execPath !== undefined) {
        const folder = describePackageFolder(execPath, path);
        if (folder) packages.push({ ...folder, write: (to) => copy(execPath, to, true) });
      }
    }
    if (packages.length === 0) return [];
    this.#pool ??= new PackagePool(this.#options.poolParent);
    return this.#pool.borrow(packages, links, this.#options.unmountedRoot ?? this.root);
  }

  #place(path: string, { execPath, linkText }: Placement, target: string | undefined): void {
    const destination = join(this.root, path);
    if (execPath !== undefined) {
      fs.mkdirSync(dirname(destination), { recursive: true });
      const link = target ?? (isInNodeModules(path) ? relativeLink(execPath) : undefined);
      if (link === undefined) copy(execPath, destination, isFetched(path));
      else fs.symlinkSync(link, destination);
    }
    if (linkText !== undefined) {
      fs.mkdirSync(dirname(destination), { recursive: true });
      fs.symlinkSync(linkText, destination);
    }
  }

  #remove(path: string): void {
    this.#placed.delete(path);
    removePath(join(this.root, path));
    this.#prune(dirname(path));
  }

  /** Removes a folder and those above it, as far as they are empty. */
  #prune(folder: string): void {
    try {
      for (let up = folder; up !== "."; up = dirname(up)) fs.rmdirSync(join(this.root, up));
    } catch {
      // The first folder that is not empty ends the pruning.
    }
  }
}

/** Whether a workspace path belongs to an npm package or to another repository. */
function isFetched(path: string): boolean {
  return path.startsWith("external/") || isInNodeModules(path);
}

function packageDigest({ digest, links, hoistedAt }: PackageArchive): string {
  return JSON.stringify([digest, links, hoistedAt]);
}

/** It is empty if Bazel gave no digest for the input. */
function placementDigest(
  { execPath, package: packed, linkText, changes }: Placement,
  digests: ReadonlyMap<string, string> | undefined,
): string {
  const digest =
    execPath === undefined
      ? (packed?.digest ?? linkText ?? "archived")
      : (digests?.get(execPath) ?? "");
  if (digest === "" || changes.length === 0) return digest;
  const entries = JSON.stringify(changes.map(({ entry }) => ({ ...entry, offset: 0 })));
  return createHash("sha256").update(digest).update(entries).digest("hex");
}

/**
 * A package in the npm store is only reached through links. Once those are removed no tool can find
 * it, so it stays in the tree, which saves copying it again for a later request.
 */
function isStoredPackage(path: string): boolean {
  return (
    isStoreEntry(path) && fs.lstatSync(path, { throwIfNoEntry: false })?.isDirectory() === true
  );
}

/** Bazel gives a digest for each file in a folder. This makes one digest for each named folder. */
function withFolders(
  digests: ReadonlyMap<string, string>,
  named: ReadonlySet<string>,
): Map<string, string> {
  const result = new Map<string, string>();
  const folders = new Map<string, Hash>();
  for (const [path, digest] of digests) {
    if (named.has(path)) {
      result.set(path, digest);
      continue;
    }
    for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) {
      const folder = path.slice(0, end);
      if (!named.has(folder)) continue;
      const hash = folders.get(folder) ?? createHash("sha256");
      folders.set(folder, hash.update(`${path.slice(end)}\0${digest}\0`));
      break;
    }
  }
  for (const [folder, hash] of folders) result.set(folder, hash.digest("hex"));
  return result;
}

const LONG_AGO = new Date("2000-01-01");

/**
 * Gives files one time, so that the order of copying cannot make an output look older than its
 * source. `tsc -b` would skip a project whose state file is no older than its sources, even if
 * that file is checked in and outdated, so it gets an earlier time.
 */
function setTimes(path: string, now: Date): void {
  const time = path.endsWith(".tsbuildinfo") ? LONG_AGO : now;
  fs.lutimesSync(path, time, time);
  if (!fs.lstatSync(path).isDirectory()) return;
  for (const name of fs.readdirSync(path)) setTimes(join(path, name), now);
}

const LARGE_BYTES = 4 * 1024 * 1024;
const IMPORTABLE = /\.([cm]?[jt]sx?|json|s?css|html|snap)$/;

/**
 * Copies through symlinks, and gives back the write permission that Bazel takes from outputs.
 * In npm packages and other repositories (`mayLink`), a large program such as Node is linked to
 * save time. A user's source file is never linked, since a write to the link would change it.
 */
function copy(source: string, destination: string, mayLink: boolean): void {
  const stats = fs.statSync(source);
  if (stats.isDirectory()) {
    fs.mkdirSync(destination, { recursive: true });
    for (const name of fs.readdirSync(source)) {
      copy(join(source, name), join(destination, name), mayLink);
    }
    return;
  }
  if (mayLink && stats.size > LARGE_BYTES && stats.mode & 0o100 && !IMPORTABLE.test(source)) {
    // The files of a local_path_override are source files too, and lie in none of these folders.
    const real = fs.realpathSync(source);
    if (/\/(bazel-out|external\/[^/]*[+~][^/]*|contents\/[\da-f]{64})\//.test(real)) {
      return fs.symlinkSync(real, destination);
    }
  }
  copyFile(source, destination);
  if (!(stats.mode & 0o200)) fs.chmodSync(destination, stats.mode | 0o200);
}

/**
 * Without COPYFILE_EXCL, Node truncates the new file, after which ext4 writes it to the disk at once.
 * That makes copying npm packages twice as slow, and removing them five times.
 */
function copyFile(source: string, destination: string): void {
  const flags = fs.constants.COPYFILE_EXCL | fs.constants.COPYFILE_FICLONE;
  try {
    fs.copyFileSync(source, destination, flags);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    // An output folder may contain a file that is also a source.
    fs.unlinkSync(destination);
    fs.copyFileSync(source, destination, flags);
  }
}
