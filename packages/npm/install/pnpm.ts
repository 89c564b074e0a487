// Runs pnpm on a copy of the files that it reads, so that the user's folders stay as they are.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { explainInstallFailure, InstallError } from "./errors.ts";
import type { Yaml } from "../libraries.ts";
import { withoutRuntimes } from "../lockfile.ts";
import { hostPlatform, withoutOtherPlatforms, type Platform } from "./platforms.ts";
import { readDocuments, type Manifest, type Settings, type LockedWorkspace } from "./workspace.ts";

export interface PnpmOptions {
  /** The folder of the npm package `pnpm`. */
  pnpm: string;
  major: number;
  /** Whether packages are hoisted as the workspace's settings say, or not at all. */
  hoist: boolean;
  /** The text of the .npmrc, with its variables filled in. */
  npmrc: string;
  /** The platform to install for, if it is not the host. */
  platform?: Platform;
  /** Whether only the project beside the lockfile is installed. */
  onlyRoot?: boolean;
}

/** These settings give the layout that the installer reads, whatever the user's settings prefer. */
const SETTINGS = {
  "dedupe-direct-deps": false,
  "enable-global-virtual-store": false,
  "enable-modules-dir": true,
  "modules-dir": "node_modules",
  "node-linker": "isolated",
  symlink: true,
  "virtual-store-dir": "node_modules/.pnpm",
  // Bazel chooses Node and pnpm.
  "engine-strict": false,
  "manage-package-manager-versions": false,
  "package-manager-strict": false,
  "pm-on-fail": "ignore",
  "update-notifier": false,
  // pnpm 10 compares these two as text, so they have the same number of digits.
  "fetch-retry-mintimeout": 1000,
  "fetch-retry-maxtimeout": 9000,
};

function pnpmArguments(workspace: LockedWorkspace, options: PnpmOptions): string[] {
  const { major, hoist, platform } = options;
  const settings = {
    ...SETTINGS,
    ...(!hoist && { hoist: false }),
    // This lets every project and package import what it could from a flat node_modules.
    ...(workspace.settings.nodeLinker === "hoisted" && { "shamefully-hoist": true }),
  };
  return [
    "install",
    "--frozen-lockfile",
    "--ignore-scripts",
    "--reporter=append-only",
    ...(options.onlyRoot ? ["--filter=."] : []),
    // Before pnpm 11, NODE_ENV=production leaves the development dependencies out.
    ...(major < 11 ? ["--prod=false"] : []),
    ...Object.entries(settings).map(([name, value]) => `--config.${name}=${String(value)}`),
    ...Object.entries(major > 9 ? { ...platform } : {}).map(([name, to]) => `--${name}=${to}`),
  ];
}

/** Takes out what would make pnpm refuse to run, or download a Node or another pnpm. */
function withoutToolRequirements(manifest: Manifest): Manifest {
  const result = withoutRuntimes(manifest);
  delete result.packageManager;
  delete result.engines?.pnpm;
  delete result.devEngines?.packageManager;
  delete result.engines?.runtime;
  delete result.devEngines?.runtime;
  return result;
}

function prepareManifests(
  yaml: Yaml,
  workspace: LockedWorkspace,
  copy: string,
  options: PnpmOptions,
): void {
  for (const project of Object.keys(workspace.lockfile.importers)) {
    for (const name of ["package.json", "package.yaml"]) {
      const [original] = readDocuments(yaml, join(workspace.folder, project, name));
      if (!original) continue;
      const manifest = withoutToolRequirements(original);
      // pnpm 9 has no option for the platform.
      if (options.major === 9 && options.platform && project === ".") {
        const { os, cpu, libc = "current" } = options.platform;
        const supportedArchitectures = { os: [os], cpu: [cpu], libc: [libc] };
        manifest.pnpm = { ...manifest.pnpm, supportedArchitectures };
      }
      // JSON is valid YAML too.
      fs.writeFileSync(join(copy, project, name), JSON.stringify(manifest));
    }
  }
}

/** Writes the settings without `useNodeVersion`, for which pnpm would download a Node. */
function prepareSettings(yaml: Yaml, copy: string, npmrc: string): void {
  const lines = npmrc.replace(/^use-node-version=.*/gm, "");
  fs.writeFileSync(join(copy, ".npmrc"), lines, { mode: 0o600 });

  const file = join(copy, "pnpm-workspace.yaml");
  // Without this file, pnpm would search the folders above for a workspace.
  if (!fs.existsSync(file)) fs.writeFileSync(file, "packages: ['.']\n");
  const { useNodeVersion, ...settings } = (readDocuments(yaml, file)[0] ?? {}) as Settings;
  if (useNodeVersion !== undefined) fs.writeFileSync(file, yaml.dump(settings));
}

function prepareLockfile(
  yaml: Yaml,
  workspace: LockedWorkspace,
  copy: string,
  options: PnpmOptions,
): void {
  const { environmentLockfile, lockfile, settings } = workspace;
  // On the host, pnpm installs the packages of every platform that the user's settings ask for.
  const platform =
    options.platform ?? (settings.supportedArchitectures ? undefined : hostPlatform());
  const wanted =
    options.major >= 11 && platform ? withoutOtherPlatforms(lockfile, platform) : lockfile;
  const first = environmentLockfile ? `---\n${yaml.dump(environmentLockfile)}\n---\n` : "";
  fs.writeFileSync(join(copy, "pnpm-lock.yaml"), first + yaml.dump(wanted));
}

/** On another Node than npm's, pnpm would look for npm's system-wide settings in the wrong place. */
function npmGlobalConfig(): Record<string, string> {
  const { status, stdout } = spawnSync("npm", ["config", "get", "globalconfig"], {
    cwd: "/",
    encoding: "utf8",
  });
  return status === 0 ? { npm_config_globalconfig: stdout.trim() } : {};
}

/**
 * Installs a workspace below `scratch`, and returns the folder that stands for the lockfile's there.
 * Each file is copied to its absolute path below `scratch`, so a path with `../` keeps its meaning.
 */
export function install(
  yaml: Yaml,
  workspace: LockedWorkspace,
  files: string[],
  scratch: string,
  options: PnpmOptions,
): string {
  const copy = join(scratch, workspace.folder);
  for (const file of files.filter((path) => fs.existsSync(path))) {
    fs.mkdirSync(dirname(join(scratch, file)), { recursive: true });
    // A source file may be read-only, and some of the copies are rewritten below.
    const mode = fs.statSync(file).mode | 0o200;
    fs.writeFileSync(join(scratch, file), fs.readFileSync(file), { mode });
  }
  prepareManifests(yaml, workspace, copy, options);
  prepareSettings(yaml, copy, options.npmrc);
  prepareLockfile(yaml, workspace, copy, options);

  const program = join(options.pnpm, options.major < 11 ? "bin/pnpm.cjs" : "bin/pnpm.mjs");
  const run = spawnSync(process.execPath, [program, ...pnpmArguments(workspace, options)], {
    cwd: copy,
    encoding: "utf8",
    maxBuffer: Infinity,
    env: { ...process.env, ...npmGlobalConfig(), CI: "true" },
  });
  if (run.status !== 0) {
    const output = (run.stdout + run.stderr).replaceAll(scratch, "");
    throw new InstallError(explainInstallFailure(output, join(workspace.folder, "pnpm-lock.yaml")));
  }
  return copy;
}
