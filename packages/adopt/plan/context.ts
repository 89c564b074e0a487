import type { Sources, Task } from "../tasks/task.ts";
import type { Tsconfigs } from "../workspace/tsconfigs.ts";
import type { Package } from "../workspace/workspace.ts";

/** What every step of planning reads. */
export interface Context extends Sources {
  tsconfigs: Tsconfigs;
  tasksOf: (pkg: Package) => Task[];
}

/** The attributes of a target whose files are checked through another. */
export const UNCHECKED = { tags: ["no-checks"] };

/** The attributes of a target that other packages of the workspace use. */
export const PUBLIC = { visibility: ["//:__subpackages__"] };

/** The label of a target, as the BUILD file of `from` writes it. */
export function labelOf(from: Package | undefined, owner: Package, name: string): string {
  return from === owner ? `:${name}` : `//${owner.folder}:${name}`;
}
