// On the aspect engine, npm packages are folders in Bazel's output tree. This mounts their store into a
// script's tree, with a layer above it that takes all writes. The store's undeclared packages are there
// too, but no link leads to them.
/// <reference lib="es2024.collection" />
import * as fs from "node:fs";
import { join } from "node:path";
import { workspacePath } from "../input-tree/tree-plan.ts";
import { isStoreEntry, storeIdOf, storeOf } from "../npm/npm-store.ts";
import { isPackageInput } from "../npm/package-archive.ts";
import { mount } from "./mounts.ts";

export interface Overlay {
  /** The store's path in the tree. */
  store: string;
  /** The read-only folder that is mounted there, and the one that contains what was written since. */
  lower: string;
  upper: string;
  /** The IDs of the declared packages that come from `lower`. */
  ids: Set<string>;
}

type BuiltStore = Pick<Overlay, "lower" | "ids">;

const idOf = (input: string): string => storeIdOf(workspacePath(input)) ?? "";

/** Finds the store in Bazel's output tree, outside the sandbox, in which the inputs lie. */
function findAmongOutputs(store: string, inputs: readonly string[]): BuiltStore | undefined {
  let found: BuiltStore | undefined;
  for (const input of inputs) {
    const [path, manifest] = [workspacePath(input), `${input}/package.json`];
    if (!isStoreEntry(path) || !fs.existsSync(manifest)) continue;
    // A link beside a package leads to another ID, and so its real path has another end.
    const end = `${path.slice(store.length)}/package.json`;
    const real = fs.realpathSync.native(manifest);
    if (!real.endsWith(`/${store}${end}`)) continue;
    found ??= { lower: real.slice(0, -end.length), ids: new Set() };
    if (real === found.lower + end) found.ids.add(idOf(input));
  }
  return found;
}

function mountStore(root: string, store: string, built: BuiltStore): Overlay | undefined {
  const layers = fs.mkdtempSync(join(root, "../layers-"));
  // The options cannot contain a path with a comma or a colon, so they name a link.
  fs.symlinkSync(built.lower, join(layers, "lower"));
  for (const folder of [join(layers, "upper"), join(layers, "work"), join(root, store)]) {
    fs.mkdirSync(folder, { recursive: true });
  }
  // Without `volatile`, ending the mount would wait for the disk.
  const options = "lowerdir=lower,upperdir=upper,workdir=work,userxattr,volatile";
  if (!mount(["-t", "overlay", "-o", options, "overlay"], join(root, store), layers)) return;
  return { ...built, store, upper: join(layers, "upper") };
}

/** Mounts the stores of the inputs where it can. `rest` has the inputs that are still to be placed. */
export function mountStores(
  root: string,
  inputs: readonly string[],
): { overlays: Overlay[]; rest: string[] } {
  const overlays: Overlay[] = [];
  // Packages that come as archives are moved in from the pool, and a folder cannot be moved into a mount.
  if (inputs.some(isPackageInput)) return { overlays, rest: [...inputs] };
  const placed = new Set<string>();
  for (const [store, inStore] of Map.groupBy(inputs, (input) => storeOf(workspacePath(input)))) {
    const built = store && findAmongOutputs(store, inStore);
    const overlay = built && mountStore(root, store, built);
    if (!overlay) continue;
    overlays.push(overlay);
    // The hoisted links that are there may lead to undeclared packages.
    const others = inStore.map(idOf).filter((id) => !overlay.ids.has(id));
    for (const id of new Set(["node_modules", ...others]))
      fs.rmSync(join(root, store, id), { recursive: true, force: true });
    for (const input of inStore) if (overlay.ids.has(idOf(input))) placed.add(input);
  }
  return { overlays, rest: inputs.filter((input) => !placed.has(input)) };
}
