import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join, relative } from "node:path";
import { readManifest, type Manifest } from "../common/manifest.ts";
import { shellQuote } from "../common/shell.ts";

/** A mistake of the user's, whose message says all that there is to say. */
export class ScriptError extends Error {}

/** Where a command runs, and where its output goes. */
export interface Shell {
  cwd: string;
  /** `TSMONO_SCRIPT_ROOT` in it names the root of the input tree. */
  env: NodeJS.ProcessEnv;
  output: "inherit" | number;
}

function rootOf({ env }: Shell): string {
  return env.TSMONO_SCRIPT_ROOT ?? "/";
}

/** The working folder and those above it, up to the root of the input tree. */
function foldersUp(shell: Shell): string[] {
  const folders = [shell.cwd];
  for (let at = shell.cwd; at !== rootOf(shell) && at !== "/"; at = dirname(at)) {
    folders.push(dirname(at));
  }
  return folders;
}

/** The nearest package.json, which is the one that a package manager would use. */
export function nearestPackage(shell: Shell): { folder: string; manifest: Manifest } {
  const folder = foldersUp(shell).find((one) => fs.existsSync(join(one, "package.json")));
  if (folder === undefined) throw new ScriptError(`There is no package.json in ${shell.cwd}.`);
  const path = join(folder, "package.json");
  try {
    return { folder, manifest: readManifest(path) };
  } catch (error) {
    throw new ScriptError(`${relative(rootOf(shell), path)}: ${(error as Error).message}`);
  }
}

/** Runs a shell command with the programs of npm packages on PATH, and gives its exit code. */
export function runCommand(shell: Shell, command: string, args: readonly string[]): number {
  const programs = foldersUp(shell).map((folder) => join(folder, "node_modules/.bin"));
  const line = [command, ...args.map(shellQuote)].join(" ");
  const { status, signal, error } = spawnSync("/bin/sh", ["-c", line], {
    cwd: shell.cwd,
    env: { ...shell.env, PATH: [...programs, shell.env.PATH].join(":") },
    stdio: ["ignore", shell.output, shell.output],
  });
  if (error) throw error;
  if (signal) console.error(`\`${line}\` was ended by ${signal}.`);
  return status ?? 1;
}

/** pnpm runs `prebuild` and `postbuild` around `build`, unless the workspace turns that off. */
function runsPreAndPostScripts(shell: Shell): boolean {
  const settings = foldersUp(shell)
    .flatMap((folder) => [join(folder, ".npmrc"), join(folder, "pnpm-workspace.yaml")])
    .filter((path) => fs.existsSync(path))
    .map((path) => fs.readFileSync(path, "utf8"));
  const off = /^(enable-pre-post-scripts\s*=|enablePrePostScripts\s*:)\s*false\b/m;
  return !settings.some((text) => off.test(text));
}

/** Runs a script as `pnpm run` does, and gives the exit code of the first step that fails. */
export function runScript(shell: Shell, name: string, args: readonly string[]): number {
  const { folder, manifest } = nearestPackage(shell);
  const scripts = new Map(Object.entries(manifest.scripts ?? {}));
  const main = scripts.get(name);
  if (main === undefined) {
    const known = scripts.size > 0 ? `It has: ${[...scripts.keys()].join(", ")}.` : "It has none.";
    const path = relative(rootOf(shell), join(folder, "package.json"));
    throw new ScriptError(`${path} has no script "${name}". ${known}`);
  }
  // As in pnpm, a script that calls its own pre or post script does not get it twice.
  const around = (step: string): boolean => !main.includes(step) && runsPreAndPostScripts(shell);
  for (const step of [`pre${name}`, name, `post${name}`]) {
    const command = scripts.get(step);
    if (command === undefined || (step !== name && !around(step))) continue;
    const env = {
      ...shell.env,
      npm_lifecycle_event: step,
      npm_lifecycle_script: command,
      npm_package_json: join(folder, "package.json"),
      npm_package_name: manifest.name,
      npm_package_version: manifest.version,
    };
    const status = runCommand({ ...shell, cwd: folder, env }, command, step === name ? args : []);
    if (status !== 0) return status;
  }
  return 0;
}
