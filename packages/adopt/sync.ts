import { appendLines, linesOf, type Change } from "./changes.ts";
import type { Omission } from "./errors.ts";
import type { Plan } from "./plan/plan.ts";
import { formatStarlark } from "./starlark/buildifier.ts";
import { mergeTargets } from "./starlark/merge.ts";
import { readText } from "./workspace/files.ts";
import { joinPath } from "./workspace/paths.ts";
import type { Workspace } from "./workspace/workspace.ts";

export interface Sync {
  changes: Change[];
  omissions: Omission[];
}

/** pnpm's own node_modules stay in place for editors, and Bazel must not look for packages there. */
function ignoreNodeModules({ path, packages }: Workspace): Change[] {
  const listed = new Set(linesOf(path, ".bazelignore").map((line) => joinPath(line)));
  const wanted = packages.map(({ folder }) => joinPath(folder, "node_modules"));
  return appendLines(
    path,
    ".bazelignore",
    wanted.filter((folder) => !listed.has(folder)),
  );
}

/** What must change so that the BUILD files have the planned targets. `module` names rules_tsmono. */
export function syncChanges(workspace: Workspace, plan: Plan, module: string): Sync {
  const omissions = [...plan.omissions];
  const before = new Map<string, string | undefined>();
  const [merged, withUnusedLoads] = [new Map<string, string>(), new Map<string, string>()];
  for (const [each, targets] of plan.targets) {
    const path = workspace.buildFileOf(each);
    const source = readText(workspace.path, path);
    const { text, dropsMacro, handWritten } = mergeTargets(path, source ?? "", targets, module);
    before.set(path, source);
    if (text !== undefined) (dropsMacro ? withUnusedLoads : merged).set(path, text);
    for (const name of handWritten) {
      omissions.push({
        what: `the generated //${each.folder}:${name}`,
        why: `${path} has a hand-written target of that name, which is used in its place. Mark it \`# keep\`, or rename it.`,
      });
    }
  }
  const formatted = [
    ...formatStarlark(merged),
    ...formatStarlark(withUnusedLoads, { removeUnusedLoads: true }),
  ];
  const changes = formatted
    .map(([path, after]) => ({ path, before: before.get(path), after }))
    .filter((change) => change.before !== change.after);
  return { changes: [...ignoreNodeModules(workspace), ...changes], omissions };
}
