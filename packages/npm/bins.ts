import * as fs from "node:fs";
import { basename, join } from "node:path";
import { readManifest } from "../common/manifest.ts";
import { shellQuote } from "../common/shell.ts";

/** The packages in a node_modules folder, those in scopes included. */
export function packagesIn(folder: string): string[] {
  return fs.readdirSync(folder).flatMap((name) => {
    if (name.startsWith(".")) return [];
    return name.startsWith("@") ? packagesIn(join(folder, name)) : [join(folder, name)];
  });
}

/** Like pnpm's launchers, this lets `require` find the program's own dependencies and the hoisted packages. */
function launcher(program: string, hoisted: readonly string[]): string {
  const beside = /^.*\/node_modules(?=\/)/.exec(fs.realpathSync(program)) ?? [];
  const nodePath = shellQuote([...beside, ...hoisted].join(":"));
  const needsNode = /\.[cm]?js$/.test(program) && !startsWithShebang(program);
  return [
    "#!/bin/sh",
    `export NODE_PATH=${nodePath}"\${NODE_PATH:+:$NODE_PATH}"`,
    `exec ${needsNode ? "node " : ""}${shellQuote(program)} "$@"\n`,
  ].join("\n");
}

function startsWithShebang(path: string): boolean {
  const [descriptor, start] = [fs.openSync(path, "r"), Buffer.alloc(2)];
  fs.readSync(descriptor, start);
  fs.closeSync(descriptor);
  return start.toString() === "#!";
}

/**
 * Fills the `.bin` folder of a node_modules in the input tree as pnpm does, and returns it.
 * Scripts and tests have these programs on PATH, as they do under `pnpm run`. Given the folders of
 * the hoisted packages it writes launchers, and otherwise symlinks.
 */
export function linkBins(nodeModules: string, hoisted?: readonly string[]): string | undefined {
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
      if (hoisted) fs.writeFileSync(link, launcher(program, hoisted), { mode: 0o755 });
      else fs.symlinkSync(program, link);
    }
  }
  return folder;
}
