import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { linkBins } from "../common/bins.ts";
import { InputTree } from "../common/input-tree.ts";
import { nodeModulesOf, storeOf } from "../common/npm-store.ts";
import { readOutputArchives } from "../common/output-archive.ts";
import { withAncestors, workspacePath } from "../common/tree-plan.ts";
import { commitSources, refreshIndex } from "./git.ts";
import { SLICE_NAME } from "./lockfile-slice.ts";
import { inputArchives, type Request } from "./request.ts";
import { placeStores, type Overlay } from "./stores.ts";
import { linkWorkspacePackages } from "./workspace-links.ts";

export interface ScriptTree {
  root: string;
  overlays: Overlay[];
}

const LOCKFILE = "pnpm-lock.yaml";

/** The part of the lockfile that stands in for it, unless the whole lockfile is an input. */
function lockfileSlice({ inputs, manifest }: Request): string | undefined {
  if (inputs.some((path) => workspacePath(path) === LOCKFILE)) return undefined;
  const slices = inputs.filter((path) => path.endsWith(`/${SLICE_NAME}`));
  const own = join("/slices", dirname(workspacePath(manifest)), SLICE_NAME);
  return slices.find((path) => path.endsWith(own)) ?? slices[0];
}

/** Lays a script's inputs out as `pnpm install` leaves a checkout. */
export function createScriptTree(request: Request, scratch: string): ScriptTree {
  // Bundlers write the real paths of npm packages into their output, so none may be a link out of the tree.
  const tree = InputTree.within(scratch, { packages: "copy" });
  const { root } = tree;
  const slice = lockfileSlice(request);
  if (slice !== undefined) fs.writeFileSync(join(root, LOCKFILE), fs.readFileSync(slice));
  if (request.git) {
    const tracked = new Set([
      LOCKFILE,
      ...request.tracked.filter((path) => !path.startsWith("../")),
    ]);
    tree.sync(request.inputs.filter((path) => tracked.has(workspacePath(path))));
    commitSources(
      root,
      [...tracked].filter((path) => isFile(join(root, path))),
    );
  }
  const { overlays, rest } = placeStores(root, request);
  // The tree knows only the npm packages that it places itself.
  for (const { entries } of readOutputArchives(inputArchives(request))) {
    for (const { kind, path } of entries) {
      if (kind === "deleted" && storeOf(path))
        fs.rmSync(join(root, path), { recursive: true, force: true });
    }
  }
  tree.sync(rest);
  if (request.git) refreshIndex(root);

  const linked = withAncestors(dirname(workspacePath(request.manifest)))
    .map((folder) => join(root, folder, LOCKFILE))
    .filter(isFile)
    .flatMap((lockfile) => linkWorkspacePackages(root, lockfile));
  const declared = rest
    .flatMap((path) => nodeModulesOf(workspacePath(path)) ?? [])
    .map((path) => join(root, path));
  const stores = [
    ...request.packages.map(({ path }) => path),
    ...request.inputs.map(workspacePath),
  ].flatMap((path) => storeOf(path) ?? []);
  const hoisted = [...new Set(stores)].map((store) => join(root, store, "node_modules"));
  for (const nodeModules of new Set([...declared, ...linked])) linkBins(nodeModules, hoisted);
  return { root, overlays };
}

function isFile(path: string): boolean {
  return fs.statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}
