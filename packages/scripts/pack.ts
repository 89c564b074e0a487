// Bundlers and publint call `pnpm pack` to see what a package would publish.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { removePath } from "../common/private-folders.ts";
import { writeAtomically } from "../common/files.ts";
import { readManifest } from "../common/manifest.ts";

/**
 * pnpm reads the version of each `workspace:` dependency, even of one that the target leaves out
 * because only tests use it. This writes a manifest for each of those, and returns their folders.
 */
function writeAbsentManifests(): string[] {
  if (!fs.existsSync("package.json")) return [];
  const { dependencies, devDependencies, optionalDependencies } = readManifest("package.json");
  return Object.entries({ ...dependencies, ...devDependencies, ...optionalDependencies }).flatMap(
    ([name, range]) => {
      const link = join("node_modules", name);
      if (!range.startsWith("workspace:") || fs.lstatSync(link, { throwIfNoEntry: false }))
        return [];
      writeAtomically(join(link, "package.json"), JSON.stringify({ name, version: "0.0.0" }));
      return link;
    },
  );
}

export function runPack(args: readonly string[]): number {
  const written = writeAbsentManifests();
  try {
    return spawnSync("pinned-pnpm", args, { stdio: "inherit" }).status ?? 1;
  } finally {
    for (const folder of written) removePath(folder);
  }
}
