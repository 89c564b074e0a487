// Turns a workspace into the targets of its BUILD files. Each package gets:
//   sources    its files, without the tests
//   build      what writes the files that its package.json points to, if anything must
//   pkg        what other packages import: its sources, its outputs and their dependencies
//   files      all of its files, with the lint and format checks
//   typecheck  its runs of tsc that build nothing
//   test       its share of the unit tests
import type { Omission } from "../errors.ts";
import type { Target } from "../starlark/target.ts";
import { References } from "../workspace/references.ts";
import { Tsconfigs } from "../workspace/tsconfigs.ts";
import type { Package, Workspace } from "../workspace/workspace.ts";
import { PUBLIC, UNCHECKED } from "./attributes.ts";
import { planBuild, reportGeneratedFiles } from "./builds.ts";
import { checksAttributes, lintDeps, planChecks, rootConfigTargets } from "./checks.ts";
import { listIn, type Context } from "./context.ts";
import { globOf } from "./globs.ts";
import { nodeModulesOf, planLibraries, SHARED, type Library } from "./libraries.ts";
import {
  buildTargets,
  outputsOf,
  pkgTarget,
  sourcesAndTests,
  sourcesTarget,
} from "./library-targets.ts";
import { planTests } from "./test-targets.ts";
import { findTools } from "./tools.ts";
import { findTscRuns, type TscRun } from "./tsc-runs.ts";
import { offerTsconfigs } from "./tsconfig-targets.ts";
import { planTypechecks, reportUncheckedTsconfigs } from "./typechecks.ts";

export interface Plan {
  targets: Map<Package, Target[]>;
  /** The attributes of `tsmono.checks`. */
  checks: Target["attrs"];
  omissions: Omission[];
}

function sharedTarget({ workspace }: Context, files: readonly string[]): Target {
  const { root } = workspace;
  // The root's links to packages stay out, or every package would depend on all of those.
  const deps = nodeModulesOf(root, (label) => root.links.has(label.slice(":node_modules/".length)));
  return {
    macro: "js_library",
    name: SHARED,
    attrs: { srcs: [...files], deps, ...UNCHECKED, ...PUBLIC },
  };
}

export function planWorkspace(workspace: Workspace): Plan {
  const tsconfigs = new Tsconfigs(workspace);
  const references = new References(workspace, tsconfigs);
  const context: Context = {
    workspace,
    tsconfigs,
    references,
    omissions: [...workspace.omissions],
  };
  const { packages, root } = workspace;

  const allRuns = findTscRuns(context);
  const runs = new Map<Package, TscRun[]>();
  for (const run of allRuns) listIn(runs, run.owner).push(run);
  const builds = new Map(
    packages.map((each) => [each, planBuild(context, each, listIn(runs, each))]),
  );
  reportUncheckedTsconfigs(context, [
    ...allRuns,
    ...[...builds.values()].flatMap((build) => build?.runs ?? []),
  ]);

  const { targets: leaves, needs } = planTests(context, (each) => outputsOf(builds.get(each)));
  for (const each of packages) {
    const typechecks = planTypechecks(context, each, listIn(runs, each), builds.get(each));
    listIn(leaves, each).unshift(...typechecks.targets);
    listIn(needs, each).push(typechecks.needs);
  }
  const libraries = planLibraries(context, builds, needs);
  const tools = findTools(context);
  const hasProjects = [...builds.values()].some((build) => build?.project);

  const targetsOf = (each: Package): Target[] => {
    const build = builds.get(each);
    const library = libraries.byPackage.get(each) as Library;
    const hasPkg = each !== root || library.isUsed || build !== undefined;
    const moreDeps = [...library.moreDeps, ...lintDeps(context, each, tools)];
    const deps = [...new Set([...(hasPkg ? [":pkg"] : library.deps), ...moreDeps])];
    const outputs = outputsOf(build);
    reportGeneratedFiles(context, each, outputs);
    const checks = planChecks(context, each, tools, deps, outputs);
    const srcs = hasPkg
      ? sourcesAndTests(each, library, build)
      : globOf(each, each.files, { by: "folder" });
    const configs = each === root ? rootConfigTargets(context, tools) : [];
    const needsShared = each === root && (packages.length > 1 || configs.length > 0);
    const targets: (Target | false)[] = [
      each.isLocked && { macro: "npm_link_all_packages", name: "node_modules", attrs: {} },
      each === root && { macro: "sync_test", name: "sync_test", attrs: {} },
      needsShared && sharedTarget(context, libraries.shared),
      ...configs,
      hasPkg && sourcesTarget(each, library, build),
      ...(build ? buildTargets(context, each, library, build) : []),
      hasPkg && pkgTarget(context, each, library, build, hasProjects),
      { macro: "js_library", name: "files", attrs: { srcs, deps, ...checks.attrs, ...PUBLIC } },
      ...checks.targets,
      ...listIn(leaves, each),
    ];
    return targets.filter((target) => target !== false);
  };
  const targets = new Map(packages.map((each) => [each, targetsOf(each)]));
  offerTsconfigs(context, targets);
  return {
    targets,
    checks: checksAttributes(context, tools),
    omissions: context.omissions,
  };
}
