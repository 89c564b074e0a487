import { appendLines, changeTo, linesOf, readSource, type Change } from "./changes.ts";
import type { Omission } from "./errors.ts";
import { declaredVariables, generatedEntries } from "./migration.ts";
import { SOURCE_GLOB_FILE, sourceGlobFile } from "./plan/ignored.ts";
import type { Plan } from "./plan/plan.ts";
import { poolLines } from "./setup/package-pool.ts";
import { formatStarlark } from "./starlark/buildifier.ts";
import { joinShortCalls, lostAttributes, mergeTargets, type Merged } from "./starlark/merge.ts";
import { timeoutLines } from "./test-timeouts.ts";
import { joinPath } from "./workspace/paths.ts";
import type { Package, PnpmWorkspace } from "./workspace/workspace.ts";

export interface Sync {
  changes: Change[];
  omissions: Omission[];
  /** A line for each target that the changes remove, and for each attribute that the user may have written. */
  removals: string[];
}

/** pnpm's own node_modules stay in place for editors, and Bazel must not look for packages there. */
function ignoreFolders({ path, packages, loops }: PnpmWorkspace): Change[] {
  const listed = new Set(linesOf(path, ".bazelignore").map((line) => joinPath(line)));
  const wanted = [...packages.map(({ folder }) => joinPath(folder, "node_modules")), ...loops];
  return appendLines(
    path,
    ".bazelignore",
    wanted.filter((folder) => !listed.has(folder)),
  );
}

/** Merges the plan into every BUILD file. A target that something still refers to is not removed. */
function mergeAll(
  workspace: PnpmWorkspace,
  plan: Plan,
  module: string,
  sources: ReadonlyMap<Package, string | undefined>,
): Map<Package, Merged> {
  const referenced = new Set<string>();
  const isDeclared = declaredVariables(workspace);
  const others = ["MODULE.bazel", ...workspace.otherBuildFiles].map((path) => workspace.read(path));
  for (;;) {
    const merged = new Map<Package, Merged>();
    for (const [pkg, targets] of plan.targets) {
      const isReferenced = (name: string): boolean => referenced.has(`//${pkg.folder}:${name}`);
      const isGenerated = generatedEntries(workspace, pkg);
      const mayBeGenerated = (attribute: string, entry: string): boolean =>
        isGenerated(attribute, entry) || (attribute === "env_inherit" && isDeclared(entry));
      const isRoot = pkg === workspace.root;
      const options = { module, isReferenced, isRoot, isGenerated, mayBeGenerated };
      merged.set(
        pkg,
        mergeTargets(workspace.buildFileOf(pkg), sources.get(pkg) ?? "", targets, options),
      );
    }
    const textOf = (pkg: Package): string => merged.get(pkg)?.text ?? sources.get(pkg) ?? "";
    const everything = [...others, ...workspace.packages.map(textOf)].join("\n");
    const known = referenced.size;
    for (const [pkg, { removed }] of merged) {
      for (const name of removed) {
        const label = `//${pkg.folder}:${name}`;
        if (everything.includes(`"${label}"`) || textOf(pkg).includes(`":${name}"`))
          referenced.add(label);
      }
    }
    if (referenced.size === known) return merged;
  }
}

/** What must change so that the BUILD files have the planned targets. `module` names rules_tsmono. */
export function syncChanges(workspace: PnpmWorkspace, plan: Plan, module: string): Sync {
  const omissions = [...plan.omissions];
  // Bazel refuses a BUILD file with a byte order mark.
  const read = (path: string): string | undefined =>
    readSource(workspace.path, path)?.replace(/^\uFEFF/, "");
  const sources = new Map(workspace.packages.map((pkg) => [pkg, read(workspace.buildFileOf(pkg))]));
  const [texts, withUnusedLoads] = [new Map<string, string>(), new Map<string, string>()];
  const removals: string[] = [];
  for (const [pkg, { text, dropsMacro, handWritten, removed, released }] of mergeAll(
    workspace,
    plan,
    module,
    sources,
  )) {
    const path = workspace.buildFileOf(pkg);
    if (text !== undefined) (dropsMacro ? withUnusedLoads : texts).set(path, text);
    removals.push(...removed.map((name) => `  //${pkg.folder}:${name}`));
    for (const name of released) {
      omissions.push({
        what: `//${pkg.folder}:${name}`,
        why: "You edited it, so it stays as your own target, and sync no longer maintains it. Delete it if you no longer need it.",
      });
    }
    for (const name of handWritten) {
      omissions.push({
        what: `the generated //${pkg.folder}:${name}`,
        why: `${path} has a hand-written target of that name, which is used in its place. Mark it \`# keep\`, or rename it.`,
      });
    }
  }
  const formatted = new Map([
    ...formatStarlark(texts),
    ...formatStarlark(withUnusedLoads, { removeUnusedLoads: true }),
  ]);
  const changes = [
    ...ignoreFolders(workspace),
    ...appendLines(workspace.path, ".bazelrc", [
      ...poolLines(workspace),
      ...timeoutLines(workspace),
    ]),
  ];
  for (const [pkg, before] of sources) {
    const path = workspace.buildFileOf(pkg);
    const after = formatted.get(path);
    if (after === undefined) continue;
    changes.push(...changeTo(path, before, joinShortCalls(after)));
    for (const { target, text } of before ? lostAttributes(path, before, after) : [])
      removals.push(`  //${pkg.folder}:${target}: ${text}`);
  }
  // It comes last, since its absence tells the next run that the BUILD files may be an earlier release's.
  changes.push(
    ...changeTo(SOURCE_GLOB_FILE, read(SOURCE_GLOB_FILE), sourceGlobFile(workspace, module)),
  );
  return { changes, omissions, removals: removals.sort() };
}
