import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { readManifest } from "../common/manifest.ts";
import { shellQuote } from "../common/shell.ts";

/** A dependency of a project, as opposed to a package inside an engine's store. */
const LINKED_PACKAGE = /^((?:(?!node_modules\/).)*node_modules)\/(?:@[^/]+\/)?[^./][^/]*$/;

export function writeLauncher(path: string, command: readonly string[]): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  const text = `#!/bin/sh\nexec ${command.map(shellQuote).join(" ")} "$@"\n`;
  fs.writeFileSync(path, text, { mode: 0o755 });
}

/** The interpreter that a program's first line names. Bazel does not keep every file's mode. */
function interpreterOf(program: string): string[] {
  const start = Buffer.alloc(256);
  const file = fs.openSync(program, "r");
  fs.readSync(file, start);
  fs.closeSync(file);
  const named = /^#!\s*(?:\S*\/env\s+(?:-S\s+)?)?([^\r\n]+)/.exec(start.toString())?.[1];
  if (named !== undefined)
    return named
      .trim()
      .replace(/^\S*\/node\b/, "node")
      .split(/\s+/);
  return /\.[cm]?js$/.test(program) ? ["node"] : [];
}

/** Fills each `node_modules/.bin` of an input tree, as pnpm does. `paths` are the tree's inputs. */
export function linkPrograms(root: string, paths: readonly string[]): void {
  for (const path of paths) {
    const modules = LINKED_PACKAGE.exec(path)?.[1];
    if (modules === undefined || !fs.existsSync(join(root, path, "package.json"))) continue;
    const folder = fs.realpathSync(join(root, path));
    const { name = path, bin = {} } = readManifest(join(folder, "package.json"));
    const programs = typeof bin === "string" ? { [name]: bin } : bin;
    for (const [command, file] of Object.entries(programs)) {
      const program = join(folder, file);
      if (!fs.statSync(program, { throwIfNoEntry: false })?.isFile()) continue;
      const launcher = join(root, modules, ".bin", basename(command));
      writeLauncher(launcher, [...interpreterOf(program), program]);
    }
  }
}
