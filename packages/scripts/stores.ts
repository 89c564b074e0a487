// Mounts an npm store that is unpacked on this machine into a script's tree, with a layer above it that
// takes all writes. The store's undeclared packages are there too, but no link leads to them.
/// <reference lib="es2024.collection" />
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { isStoreEntry, storeIdOf, storeOf } from "../common/npm-store.ts";
import { readPackageArchives, type PackageArchive } from "../common/package-archive.ts";
import { workspacePath } from "../common/tree-plan.ts";
import { mount } from "./mounts.ts";

export interface Overlay {
  /** The store's path in the tree. */
  store: string;
  /** The folder that is mounted there, and the one that contains what was written since. */
  lower: string;
  upper: string;
  /** The IDs of the declared packages that come from `lower`. */
  ids: Set<string>;
  /** Whether `lower` is among Bazel's outputs, which are read-only. */
  isReadOnly: boolean;
}

type Unpacked = Pick<Overlay, "lower" | "ids" | "isReadOnly">;

function realPath(path: string): string {
  return fs.existsSync(path) ? fs.realpathSync.native(path) : "";
}

/** An install at fetch time keeps an unpacked store beside its archives. A remote executor has only those. */
function findBesideArchives(packages: readonly PackageArchive[]): Unpacked | undefined {
  for (const [folder, beside] of Map.groupBy(packages, ({ file }) => dirname(file))) {
    const lower = join(realPath(beside[0]?.file ?? folder), "../../unpacked");
    if (fs.existsSync(lower))
      return { lower, ids: new Set(beside.map(({ id }) => id)), isReadOnly: false };
  }
  return undefined;
}

/** Packages that are inputs as folders lie in a store in Bazel's output tree, outside the sandbox. */
function findAmongOutputs(store: string, inputs: readonly string[]): Unpacked | undefined {
  let found: Unpacked | undefined;
  for (const input of inputs) {
    const path = workspacePath(input);
    if (!isStoreEntry(path)) continue;
    // A link beside a package leads to another ID, and so its real path has another end.
    const end = `${path.slice(store.length)}/package.json`;
    const real = realPath(`${input}/package.json`);
    if (!real.endsWith(`/${store}${end}`)) continue;
    found ??= { lower: real.slice(0, -end.length), ids: new Set(), isReadOnly: true };
    if (real === found.lower + end) found.ids.add(storeIdOf(path) ?? "");
  }
  return found;
}

function mountStore(root: string, store: string, unpacked: Unpacked): Overlay | undefined {
  const layers = fs.mkdtempSync(join(root, "../layers-"));
  // The options cannot contain a path with a comma or a colon, so they name a link.
  fs.symlinkSync(unpacked.lower, join(layers, "lower"));
  for (const folder of [join(layers, "upper"), join(layers, "work"), join(root, store)]) {
    fs.mkdirSync(folder, { recursive: true });
  }
  // Without `volatile`, ending the mount would wait for the disk.
  const options = "lowerdir=lower,upperdir=upper,workdir=work,userxattr,volatile";
  if (!mount(["-t", "overlay", "-o", options, "overlay"], join(root, store), layers)) return;
  return { ...unpacked, store, upper: join(layers, "upper") };
}

/** Removes from a mounted store what must not come from it. */
function prune(
  root: string,
  overlay: Overlay,
  inputs: readonly string[],
  packages: readonly PackageArchive[],
): void {
  const ids = [
    ...inputs.map((input) => storeIdOf(workspacePath(input)) ?? ""),
    ...packages.map(({ id }) => id),
  ];
  // The hoisted links that are there may lead to undeclared packages.
  for (const id of new Set(["node_modules", ...ids.filter((id) => !overlay.ids.has(id))])) {
    fs.rmSync(join(root, overlay.store, id), { recursive: true, force: true });
  }
}

export interface MountedStores {
  /** The workspace path of every store among the inputs, mounted or not. */
  stores: string[];
  overlays: Overlay[];
  /** The packages that came as archives and are there now, with the links to their dependencies. */
  mounted: PackageArchive[];
  /** The inputs that are still to be placed. */
  rest: string[];
}

export function mountStores(root: string, inputs: readonly string[]): MountedStores {
  const inputsIn = Map.groupBy(inputs, (input) => storeOf(workspacePath(input)));
  const packagesIn = Map.groupBy(readPackageArchives(inputs), ({ store }) => store);
  const stores = [...new Set([...inputsIn.keys(), ...packagesIn.keys()])].filter(
    (store) => store !== undefined,
  );
  const result: MountedStores = { stores, overlays: [], mounted: [], rest: [] };
  const placed = new Set<string>();
  for (const store of stores) {
    const [folders, packages] = [inputsIn.get(store) ?? [], packagesIn.get(store) ?? []];
    // Archives win over folders, so the output tree can serve only where there is no archive.
    const unpacked =
      packages.length > 0 ? findBesideArchives(packages) : findAmongOutputs(store, folders);
    const overlay = unpacked && mountStore(root, store, unpacked);
    if (!overlay) continue;
    result.overlays.push(overlay);
    prune(root, overlay, folders, packages);
    result.mounted.push(...packages.filter(({ id }) => overlay.ids.has(id)));
    for (const input of folders)
      if (overlay.ids.has(storeIdOf(workspacePath(input)) ?? "")) placed.add(input);
  }
  for (const { file } of result.mounted) placed.add(file);
  return { ...result, rest: inputs.filter((input) => !placed.has(input)) };
}
