// What a pnpm workspace says about its projects and their installation.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parse as parseIni } from "ini";
import { CORE_SCHEMA, loadAll, mergeTag } from "js-yaml";
import picomatch from "picomatch";
import { importerVersions, withoutPeers, type Lockfile } from "../../npm/lockfile.ts";
import { readManifest, type Manifest } from "../../common/manifest.ts";
import { UserError } from "../errors.ts";
import { explainMoveToPnpm, OTHER_LOCKFILES } from "../setup/other-managers.ts";
import { readText } from "./files.ts";
import { folderOf, joinPath, nameOf } from "./paths.ts";

interface Settings {
  packages?: string[];
  allowBuilds?: Record<string, unknown>;
  onlyBuiltDependencies?: string[];
  patchedDependencies?: Record<string, string>;
  publicHoistPattern?: string | string[];
  registries?: Record<string, string>;
  [setting: string]: unknown;
}

export interface Project {
  root: string;
  /** The root's package.json. */
  manifest: Manifest;
  npmrc: Record<string, unknown> | undefined;
  /** pnpm's settings from .npmrc, package.json and pnpm-workspace.yaml, where the later file wins. */
  settings: Settings;
  lockfile: Lockfile;
  /** The locked version of each of the root's dependencies, by name. */
  rootDependencies: Map<string, string>;
  /** The locked npm packages. A package that is installed with several sets of peers has an entry for each set. */
  installed: { name: string; version: string; key: string }[];
}

/** The last document of a YAML file. A lockfile may begin with a document about pnpm itself. */
export function readYaml(root: string, path: string): unknown {
  const text = readText(root, path);
  // pnpm applies merge keys, such as `<<: *defaults`.
  const schema = CORE_SCHEMA.withTags(mergeTag);
  try {
    return text === undefined ? undefined : (loadAll(text, { schema }).at(-1) ?? {});
  } catch (error) {
    throw new UserError(`${path} is not valid YAML: ${(error as Error).message}`);
  }
}

function explainMissingLockfile(root: string): string {
  const names = Object.keys(OTHER_LOCKFILES) as (keyof typeof OTHER_LOCKFILES)[];
  const lockfile = names.find((name) => existsSync(join(root, name)));
  if (!lockfile) {
    return `${root} has no pnpm-lock.yaml. Run \`pnpm install --lockfile-only\` there, then this command again.`;
  }
  const [yarnSettings, pnpmSettings] = [".yarnrc.yml", "pnpm-workspace.yaml"].map(
    (path) => readYaml(root, path) as Settings | undefined,
  );
  const manifest = manifestIn(root, "");
  return explainMoveToPnpm({ root, lockfile, manifest, yarnSettings, pnpmSettings });
}

/** Divides `name@version`, where the name may have a scope and the version may be absent. */
export function splitVersion(key: string): { name: string; version: string } {
  const [, name = "", version = ""] = /^(@?[^@]*)@?(.*)/s.exec(key) ?? [];
  return { name, version };
}

export function manifestIn(root: string, folder: string): Manifest {
  const path = joinPath(folder, "package.json");
  try {
    return readManifest(join(root, path));
  } catch (error) {
    throw new UserError(`${path} cannot be read: ${(error as Error).message}`);
  }
}

function readLockfile(root: string): Lockfile {
  const lockfile = readYaml(root, "pnpm-lock.yaml") as Lockfile | undefined;
  if (lockfile === undefined) throw new UserError(explainMissingLockfile(root));
  if (lockfile.importers && parseFloat(lockfile.lockfileVersion) >= 9) return lockfile;
  throw new UserError(
    "pnpm-lock.yaml is too old. Run `pnpm install --lockfile-only` with pnpm 9 or newer.",
  );
}

export function readProject(root: string): Project {
  if (!existsSync(join(root, "package.json")))
    throw new UserError(`${root} has no package.json. Name the root of a pnpm workspace.`);
  const manifest = manifestIn(root, "");
  const text = readText(root, ".npmrc");
  const npmrc = text === undefined ? undefined : parseIni(text);
  const inCamelCase = Object.entries<unknown>(npmrc ?? {}).map(([key, value]) => [
    key.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    value,
  ]);
  const settings = {
    ...(Object.fromEntries(inCamelCase) as Settings),
    ...(manifest.pnpm as Settings),
    ...(readYaml(root, "pnpm-workspace.yaml") as Settings),
  };
  const packages: unknown = settings.packages ?? [];
  if (!Array.isArray(packages) || packages.some((pattern) => typeof pattern !== "string"))
    throw new UserError(
      '`packages` in pnpm-workspace.yaml must be a list, such as ["packages/*"].',
    );
  const lockfile = readLockfile(root);
  const direct = [...importerVersions(lockfile, ".")];
  const rootDependencies = new Map(direct.map(([name, version]) => [name, withoutPeers(version)]));
  const keys = Object.keys(lockfile.snapshots ?? {});
  const installed = keys.map((key) => ({ key, ...splitVersion(withoutPeers(key)) }));
  return { root, manifest, npmrc, settings, lockfile, rootDependencies, installed };
}

/** The folders that pnpm takes for the workspace's projects, with the root first. */
export function projectFolders({ settings }: Project, files: readonly string[]): string[] {
  const matcher = (negated: boolean): ((path: string) => boolean) =>
    picomatch(
      (settings.packages ?? [])
        .filter((pattern) => pattern.startsWith("!") === negated)
        .map((pattern) => joinPath(pattern.replace(/^!/, ""), "package.json")),
    );
  const [included, excluded] = [matcher(false), matcher(true)];
  const manifests = files.filter(
    (path) => nameOf(path) === "package.json" && !path.includes("node_modules/"),
  );
  const chosen = manifests.filter((path) => included(path) && !excluded(path));
  return [...new Set(["", ...chosen.map(folderOf)])];
}
