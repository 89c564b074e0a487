// Decides which install scripts pnpm would run. pnpm has no command that lists them without
// running them, so this follows the settings of each major version.
import * as fs from "node:fs";
import { join } from "node:path";
import { readManifest } from "../../common/manifest.ts";
import { packageName } from "../lockfile.ts";
import type { Settings } from "./workspace.ts";

/** The commands that pnpm runs to install a package, by their events and in their order. */
export function installScripts(folder: string, major: number): Record<string, string> {
  const file = join(folder, "package.json");
  const { scripts, gypfile } = fs.existsSync(file) ? readManifest(file) : {};
  const { preinstall, install, postinstall } = scripts ?? {};
  const usesGyp =
    !preinstall && (major < 11 || gypfile !== false) && fs.existsSync(join(folder, "binding.gyp"));
  const orGyp = install || (usesGyp && "node-gyp rebuild");
  return {
    ...(preinstall && { preinstall }),
    ...(orGyp && { install: orGyp }),
    ...(postinstall && { postinstall }),
  };
}

/** Whether an entry of a list, such as `sharp` or `nx@21.6.4 || 21.6.5`, names a snapshot. */
function matches(entry: string, key: string): boolean {
  const name = packageName(key);
  if (!entry.startsWith(`${name}@`)) return entry === name;
  return entry
    .slice(name.length + 1)
    .split("||")
    .map((version) => `${name}@${version.trim()}`)
    .some((id) => key === id || key.startsWith(`${id}(`) || key.startsWith(`${id}#`));
}

/**
 * Whether the settings let the scripts of a snapshot run. `root` is the folder in which pnpm
 * installed, since `onlyBuiltDependenciesFile` usually lies in node_modules.
 */
export function isAllowed(key: string, settings: Settings, major: number, root: string): boolean {
  if (settings.ignoreScripts) return false;
  if (major > 9 && settings.dangerouslyAllowAllBuilds) return true;
  const name = packageName(key);
  // A tarball or a git repository can claim any name, so from pnpm 10 on a name alone is not enough.
  const isNameEnough = major === 9 || /^\d[^:(]*(\(|$)/.test(key.slice(name.length + 1));
  const allows = (entry: string): boolean => (entry === name ? isNameEnough : matches(entry, key));
  const allowBuilds = major > 9 ? settings.allowBuilds : undefined;
  const entries = (value: boolean): string[] =>
    Object.keys(allowBuilds ?? {}).filter((entry) => allowBuilds?.[entry] === value);
  if (major > 10) {
    return entries(true).some(allows) && !entries(false).some((entry) => matches(entry, key));
  }

  const { onlyBuiltDependencies: only, onlyBuiltDependenciesFile: file } = settings;
  if (allowBuilds || only || file) {
    const inFile = file ? (JSON.parse(fs.readFileSync(join(root, file), "utf8")) as string[]) : [];
    return [...entries(true), ...(only ?? []), ...inFile].some(allows);
  }
  const never = settings.neverBuiltDependencies;
  return never ? !never.includes(name) : major === 9;
}
