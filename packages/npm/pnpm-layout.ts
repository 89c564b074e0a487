// Adds to an input tree what `pnpm install` writes around the packages. pnpm's own versions of these
// describe the whole workspace, so as inputs they would run every task again after any change.
import * as fs from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { packagesIn } from "./bins.ts";
import { readManifest, type Manifest } from "../common/manifest.ts";

/** A setting of .npmrc or pnpm-workspace.yaml with which pnpm may leave a project unhoisted. */
const LIMITS_HOISTING =
  /^["']?hoist(-?pattern|-?workspace-?packages)?["']?(\[\])?\s*[:=](?!\s*true\b)/im;

function readText(path: string): string {
  return fs.existsSync(path) ? fs.readFileSync(path, "utf8").replace(/^\uFEFF/, "") : "";
}

/** A folder without a readable package.json has no name to be found by. */
function manifestIn(folder: string): Manifest {
  try {
    return readManifest(join(folder, "package.json"));
  } catch {
    return {};
  }
}

/**
 * Links workspace projects beside the hoisted packages of a store, where an npm package such as ESLint
 * finds a plugin by its name. All paths are absolute.
 */
export function hoistProjects(store: string, projects: Iterable<string>): void {
  const workspace = join(store, "../..");
  const settings = [".npmrc", "pnpm-workspace.yaml"].map((name) => readText(join(workspace, name)));
  if (settings.some((text) => LIMITS_HOISTING.test(text))) return;
  for (const project of projects) {
    const { name } = manifestIn(project);
    if (!name || !/^(@[^/]+\/)?[^./][^/]*$/.test(name) || !project.startsWith(`${workspace}/`))
      continue;
    const link = join(store, "node_modules", name);
    if (fs.lstatSync(link, { throwIfNoEntry: false })) continue;
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(relative(dirname(link), project), link);
  }
}

/** Writes node_modules/.modules.yaml for the packages in a store. Nx does not start without that file. */
export function writeModulesFile(store: string): void {
  const hoisted = join(store, "node_modules");
  const hoistedDependencies: Record<string, Record<string, "private">> = {};
  for (const link of fs.existsSync(hoisted) ? packagesIn(hoisted) : []) {
    const { name, version } = manifestIn(link);
    if (name && version)
      (hoistedDependencies[`${name}@${version}`] ??= {})[relative(hoisted, link)] = "private";
  }
  const modules = {
    hoistedDependencies,
    layoutVersion: 5,
    nodeLinker: "isolated",
    virtualStoreDir: basename(store),
  };
  // pnpm writes JSON there too, which is valid YAML.
  fs.mkdirSync(dirname(store), { recursive: true });
  fs.writeFileSync(join(dirname(store), ".modules.yaml"), JSON.stringify(modules, undefined, 2));
}
