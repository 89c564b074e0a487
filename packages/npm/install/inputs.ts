import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { importerDependencies } from "../lockfile.ts";
import type { LockedWorkspace } from "./workspace.ts";

const MANIFEST_NAMES = ["package.json", "package.yaml", "package.json5"];

/** What an install depends on, as absolute paths. Bazel fetches again when one of them changes. */
export interface Inputs {
  /** The files that pnpm reads if they exist. */
  files: string[];
  /** The folders that pnpm lists. */
  folders: string[];
}

export function findInputs({ folder, lockfile, settings }: LockedWorkspace): Inputs {
  const resolutions = Object.values(lockfile.packages ?? {}).map(
    (locked) => locked.resolution ?? {},
  );
  const pnpmfiles = [settings.pnpmfile ?? [], ".pnpmfile.cjs", ".pnpmfile.mjs"].flat();
  const projects = Object.keys(lockfile.importers);
  // pnpm 11 checks the version of a linked package, even if that has a lockfile of its own.
  const linked = projects
    .flatMap((project) => [...importerDependencies(lockfile, project).values()])
    .flatMap((target) => target.folder ?? []);
  const named = [
    "pnpm-lock.yaml",
    "pnpm-workspace.yaml",
    ...[...projects, ...linked].flatMap((project) =>
      MANIFEST_NAMES.map((name) => join(project, name)),
    ),
    ...[settings.onlyBuiltDependenciesFile ?? []].flat(),
    ...Object.values(settings.patchedDependencies ?? {}),
    ...Object.values(lockfile.patchedDependencies ?? {}).flatMap((patch) =>
      typeof patch === "string" ? [] : patch.path,
    ),
    ...resolutions.flatMap(({ tarball }) => /^file:(.*)/.exec(tarball ?? "")?.[1] ?? []),
  ].map((path) => resolve(folder, path));

  const inputs: Inputs = { files: [...named, ...pnpmfileInputs(folder, pnpmfiles)], folders: [] };
  for (const { directory } of resolutions) {
    // A project of the workspace is built by Bazel, so pnpm needs no more than its manifest.
    if (directory === undefined || (directory || ".") in lockfile.importers) continue;
    addFolder(resolve(folder, directory), inputs);
  }
  // What lies in node_modules, such as the patch of a config dependency, is installed by pnpm.
  const installed = join(folder, "node_modules/");
  return {
    ...inputs,
    files: [...new Set(inputs.files)].filter((path) => !path.startsWith(installed)),
  };
}

function isFile(path: string): boolean {
  try {
    return fs.statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The pnpmfiles, and every file that a string in them names, as `require` or `readFile` would. */
function pnpmfileInputs(folder: string, pnpmfiles: string[]): string[] {
  const files = new Set(pnpmfiles.map((path) => resolve(folder, path)));
  for (const file of files) {
    if (!/\.[cm]?[jt]s$/.test(file) || !isFile(file)) continue;
    // The nearest package.json says whether a .js file is an ES module.
    for (let up = dirname(file); up.startsWith(`${folder}/`); up = dirname(up)) {
      files.add(join(up, "package.json"));
    }
    const strings = fs.readFileSync(file, "utf8").matchAll(/(?<=["'`])[^"'`\n\0]+(?=["'`])/g);
    for (const [text] of strings) {
      [dirname(file), folder]
        .map((base) => join(base, text))
        .flatMap((path) => ["", ".js", ".json", "/index.js"].map((ending) => path + ending))
        .filter(isFile)
        .forEach((path) => files.add(path));
    }
  }
  return [...files];
}

/** Adds a folder that a `file:` dependency names. pnpm packs no link to a folder, so none is followed. */
function addFolder(folder: string, inputs: Inputs): void {
  inputs.folders.push(folder);
  if (!fs.existsSync(folder)) return;
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (isFile(path)) inputs.files.push(path);
    else if (entry.isDirectory() && !/^(node_modules|\.git)$/.test(entry.name)) {
      addFolder(path, inputs);
    }
  }
}
