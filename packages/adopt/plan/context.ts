import type { Omission } from "../errors.ts";
import type { References } from "../workspace/references.ts";
import type { Tsconfigs } from "../workspace/tsconfigs.ts";
import type { Package, Workspace } from "../workspace/workspace.ts";

/** What every step of planning reads, and the list to which it adds what it leaves out. */
export interface Context {
  workspace: Workspace;
  tsconfigs: Tsconfigs;
  references: References;
  omissions: Omission[];
}

/** The label of a target, as the BUILD file of `from` writes it. */
export function labelOf(from: Package, owner: Package, name: string): string {
  return from === owner ? `:${name}` : `//${owner.folder}:${name}`;
}

export function describe({ folder }: Package): string {
  return folder === "" ? "the root" : folder;
}

/** The list that a map holds under a key, which is made on first use. */
export function listIn<Key, Entry>(map: Map<Key, Entry[]>, key: Key): Entry[] {
  const list = map.get(key) ?? [];
  map.set(key, list);
  return list;
}
