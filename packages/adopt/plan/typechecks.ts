// A type check is the user's own tsc on the user's own tsconfig, run as a test. So a type error
// fails that test alone, and the unit tests still run, as they do outside Bazel.
import type { Target } from "../starlark/target.ts";
import { isWithin, nameOf } from "../workspace/paths.ts";
import { scriptsOf, TASK_RUNNERS } from "../workspace/scripts.ts";
import type { Tsconfig } from "../workspace/tsconfigs.ts";
import type { Package } from "../workspace/workspace.ts";
import { commandOf, type Build } from "./builds.ts";
import { labelOf, type Context } from "./context.ts";
import { Needs } from "./needs.ts";
import { runsOfCall, type TscRun } from "./tsc-runs.ts";

const TYPECHECK_SCRIPT = /^((test|lint|check)[:-])?(type-?check|types?|tsc)([:-]check)?$/;

/** Other programs that check types, and have no tsconfig to name on the command line. */
const TYPE_CHECKERS = /^(svelte-check|astro|nuxi|nuxt|glint|tsd)$/;

function configsOf({ workspace, tsconfigs }: Context, run: TscRun): Tsconfig[] {
  const isLocal = (path: string): boolean => run.isBuild && workspace.ownerOf(path) === run.owner;
  return tsconfigs.withReferences(run.config, isLocal);
}

/** The package's own script for checking types, if a test can run it as it stands. */
function typecheckScript(
  context: Context,
  each: Package,
  runs: readonly TscRun[],
): { name: string; covers: Tsconfig[] } | undefined {
  for (const [name, calls] of scriptsOf(each)) {
    const checksTypes = calls.some(({ program }) => TYPE_CHECKERS.test(program));
    if (!TYPECHECK_SCRIPT.test(name) && !(name === "check" && checksTypes)) continue;
    if (calls.some(({ program, everywhere }) => everywhere || TASK_RUNNERS.test(program))) continue;
    const covers = calls.flatMap((call) => runsOfCall(context, call)).map(({ config }) => config);
    const isLocal = covers.every((config) => runs.some((run) => run.config === config));
    if (isLocal && (covers.length > 0 || checksTypes)) return { name, covers };
  }
  return undefined;
}

export interface Typechecks {
  targets: Target[];
  needs: Needs;
}

/** `runs` are the runs of tsc on the package's tsconfigs. */
export function planTypechecks(
  context: Context,
  each: Package,
  runs: readonly TscRun[],
  build: Build | undefined,
): Typechecks {
  const { workspace, tsconfigs } = context;
  const needs = new Needs(context, each);
  const depsOf = (checked: readonly TscRun[]): string[] => {
    const configs = checked.flatMap((run) => configsOf(context, run));
    const files = configs.flatMap((config) => tsconfigs.filesOf(config));
    const owners = new Set(files.map((file) => workspace.ownerOf(file)));
    for (const config of configs) needs.addTsconfig(config);
    for (const file of files) if (workspace.ownerOf(file) === workspace.root) needs.addPath(file);
    // `tsc -b` goes on to a referenced project, and needs its files even if they are tests.
    for (const { references } of checked.some((run) => run.isBuild) ? configs : []) {
      for (const other of references.flatMap((path) => tsconfigs.find(path) ?? [])) {
        if (other.references.length > 0) owners.add(workspace.ownerOf(other.path));
      }
    }
    owners.delete(workspace.root);
    return [...new Set([each, ...owners])].map((owner) => labelOf(each, owner, "files"));
  };

  const isBuilt = (run: TscRun): boolean =>
    build?.runs.some((one) => one.config === run.config && one.program === run.program) === true &&
    run.flags.every(
      (flag) => flag === "--noEmit" || build.runs.some((one) => one.flags.includes(flag)),
    );
  const hasFiles = (run: TscRun): boolean =>
    configsOf(context, run).some((one) => tsconfigs.filesOf(one).length > 0);
  const open = runs.filter((run) => !isBuilt(run) && (hasFiles(run) || run.config.isIncomplete));
  const targets: Target[] = [];
  const script = typecheckScript(context, each, open);
  const isCovered = (run: TscRun): boolean => script?.covers.includes(run.config) === true;
  if (script) {
    needs.addScript(script.name);
    const attrs = { script: script.name, deps: depsOf(open.filter(isCovered)) };
    targets.push({ macro: "package_script_test", name: "typecheck", attrs });
  }
  const plainFirst = (run: TscRun): number => Number(nameOf(run.config.path) !== "tsconfig.json");
  for (const run of open
    .filter((one) => !isCovered(one))
    .sort((a, b) => plainFirst(a) - plainFirst(b))) {
    const stem = nameOf(run.config.path)
      .replace(/^tsconfig\W?|\.?json$/g, "")
      .replace(/\W/g, "_");
    const names = [
      "typecheck",
      ...(stem ? [`typecheck_${stem}`] : []),
      `typecheck_${targets.length + 1}`,
    ];
    const name = names.find((one) => !targets.some((target) => target.name === one)) ?? "";
    targets.push({
      macro: "package_script_test",
      name,
      attrs: { command: commandOf(run), deps: depsOf([run]) },
    });
  }
  return { targets, needs };
}

/** Names each tsconfig.json that has files which no run of tsc checks. */
export function reportUncheckedTsconfigs(context: Context, runs: readonly TscRun[]): void {
  const { workspace, tsconfigs } = context;
  const run = new Set(runs.flatMap((one) => configsOf(context, one)));
  const checked = new Set([...run].flatMap((config) => tsconfigs.filesOf(config)));
  const bases = new Set([...run].flatMap((config) => config.bases));
  for (const { folder } of workspace.packages) {
    const config = tsconfigs.find(folder);
    if (!config || run.has(config) || (bases.has(config.path) && folder === "")) continue;
    const files = tsconfigs
      .withReferences(config, (path) => isWithin(path, folder))
      .flatMap((one) => tsconfigs.filesOf(one));
    const left = files.filter((file) => !checked.has(file));
    if (left.length === 0) continue;
    context.omissions.push({
      what: `the type check of ${config.path} (${left[0]}${left.length > 1 ? ` and ${left.length - 1} more` : ""})`,
      why: 'No script runs tsc on these files. Add a "typecheck" script to check them.',
    });
  }
}
