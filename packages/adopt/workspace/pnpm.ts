// What a pnpm workspace says about its projects and their installation.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parse as parseIni } from "ini";
import { loadAll } from "js-yaml";
import picomatch from "picomatch";
import { importerVersions, withoutPeers, type Lockfile } from "../../common/lockfile.ts";
import { readManifest, type Manifest } from "../../common/manifest.ts";
import { UserError } from "../errors.ts";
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
  /** pnpm's settings from .npmrc, package.json and pnpm-workspace.yaml, of which the last wins. */
  settings: Settings;
  lockfile: Lockfile;
  /** The locked version of each of the root's dependencies, by name. */
  rootDependencies: Map<string, string>;
  /** The locked npm packages. One that is installed with several sets of peers is there for each. */
  installed: { name: string; version: string; key: string }[];
}

const OTHER_LOCKFILES = {
  "package-lock.json": "npm",
  "npm-shrinkwrap.json": "npm",
  "yarn.lock": "Yarn",
  "bun.lock": "Bun",
  "bun.lockb": "Bun",
};

/** The last document of a YAML file. A lockfile may begin with one about pnpm itself. */
export function readYaml(root: string, path: string): unknown {
  const text = readText(root, path);
  try {
    return text === undefined ? undefined : (loadAll(text).at(-1) ?? {});
  } catch (error) {
    throw new UserError(`${path} is not valid YAML: ${(error as Error).message}`);
  }
}

function explainMissingLockfile(root: string): string {
  const other = Object.entries(OTHER_LOCKFILES).find(([file]) => existsSync(join(root, file)));
  if (!other) {
    return `${root} has no pnpm-lock.yaml. Run \`pnpm install --lockfile-only\` there, then this command again.`;
  }
  const [file, manager] = other;
  const convert =
    manager === "Bun"
      ? "Run `bun install --yarn`, which writes a yarn.lock, and then `pnpm import`"
      : "Run `pnpm import`";
  return (
    `${root} uses ${manager} (it has ${file}), and rules_tsmono reads pnpm's lockfile. To move to pnpm:\n` +
    '  1. If package.json has "workspaces", list the same folders under `packages:` in pnpm-workspace.yaml.\n' +
    `  2. ${convert}, which writes pnpm-lock.yaml with the versions that you have.\n` +
    "  3. Run this command again."
  );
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
    "pnpm-lock.yaml was not written by pnpm 9 or newer. Run `pnpm install --lockfile-only` with one of those.",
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
