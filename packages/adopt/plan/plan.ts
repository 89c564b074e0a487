// Turns a workspace into a list of tasks, and those into the targets of its BUILD files.
// docs/adopting.md describes each target.
import type { Omission } from "../errors.ts";
import { FastPaths, type FastPath } from "../fast-paths/choose.ts";
import { listIn } from "../lists.ts";
import { Settings } from "../settings.ts";
import type { Attributes, Target } from "../starlark/target.ts";
import { scriptNames, scriptOf, Scripts } from "../tasks/calls.ts";
import { orderTasks } from "../tasks/order.ts";
import { releases, SERVER_NAME } from "../tasks/purpose.ts";
import { Selection, type Reason } from "../tasks/select.ts";
import type { Task } from "../tasks/task.ts";
import { Turbo } from "../tasks/turbo.ts";
import { joinPath } from "../workspace/paths.ts";
import { References } from "../workspace/references.ts";
import { Tsconfigs } from "../workspace/tsconfigs.ts";
import { TARGET_NAME, type Package, type PnpmWorkspace } from "../workspace/workspace.ts";
import { CheckConfigs } from "./check-configs.ts";
import { CiPlan } from "./ci-targets.ts";
import { labelOf, type Context } from "./context.ts";
import { diagramsOf, type PackageDiagrams } from "./diagrams.ts";
import { Libraries } from "./libraries.ts";
import { library, packageCall, rootCalls, type Suites } from "./package-targets.ts";
import { deployTarget, declaringPackage, scriptTarget, serverTarget } from "./script-targets.ts";

/** What became of one script: its targets, or the reason why it has none. */
interface Account {
  pkg: Package;
  script: string;
  labels: string[];
  reason: Reason | undefined;
}

export interface Plan {
  context: Context;
  libraries: Libraries;
  tasks: Map<Task, { label: string; fastPath: FastPath | undefined }>;
  accounts: Account[];
  ci: CiPlan;
  targets: Map<Package, Target[]>;
  /** The attributes of `tsmono.checks`, which hand-written targets get. */
  checks: Attributes;
  diagrams: PackageDiagrams[];
  omissions: Omission[];
}

const NPM_LINKS: Target = { macro: "npm_link_all_packages", name: "node_modules", attrs: {} };

/** Gives out the names of targets. One that a file or another target has gets a number. */
function namer(workspace: PnpmWorkspace): (pkg: Package, wanted: string) => string {
  const taken = new Set<string>();
  return (pkg, wanted) => {
    const stem = wanted.replace(/[^\w-]/g, "_");
    for (let number = 1; ; number++) {
      const name = number === 1 && stem !== "" ? stem : `${stem}_${number}`;
      const path = joinPath(pkg.folder, name);
      if (taken.has(path) || workspace.files.has(path) || TARGET_NAME.test(name) || name === "all")
        continue;
      taken.add(path);
      return name;
    }
  };
}

/** An earlier release gave the name `build` or `typecheck` to the targets of other scripts, which keep it. */
function releasedName(workspace: PnpmWorkspace, { pkg, script }: Task): string | undefined {
  const calls = workspace
    .read(workspace.buildFileOf(pkg))
    .matchAll(/ name = "(build|typecheck)",[^()]* script = "(.*)",/g);
  return [...calls].find(
    ([, name = "", other]) => other === script && scriptOf(pkg, name) === undefined,
  )?.[1];
}

function readTasks(
  workspace: PnpmWorkspace,
  settings: Settings,
): { context: Context; selection: Selection } {
  const tsconfigs = new Tsconfigs(workspace);
  const turbo = new Turbo(workspace);
  const byPackage = new Map<Package, Task[]>();
  const context: Context = {
    workspace,
    settings,
    tsconfigs,
    turbo,
    references: new References(workspace, tsconfigs),
    scripts: new Scripts(workspace, turbo),
    omissions: [...workspace.omissions],
    tasksOf: (pkg) => listIn(byPackage, pkg),
  };
  const selection = new Selection(context);
  for (const task of [...selection.tasks.values()].sort(
    (a, b) => Number(b.isPlain) - Number(a.isPlain),
  ))
    context.tasksOf(task.pkg).push(task);
  orderTasks(context, byPackage);
  return { context, selection };
}

export function planWorkspace(workspace: PnpmWorkspace, withDiagrams = false): Plan {
  const { context, selection } = readTasks(workspace, new Settings(workspace, withDiagrams));
  const { packages, root } = workspace;
  const newName = namer(workspace);
  const all = packages.flatMap(context.tasksOf);
  for (const task of all) {
    const declaring = declaringPackage(context, task);
    task.name = newName(
      declaring,
      declaring === task.pkg
        ? (releasedName(workspace, task) ?? task.name)
        : `${task.pkg.folder}_${task.name}`,
    );
  }
  const ci = new CiPlan(context, selection);
  const libraries = new Libraries(context);
  const fastPaths = new FastPaths(context, libraries, newName);

  const ofTasks = new Map<Package, Target[]>();
  const add = (pkg: Package, target: Target): void => {
    if (!listIn(ofTasks, pkg).some(({ name }) => name === target.name))
      listIn(ofTasks, pkg).push(target);
  };
  const suites = new Map(packages.map((pkg) => [pkg, new Map<string, string[]>()]));
  const suitesOf = (pkg: Package): Suites => suites.get(pkg) ?? new Map<string, string[]>();
  const tasks: Plan["tasks"] = new Map();
  for (const task of all) {
    const fastPath = fastPaths.of(task);
    const declaring = declaringPackage(context, task);
    for (const [pkg, target] of fastPath?.targets ?? [
      [declaring, scriptTarget(context, libraries, task)] as const,
    ])
      add(pkg, ci.adjust(task, target));
    const tests = fastPath?.tests?.map(([pkg, name]) => labelOf(declaring, pkg, name));
    if (fastPath?.checks) suitesOf(declaring).set(task.name, fastPath.checks);
    else if (tests)
      add(declaring, ci.adjust(task, { macro: "test_suite", name: task.name, attrs: { tests } }));
    tasks.set(task, { label: labelOf(undefined, declaring, task.name), fastPath });
  }
  for (const [pkg, target] of ci.moreTargets(newName)) add(pkg, target);

  const accountOf = (pkg: Package, script: string): Account => {
    const labels = context
      .tasksOf(pkg)
      .flatMap((task) => (task.script === script ? (tasks.get(task)?.label ?? []) : []));
    const steps = () =>
      context.scripts.allSteps(context.scripts.stepsOf({ pkg, script, args: [], env: [] }));
    const isServer =
      SERVER_NAME.test(script) && !context.settings.names("skip_scripts", pkg, script);
    if (
      labels.length === 0 &&
      isServer &&
      !releases(script, steps()) &&
      !steps().some(({ fansOut }) => fansOut)
    ) {
      const target = serverTarget(context, libraries, pkg, script, newName(pkg, script));
      add(pkg, target);
      labels.push(labelOf(undefined, pkg, target.name));
    }
    return {
      pkg,
      script,
      labels,
      reason: labels.length > 0 ? undefined : selection.reasonFor(pkg, script),
    };
  };
  const accounts = packages.flatMap((pkg) =>
    scriptNames(pkg).map((script) => accountOf(pkg, script)),
  );
  const diagrams = packages.map((pkg) => diagramsOf(context, pkg));

  const configs = new CheckConfigs(context, libraries, fastPaths.checks);
  const targetsOf = (pkg: Package, index: number): Target[] => {
    const ships = scriptOf(pkg, "start") !== undefined || pkg.manifest.bin !== undefined;
    return [
      ...(pkg.isLocked ? [NPM_LINKS] : []),
      packageCall(
        context,
        libraries,
        pkg,
        configs.attributesOf(pkg),
        pkg === root ? new Map<string, string[]>() : suitesOf(pkg),
      ),
      ...(pkg === root ? rootCalls(context, libraries, suitesOf(root)) : []),
      ...listIn(ofTasks, pkg),
      ...(ships ? [deployTarget(libraries, pkg, newName(pkg, "deploy"))] : []),
      ...(context.settings.diagrams ? (diagrams[index]?.targets ?? []) : []),
    ];
  };
  const targets = new Map(packages.map((pkg, index) => [pkg, targetsOf(pkg, index)]));
  for (const [name, deps] of libraries.cycleLibraries)
    listIn(targets, root).push(library(name, { deps }));
  const syncTest = targets.get(root)?.find(({ macro }) => macro === "sync_test");
  Object.assign(syncTest?.attrs ?? {}, ci.syncTestAttributes());
  const checks = configs.workspaceAttributes();
  return {
    context,
    libraries,
    tasks,
    accounts,
    ci,
    targets,
    checks,
    diagrams,
    omissions: context.omissions,
  };
}
