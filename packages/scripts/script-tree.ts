import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { linkBins } from "../npm/bins.ts";
import { InputTree } from "../input-tree/input-tree.ts";
import { nodeModulesOf } from "../npm/npm-store.ts";
import { hoistProjects, writeModulesFile } from "../npm/pnpm-layout.ts";
import { slicedFile, withAncestors, workspacePath } from "../input-tree/tree-plan.ts";
import { commitSources, refreshIndex } from "./git.ts";
import type { ScriptRequest } from "./request.ts";
import type { Scratch } from "./scratch.ts";
import { linkWorkspacePackages, readImporters } from "../npm/workspace-links.ts";

export interface ScriptTree {
  root: string;
  /** The text of each of pnpm's files of which the script got only a slice, by its path. */
  slices: ReadonlyMap<string, string>;
  releasePackages(): void;
}

const LOCKFILE = "pnpm-lock.yaml";

/** Other packages' slices of pnpm's files may be inputs too. The first wins, so the script's own go first. */
function withOwnSlicesFirst({ inputs, manifest }: ScriptRequest): string[] {
  const folder = join("/slices", dirname(workspacePath(manifest)));
  const slices = inputs.filter((path) => slicedFile(path) && path.includes("/slices/"));
  const own = slices.filter((path) => dirname(path).endsWith(folder));
  return [...new Set([...own, ...slices, ...inputs])];
}

function readSlices(root: string, inputs: readonly string[]): Map<string, string> {
  const whole = new Set(inputs.map(workspacePath));
  const paths = inputs
    .flatMap((input) => slicedFile(input) ?? [])
    .filter((path) => !whole.has(path) && isFile(join(root, path)));
  return new Map(paths.map((path) => [path, fs.readFileSync(join(root, path), "utf8")]));
}

/** Lays a script's inputs out as `pnpm install` leaves a checkout. */
export function createScriptTree(request: ScriptRequest, scratch: Scratch): ScriptTree {
  const inputs = withOwnSlicesFirst(request);
  const tree = InputTree.within(scratch.path, {
    // Bundlers write the real paths of npm packages into their output, so none may be a link out of the tree.
    packages: "copy",
    unmountedRoot: join(scratch.folder, "workspace"),
  });
  const { root } = tree;
  if (request.git) {
    const tracked = new Set([
      LOCKFILE,
      ...inputs.flatMap((path) => slicedFile(path) ?? []),
      ...request.tracked.filter((path) => !path.startsWith("../")),
    ]);
    tree.sync(inputs.filter((path) => tracked.has(slicedFile(path) ?? workspacePath(path))));
    commitSources(
      root,
      [...tracked].filter((path) => isFile(join(root, path))),
    );
  }
  tree.sync(inputs);
  if (request.git) refreshIndex(root);

  const stores = tree.stores();
  const lockfiles = withAncestors(dirname(workspacePath(request.manifest)))
    .map((folder) => join(root, folder, LOCKFILE))
    .filter(isFile);
  const linked = lockfiles.flatMap((lockfile) => linkWorkspacePackages(root, lockfile));
  const declared = [...stores, ...inputs.map(workspacePath)]
    .flatMap((path) => nodeModulesOf(path) ?? [])
    .map((path) => join(root, path));
  const projects = lockfiles.flatMap((lockfile) =>
    readImporters(fs.readFileSync(lockfile, "utf8")).map((folder) => join(lockfile, "..", folder)),
  );
  for (const store of stores) {
    writeModulesFile(join(root, store));
    hoistProjects(join(root, store), projects);
  }
  const hoisted = [...stores].map((store) => join(root, store, "node_modules"));
  for (const nodeModules of new Set([...declared, ...linked])) linkBins(nodeModules, hoisted);
  const slices = readSlices(root, inputs);
  return { root, slices, releasePackages: () => tree.releasePackages() };
}

function isFile(path: string): boolean {
  return fs.statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}
