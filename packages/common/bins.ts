import * as fs from "node:fs";
import { basename, join } from "node:path";
import { readManifest } from "./manifest.ts";

function packagesIn(folder: string): string[] {
  return fs.readdirSync(folder).flatMap((name) => {
    if (name.startsWith(".")) return [];
    return name.startsWith("@") ? packagesIn(join(folder, name)) : [join(folder, name)];
  });
}

/**
 * Fills the `.bin` folder of a node_modules in the input tree as pnpm does, and returns it.
 * Scripts and tests have these programs on PATH, as they do under `pnpm run`.
 */
export function linkBins(nodeModules: string): string | undefined {
  if (!fs.lstatSync(nodeModules, { throwIfNoEntry: false })?.isDirectory()) return undefined;
  const folder = join(nodeModules, ".bin");
  fs.mkdirSync(folder, { recursive: true });
  for (const installed of packagesIn(nodeModules)) {
    const manifest = join(installed, "package.json");
    if (!fs.existsSync(manifest)) continue;
    const { name = installed, bin } = readManifest(manifest);
    const programs = typeof bin === "string" ? { [name]: bin } : (bin ?? {});
    for (const [command, path] of Object.entries(programs)) {
      const [link, program] = [join(folder, basename(command)), join(installed, path)];
      const stats = fs.statSync(program, { throwIfNoEntry: false });
      if (stats === undefined || fs.existsSync(link)) continue;
      // Only the copy of a source file can lack this bit, since Bazel sets it on every output.
      if (!(stats.mode & 0o100)) fs.chmodSync(program, stats.mode | 0o100);
      fs.symlinkSync(program, link);
    }
  }
  return folder;
}
