import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { InstallError } from "./errors.ts";
import { parseYaml, type Yaml } from "../libraries.ts";
import { withoutRuntimes, type Lockfile } from "../lockfile.ts";

/** The pnpm settings that the installer reads. pnpm itself reads the others. */
export interface Settings {
  allowBuilds?: Record<string, unknown>;
  configDependencies?: object;
  dangerouslyAllowAllBuilds?: boolean;
  hoist?: boolean;
  hoistPattern?: string | string[];
  hoistWorkspacePackages?: boolean;
  ignoreScripts?: boolean;
  neverBuiltDependencies?: string[];
  nodeLinker?: string;
  onlyBuiltDependencies?: string[];
  onlyBuiltDependenciesFile?: string;
  patchedDependencies?: Record<string, string>;
  pnpmfile?: string | string[];
  publicHoistPattern?: string | string[];
  shamefullyHoist?: boolean;
  supportedArchitectures?: object;
  useNodeVersion?: string;
}

interface EngineRequirement {
  name?: string;
  version?: string;
}

/** The parts of a package.json that the installer reads or changes. */
export interface Manifest {
  packageManager?: string;
  engines?: { pnpm?: string; runtime?: unknown };
  devEngines?: { packageManager?: EngineRequirement | EngineRequirement[]; runtime?: unknown };
  pnpm?: Settings;
}

export interface LockedWorkspace {
  /** The absolute path of the folder that contains the lockfile. */
  folder: string;
  lockfile: Lockfile;
  /** The document before the lockfile, in which pnpm 11 locks itself and its config dependencies. */
  environmentLockfile?: Lockfile;
  /** Whether there is a .pnpmfile.mjs, which pnpm reads from version 11 on. */
  hasModulePnpmfile: boolean;
  manifest: Manifest;
  settings: Settings;
}

/** Reads the documents of a YAML or JSON file. A file that does not exist has none. */
export function readDocuments(yaml: Yaml, path: string, remedy = ""): unknown[] {
  if (!fs.existsSync(path)) return [];
  const text = fs.readFileSync(path, "utf8").replace(/^\uFEFF/, "");
  try {
    return path.endsWith(".json") ? [JSON.parse(text)] : parseYaml(yaml, text);
  } catch (error) {
    throw new InstallError(`${path} cannot be read: ${(error as Error).message}\n${remedy}`);
  }
}

export function readWorkspace(yaml: Yaml, lockfilePath: string): LockedWorkspace {
  const folder = dirname(lockfilePath);
  const remedy = `Run \`pnpm install --lockfile-only\` in ${folder}, with pnpm 9 or newer.`;
  const documents = readDocuments(yaml, lockfilePath, remedy).filter(Boolean);
  const lockfile = documents.at(-1) as Partial<Lockfile> | undefined;
  if (!lockfile?.importers || !String(lockfile.lockfileVersion).startsWith("9")) {
    throw new InstallError(`${lockfilePath} is not a pnpm lockfile of version 9.\n${remedy}`);
  }

  const read = (name: string): unknown => readDocuments(yaml, join(folder, name))[0];
  const manifest = (read("package.json") ?? read("package.yaml") ?? {}) as Manifest;
  return {
    folder,
    lockfile: withoutRuntimes(lockfile as Lockfile),
    environmentLockfile: documents.at(-2) as Lockfile | undefined,
    hasModulePnpmfile: fs.existsSync(join(folder, ".pnpmfile.mjs")),
    manifest,
    settings: { ...manifest.pnpm, ...(read("pnpm-workspace.yaml") as Settings | undefined) },
  };
}

export function npmrcSettings(npmrc: string): Settings {
  const values = (key: string): string[] =>
    [...npmrc.matchAll(new RegExp(`^${key}(?:\\[\\])?=["']?([^"'\n]*)`, "gm"))].map(
      ([, value = ""]) => value,
    );
  const text = (key: string): string | undefined => values(key).at(-1) || undefined;
  const flag = (key: string): boolean | undefined => (text(key) ? text(key) === "true" : undefined);
  const list = (key: string): string[] | undefined =>
    values(key).length > 0 ? values(key) : undefined;
  return {
    dangerouslyAllowAllBuilds: flag("dangerously-allow-all-builds"),
    hoist: flag("hoist"),
    hoistPattern: list("hoist-pattern"),
    hoistWorkspacePackages: flag("hoist-workspace-packages"),
    ignoreScripts: flag("ignore-scripts"),
    nodeLinker: text("node-linker"),
    pnpmfile: text("pnpmfile"),
    publicHoistPattern: list("public-hoist-pattern"),
    shamefullyHoist: flag("shamefully-hoist"),
  };
}

/** Adds the settings of an .npmrc, from which pnpm 9 and 10 read their own settings too. */
export function withNpmrc(
  workspace: LockedWorkspace,
  npmrc: string,
  major: number,
): LockedWorkspace {
  if (major >= 11) return workspace;
  return { ...workspace, settings: { ...npmrcSettings(npmrc), ...workspace.settings } };
}
