import {
  importerDependencies,
  importerVersions,
  snapshotDependencies,
  withoutPeers,
} from "../../npm/lockfile.ts";
import type { Manifest } from "../../common/manifest.ts";
import { UserError, type Omission } from "../errors.ts";
import { gitIgnores, listFiles, readText } from "./files.ts";
import { folderOf, foldersAbove, joinPath, nameOf } from "./paths.ts";
import { manifestIn, projectFolders, readProject, type Project } from "./pnpm.ts";

/** A project of the pnpm workspace, which becomes one Bazel package. The root is one too. */
export interface Package {
  folder: string;
  manifest: Manifest;
  /** Its files, without those of the packages below it. */
  files: string[];
  /** Checked-in files that cannot be inputs, so that a glob must exclude them. */
  excluded: string[];
  /** Whether the lockfile knows it, as `npm_link_all_packages` requires. */
  isLocked: boolean;
  /** Whether any package has it among its `links`. */
  isLinked: boolean;
  /** The version of each dependency that comes from a registry, by name. */
  npm: Map<string, string>;
  /** The package behind each dependency that comes from the workspace, by name. */
  links: Map<string, Package>;
  /** The packages of the workspace on which its npm packages depend, as after an override. */
  indirectLinks: Set<Package>;
  /** The names among `links` that lead into a folder of their package, and so have no target. */
  folderLinks: Set<string>;
  /** The folders of this package to which others link, such as its `dist`. */
  linkedFolders: Set<string>;
}

const BUILD_FILES = ["BUILD.bazel", "BUILD"];

/** Bazel's files are no input of any tool, and a second run must not find what the first wrote. */
const BAZEL_FILE =
  /^(BUILD(\.bazel)?|source_glob\.bzl|(MODULE|REPO)\.bazel(\.lock)?|WORKSPACE(\.bazel|\.bzlmod)?|.*\.bazelrc|\.bazel(ignore|version)|\..*\.[0-9a-f-]{36}\.tmp)$/;

export function isBazelFile(path: string): boolean {
  return BAZEL_FILE.test(nameOf(path));
}

/** A file beside a BUILD file cannot have the name of a target in it. */
export const TARGET_NAME =
  /^((build|root)_inputs|configs|(own_|root_|test_)?files|inputs|lockfile|manifests|node_modules|pkg|pnpm_settings|root_configs|shared|sources|sync_test|task_deps|tsconfig|unbuilt(_workspace)?|workspace(_package|_root)?|\w+_config)$/;

// eslint-disable-next-line no-control-regex -- Bazel refuses these characters in a label.
const NO_LABEL = /[:\\\x00-\x1f\x7f]/;

/** A pnpm workspace, as its files and its lockfile describe it. No node_modules is read. */
export class PnpmWorkspace {
  readonly path: string;
  readonly project: Project;
  readonly packages: Package[];
  readonly root: Package;
  /** The symlinks that lead to themselves or to a folder above them. */
  readonly loops: string[];
  /** Every file that a clean checkout has. */
  readonly checkedIn: string[];
  /** The BUILD files in folders that are no packages of the workspace. */
  readonly otherBuildFiles: string[] = [];
  /** The folders whose files no generated target sees, each with the reason. */
  readonly hidden = new Map<string, string>();
  readonly omissions: Omission[] = [];
  readonly isIgnored: (path: string) => boolean;
  /** The files that a target can have, and the folders that contain them. */
  readonly files = new Set<string>();
  readonly folders = new Set<string>([""]);
  readonly #byFolder = new Map<string, Package>();
  readonly #byName = new Map<string, Package>();
  readonly #texts = new Map<string, string>();
  readonly #buildFiles = new Map<string, string>();

  /** `planned` are files that are about to be written, and count as present. */
  constructor(path: string, planned: readonly string[] = []) {
    this.path = path;
    this.isIgnored = gitIgnores(path);
    this.project = readProject(path);
    const { files, loops, deadLinks } = listFiles(path);
    this.loops = loops;
    this.checkedIn = files;
    for (const what of loops)
      this.omissions.push({
        what,
        why: "It is a symlink that leads back to itself, so .bazelignore hides it from Bazel.",
      });
    const listed = [...new Set([...files, ...planned])].sort();
    this.packages = projectFolders(this.project, listed).map((folder) => this.#read(folder));
    this.root = this.packages[0] as Package;
    for (const pkg of this.packages) this.#link(pkg);
    this.#linkThroughNpm();
    this.#distribute(listed);
    for (const what of deadLinks) {
      this.ownerOf(folderOf(what)).excluded.push(what);
      const why = "It is a symlink to something that is not checked in, so no target sees it.";
      this.omissions.push({ what, why });
    }
  }

  read(path: string): string {
    const text = this.#texts.get(path) ?? readText(this.path, path) ?? "";
    this.#texts.set(path, text);
    return text;
  }

  /** The package that contains a file or a folder. */
  ownerOf(path: string): Package {
    return this.#byFolder.get(path) ?? this.ownerOf(folderOf(path));
  }

  /** The other packages whose folders lie in this one's. */
  packagesInside({ folder }: Package): Package[] {
    return this.packages.filter((pkg) => pkg.folder.startsWith(`${folder}/`));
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
    const manifest = manifestIn(this.path, folder);
    const made: Package = {
      folder,
      manifest,
      files: [],
      excluded: [],
      isLocked: false,
      isLinked: false,
      npm: new Map(),
      links: new Map(),
      indirectLinks: new Set(),
      folderLinks: new Set(),
      linkedFolders: new Set(),
    };
    this.#byFolder.set(folder, made);
    if (manifest.name) this.#byName.set(manifest.name, made);
    return made;
  }

  #link(pkg: Package): void {
    const { lockfile } = this.project;
    const { dependencies, devDependencies } = pkg.manifest;
    const locked = importerVersions(lockfile, pkg.folder || ".");
    const importer = lockfile.importers[pkg.folder || "."];
    const absent = Object.keys({ ...dependencies, ...devDependencies }).find(
      (name) => !locked.has(name),
    );
    // A pnpmfile may remove a dependency before pnpm locks it.
    if (absent !== undefined && lockfile.pnpmfileChecksum === undefined) {
      throw new UserError(
        `${joinPath(pkg.folder, "package.json")} depends on ${absent}, which pnpm-lock.yaml does not list for it. ` +
          "Run `pnpm install --lockfile-only`, and then `bazel run @rules_tsmono//:sync`.",
      );
    }
    pkg.isLocked = importer !== undefined;
    for (const [name, entry] of locked) {
      const version = withoutPeers(entry);
      const folder = this.#linkedFolder(pkg, version);
      if (folder !== undefined) {
        const linked = this.ownerOf(folder);
        pkg.links.set(name, linked);
        linked.isLinked = true;
        if (folder !== linked.folder) linked.linkedFolders.add(folder);
        const published = joinPath(linked.folder, linked.manifest.publishConfig?.directory ?? "");
        if (folder !== linked.folder && folder !== published) pkg.folderLinks.add(name);
      } else if (!importer?.optionalDependencies?.[name]) {
        // An optional package is left out, since one for another platform has no target.
        pkg.npm.set(name, version);
      }
    }
  }

  #linkThroughNpm(): void {
    const { lockfile } = this.project;
    if (!JSON.stringify(lockfile.snapshots ?? {}).includes('"link:')) return;
    for (const pkg of this.packages) {
      const direct = importerDependencies(lockfile, pkg.folder || ".").values();
      const keys = new Set([...direct].flatMap(({ key }) => key ?? []));
      for (const key of keys) {
        for (const target of snapshotDependencies(lockfile, key).values()) {
          if (target.key !== undefined) keys.add(target.key);
          else if (!/^(\.\.|\/)/.test(target.folder))
            pkg.indirectLinks.add(this.ownerOf(joinPath(target.folder)));
        }
      }
    }
  }

  /** The folder of the workspace to which a version in the lockfile leads, if it leads to one. */
  #linkedFolder(from: Package, version: string): string | undefined {
    const injected = /(?:^|@)file:(.*)/.exec(version)?.[1];
    if (injected !== undefined) return this.#byFolder.get(joinPath(injected))?.folder;
    const folder = joinPath(from.folder, version.slice("link:".length));
    return version.startsWith("link:") && !/^(\.\.|\/)/.test(folder) ? folder : undefined;
  }

  /** Gives each file to its package, unless Bazel could not see it from there. */
  #distribute(listed: readonly string[]): void {
    const { hidden } = this;
    for (const path of listed.filter((file) => BUILD_FILES.includes(nameOf(file)))) {
      if (this.#byFolder.has(folderOf(path))) this.#buildFiles.set(folderOf(path), path);
      else this.otherBuildFiles.push(path);
    }
    for (const path of this.otherBuildFiles) {
      hidden.set(
        folderOf(path),
        `It has its own ${nameOf(path)}, so no generated target sees its files.`,
      );
    }
    for (const line of this.read(".bazelignore").split("\n")) {
      if (/^[^#\s]/.test(line)) hidden.set(joinPath(line.trim()), ".bazelignore lists it.");
    }
    const reported = new Set<string>();
    for (const path of listed) {
      if (isBazelFile(path)) continue;
      const owner = this.ownerOf(folderOf(path));
      const above = foldersAbove(path);
      const cut = above.find((folder) => hidden.has(folder) && this.ownerOf(folder) === owner);
      if (cut !== undefined) {
        if (!reported.has(cut)) this.omissions.push({ what: cut, why: hidden.get(cut) ?? "" });
        reported.add(cut);
      } else if (owner.folder === folderOf(path) && TARGET_NAME.test(nameOf(path))) {
        this.omissions.push({
          what: path,
          why: "A generated target has that name. Rename the file.",
        });
        owner.excluded.push(path);
      } else if (NO_LABEL.test(path)) {
        this.omissions.push({ what: JSON.stringify(path), why: "Bazel cannot name such a file." });
        owner.excluded.push(path);
      } else {
        if (/^build(\.bazel)?$/i.test(nameOf(path)) && owner.folder !== folderOf(path)) {
          const why =
            "Where the file system ignores case, as on a Mac, Bazel takes it for a BUILD file and loses its folder. Rename the file.";
          this.omissions.push({ what: `${path}, on some machines`, why });
        }
        owner.files.push(path);
        this.files.add(path);
        for (const folder of above) this.folders.add(folder);
      }
    }
  }
}
