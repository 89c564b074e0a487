import { existsSync } from "node:fs";
import { join } from "node:path";
import { readManifest, type Manifest } from "../../common/manifest.ts";
import { UserError, type Omission } from "../errors.ts";
import { gitIgnores, listFiles, readText } from "./files.ts";
import { folderOf, foldersAbove, joinPath, nameOf } from "./paths.ts";
import {
  projectFolders,
  readLockfile,
  readSettings,
  type Importer,
  type PnpmSettings,
} from "./pnpm.ts";

/** A project of the pnpm workspace, which becomes one Bazel package. The root is one too. */
export interface Package {
  folder: string;
  manifest: Manifest;
  /** Its files, without those of the packages below it. */
  files: string[];
  /** Files whose names cannot be labels, so that a glob must exclude them. */
  unnamable: string[];
  /** Whether the lockfile knows it, as `npm_link_all_packages` requires. */
  isLocked: boolean;
  /** Whether any package has it among its `links`. */
  isLinked: boolean;
  /** The version of each dependency that comes from a registry, by name. */
  npm: Map<string, string>;
  /** The package behind each dependency that comes from the workspace, by name. */
  links: Map<string, Package>;
}

const BUILD_FILES = ["BUILD.bazel", "BUILD"];

/** Bazel's files are no input of any tool, and a second run must not find what the first wrote. */
const BAZEL_FILE =
  /^(BUILD(\.bazel)?|(MODULE|REPO)\.bazel(\.lock)?|WORKSPACE(\.bazel|\.bzlmod)?|.*\.bazelrc|\.bazel(ignore|version)|\..*\.[0-9a-f-]{36}\.tmp)$/;

/** A file beside a BUILD file cannot have the name of a target in it. */
const TARGET_NAME = /^(build|files|pkg|shared|sources|tests?|tsconfigs?|typecheck)$/;

// eslint-disable-next-line no-control-regex -- Bazel refuses these characters in a label.
const NO_LABEL = /[:\\\x00-\x1f\x7f]/;

/** A pnpm workspace, as its files and its lockfile describe it. No node_modules is read. */
export class Workspace {
  readonly path: string;
  readonly settings: PnpmSettings;
  readonly packages: Package[];
  readonly root: Package;
  /** The names of all npm packages in the lockfile. */
  readonly installed: ReadonlySet<string>;
  readonly omissions: Omission[] = [];
  readonly isIgnored: (path: string) => boolean;
  /** The files that a target can have, and the folders that hold them. */
  readonly files = new Set<string>();
  readonly folders = new Set<string>([""]);
  readonly #byFolder = new Map<string, Package>();
  readonly #byName = new Map<string, Package>();
  readonly #texts = new Map<string, string>();
  readonly #buildFiles = new Map<string, string>();

  /** `planned` are files that are about to be written, and count as present. */
  constructor(path: string, planned: readonly string[] = []) {
    if (!existsSync(join(path, "package.json"))) {
      throw new UserError(`${path} has no package.json. Name the root of a pnpm workspace.`);
    }
    this.path = path;
    this.isIgnored = gitIgnores(path);
    this.settings = readSettings(path);
    const { importers, installed } = readLockfile(path);
    this.installed = installed;
    const listed = [...new Set([...listFiles(path), ...planned])].sort();
    this.packages = projectFolders(this.settings, listed).map((folder) => this.#read(folder));
    this.root = this.packages[0] as Package;
    for (const each of this.packages) this.#link(each, importers.get(each.folder));
    this.#distribute(listed);
  }

  read(path: string): string {
    const text = this.#texts.get(path) ?? readText(this.path, path) ?? "";
    this.#texts.set(path, text);
    return text;
  }

  /** The package that holds a file or a folder. */
  ownerOf(path: string): Package {
    return this.#byFolder.get(path) ?? this.ownerOf(folderOf(path));
  }

  named(name: string): Package | undefined {
    return this.#byName.get(name);
  }

  /** The path of a package's BUILD file, which need not exist yet. */
  buildFileOf({ folder }: Package): string {
    return this.#buildFiles.get(folder) ?? joinPath(folder, "BUILD.bazel");
  }

  /** The version of an npm package as the files of `from` resolve it. */
  versionOf(name: string, from: Package): string | undefined {
    return from.npm.get(name) ?? this.root.npm.get(name);
  }

  #read(folder: string): Package {
    const path = joinPath(folder, "package.json");
    let manifest;
    try {
      manifest = readManifest(join(this.path, path));
    } catch (error) {
      throw new UserError(`${path} cannot be read: ${(error as Error).message}`);
    }
    const made: Package = {
      folder,
      manifest,
      files: [],
      unnamable: [],
      isLocked: false,
      isLinked: false,
      npm: new Map(),
      links: new Map(),
    };
    this.#byFolder.set(folder, made);
    if (manifest.name) this.#byName.set(manifest.name, made);
    return made;
  }

  #link(each: Package, importer: Importer | undefined): void {
    const { dependencies, devDependencies } = each.manifest;
    const locked = { ...importer?.dependencies, ...importer?.devDependencies };
    const optional = importer?.optionalDependencies ?? {};
    const absent = Object.keys({ ...dependencies, ...devDependencies }).find(
      (name) => !Object.hasOwn(locked, name) && !Object.hasOwn(optional, name),
    );
    if (absent !== undefined) {
      throw new UserError(
        `${joinPath(each.folder, "package.json")} depends on ${absent}, which pnpm-lock.yaml does not list for it. ` +
          "Run `pnpm install --lockfile-only`, and then `bazel run @rules_tsmono//:sync`.",
      );
    }
    each.isLocked = importer !== undefined;
    for (const [name, entry] of Object.entries({ ...locked, ...optional })) {
      const version = String(entry.version).replace(/\(.*/, "");
      const linked = this.#linkedPackage(each, version);
      if (linked) {
        each.links.set(name, linked);
        linked.isLinked = true;
      } else if (name in locked) {
        // An optional package is left out, since one for another platform has no target.
        each.npm.set(name, version);
      }
    }
  }

  #linkedPackage(from: Package, version: string): Package | undefined {
    const injected = /(?:^|@)file:(.*)/.exec(version)?.[1];
    if (injected !== undefined) return this.#byFolder.get(joinPath(injected));
    if (!version.startsWith("link:")) return undefined;
    const folder = joinPath(from.folder, version.slice("link:".length));
    const owner = this.ownerOf(folder);
    const published = joinPath(owner.folder, owner.manifest.publishConfig?.directory ?? "");
    return folder === owner.folder || folder === published ? owner : undefined;
  }

  /** Gives each file to its package, unless Bazel could not see it from there. */
  #distribute(listed: readonly string[]): void {
    const hidden = new Map<string, string>();
    for (const path of listed.filter((one) => BUILD_FILES.includes(nameOf(one)))) {
      if (this.#byFolder.has(folderOf(path))) this.#buildFiles.set(folderOf(path), path);
      else
        hidden.set(
          folderOf(path),
          `It has its own ${nameOf(path)}, which decides what is checked.`,
        );
    }
    for (const line of this.read(".bazelignore").split("\n")) {
      if (/^[^#\s]/.test(line)) hidden.set(joinPath(line.trim()), ".bazelignore lists it.");
    }
    const reported = new Set<string>();
    for (const path of listed) {
      if (BAZEL_FILE.test(nameOf(path))) continue;
      const owner = this.ownerOf(folderOf(path));
      const above = foldersAbove(path);
      const cut = above.find((one) => hidden.has(one) && this.ownerOf(one) === owner);
      if (cut !== undefined) {
        if (!reported.has(cut)) this.omissions.push({ what: cut, why: hidden.get(cut) ?? "" });
        reported.add(cut);
      } else if (owner.folder === folderOf(path) && TARGET_NAME.test(nameOf(path))) {
        this.omissions.push({
          what: path,
          why: "A generated target has that name. Rename the file.",
        });
      } else if (NO_LABEL.test(path)) {
        this.omissions.push({ what: JSON.stringify(path), why: "Bazel cannot name such a file." });
        owner.unnamable.push(path);
      } else {
        owner.files.push(path);
        this.files.add(path);
        for (const folder of above) this.folders.add(folder);
      }
    }
  }
}
