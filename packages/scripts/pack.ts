// Bundlers and publint call `pnpm pack` to see what a package would publish. That needs no network.
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { writeAtomically } from "../common/files.ts";
import { shellQuote } from "../common/shell.ts";
import { nearestPackage, runCommand, type Shell } from "./run.ts";

const OFFLINE = {
  npm_config_manage_package_manager_versions: "false",
  npm_config_package_manager_strict: "false",
  npm_config_offline: "true",
  npm_config_update_notifier: "false",
};

/**
 * pnpm reads the version of each `workspace:` dependency, even of one that the target leaves out
 * because only tests use it. This writes a manifest for each of those, and returns their folders.
 */
function writeAbsentManifests(shell: Shell): string[] {
  const { folder, manifest } = nearestPackage(shell);
  const { dependencies, devDependencies, optionalDependencies } = manifest;
  return Object.entries({ ...dependencies, ...devDependencies, ...optionalDependencies }).flatMap(
    ([name, range]) => {
      const link = join(folder, "node_modules", name);
      if (!range.startsWith("workspace:") || fs.lstatSync(link, { throwIfNoEntry: false }))
        return [];
      writeAtomically(join(link, "package.json"), JSON.stringify({ name, version: "0.0.0" }));
      return link;
    },
  );
}

/** Runs the bundled pnpm, for a command that only reads the package. */
export function runBundledPnpm(shell: Shell, args: readonly string[]): number {
  const pnpm = join(dirname(createRequire(import.meta.url).resolve("pnpm")), "bin/pnpm.cjs");
  const written = writeAbsentManifests(shell);
  try {
    const command = [process.execPath, pnpm].map(shellQuote).join(" ");
    return runCommand({ ...shell, env: { ...shell.env, ...OFFLINE } }, command, args);
  } finally {
    for (const folder of written) fs.rmSync(folder, { recursive: true });
  }
}
