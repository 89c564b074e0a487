// A resolver that reads the root's tsconfig.json also reads every tsconfig that it refers to, and
// fails if one is missing. These targets offer those tsconfigs without the packages' sources.
import type { Target } from "../starlark/target.ts";
import { relativeTo } from "../workspace/paths.ts";
import type { Tsconfig } from "../workspace/tsconfigs.ts";
import type { Package } from "../workspace/workspace.ts";
import { PUBLIC, UNCHECKED } from "./attributes.ts";
import { labelOf, listIn, type Context } from "./context.ts";

const NAME = "tsconfigs";

/** The target of each package that the root's references reach. The root's own gathers the others. */
function tsconfigTargets({ workspace, tsconfigs }: Context): Map<Package, Target> {
  const { root } = workspace;
  const start = tsconfigs.find("");
  const byOwner = new Map<Package, Tsconfig[]>();
  for (const config of start ? tsconfigs.withReferences(start, () => true) : []) {
    listIn(byOwner, workspace.ownerOf(config.path)).push(config);
  }
  const targets = new Map<Package, Target>();
  for (const [each, configs] of byOwner.size > 1 ? byOwner : []) {
    const files = [...new Set(configs.flatMap(({ path, bases }) => [path, ...bases]))];
    const srcs = files.filter((file) => workspace.ownerOf(file) === each);
    const extendsPackage =
      configs.some(({ isIncomplete }) => isIncomplete) ||
      files.some((file) => ![each, root].includes(workspace.ownerOf(file)));
    const others = [...byOwner.keys()].filter((one) => one !== root);
    const deps = [
      ...(extendsPackage && each.isLocked ? [":node_modules"] : []),
      ...(each === root ? others.map((one) => labelOf(root, one, NAME)) : []),
    ];
    const attrs = {
      srcs: srcs.map((file) => relativeTo(each.folder, file)),
      deps,
      ...UNCHECKED,
      ...PUBLIC,
    };
    targets.set(each, { macro: "js_library", name: NAME, attrs });
  }
  return targets;
}

/** Adds those targets to a plan, as dependencies of the configs of ESLint and vitest. */
export function offerTsconfigs(context: Context, planned: ReadonlyMap<Package, Target[]>): void {
  const { workspace } = context;
  const targets = tsconfigTargets(context);
  const all = [...planned.values()].flat();
  const readers = all.filter(({ macro, name, attrs }) => {
    if (macro !== "js_library" || !/^(eslint|vite\w*)_config$/.test(name)) return false;
    return (
      name === "eslint_config" ||
      (attrs.srcs as string[]).some((file) => /tsconfig/i.test(workspace.read(file)))
    );
  });
  if (targets.size === 0 || readers.length === 0) return;
  for (const reader of readers) {
    const isAtRoot = planned.get(workspace.root)?.includes(reader);
    reader.attrs.deps = [
      ...((reader.attrs.deps ?? []) as string[]),
      isAtRoot ? `:${NAME}` : `//:${NAME}`,
    ];
  }
  for (const [each, target] of targets) planned.get(each)?.push(target);
}
