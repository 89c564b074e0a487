import type { Target } from "../starlark/target.ts";
import { folderOf, relativeTo } from "../workspace/paths.ts";
import type { Package } from "../workspace/workspace.ts";
import { PUBLIC, UNCHECKED } from "./attributes.ts";
import { labelOf, listIn, type Context } from "./context.ts";
import { globOf } from "./globs.ts";
import { usersOfHostPrograms, withHostPrograms } from "./host-programs.ts";
import { Needs } from "./needs.ts";
import { planTestScript, usesOtherRunner } from "./other-runners.ts";
import {
  checksTypes,
  findVitestRuns,
  reportOtherTestScripts,
  reportUnrunTests,
  testFiles,
  type VitestRun,
} from "./tests.ts";

/** Bazel's default allows a test five minutes, on one core. */
const MANY_FILES = 10;

export interface Tests {
  targets: Map<Package, Target[]>;
  /** What each package's tests need besides the package's files. */
  needs: Map<Package, Needs[]>;
}

/** What the config and Vite read. Vite loads the nearest tsconfig.json with all that it refers to. */
function needsOf(context: Context, each: Package, { config }: VitestRun): Needs {
  const needs = new Needs(context, each).addFiles(config === undefined ? [] : [config]);
  const tsconfig = context.tsconfigs.find(each.folder) ?? context.tsconfigs.find("");
  return tsconfig ? needs.addTsconfig(tsconfig) : needs;
}

function runAttributes(
  context: Context,
  each: Package,
  run: VitestRun,
  configs: Map<string, string>,
): Target["attrs"] {
  let config: string | false = false;
  if (run.config !== undefined) {
    const owner = context.workspace.ownerOf(run.config);
    const path = relativeTo(owner.folder, run.config);
    const name = path.replace(/\.\w+$/, "").replace(/\W/g, "_");
    if (owner !== each) configs.set(run.config, name);
    config = owner === each ? path : labelOf(each, owner, name);
  }
  return {
    config,
    chdir: run.cwd || ".",
    discover: true,
    args: run.args,
    env: run.env,
    ...UNCHECKED,
  };
}

/** What the targets of all runs add up to. */
interface Planned extends Tests {
  /** The name of the library that offers each config to other packages. */
  sharedConfigs: Map<string, string>;
  /** The test files of each package that some target has. */
  testFiles: Map<Package, string[]>;
}

/** Adds the targets of one run for each package, whose names end in `suffix`. */
function planRuns(
  context: Context,
  runs: ReadonlyMap<Package, VitestRun>,
  suffix: string,
  outputs: (each: Package) => string[],
  planned: Planned,
): void {
  const { packages, root } = context.workspace;
  const gathered: Package[] = [];
  // The root comes last, because it may gather the tests of the others.
  for (const each of packages.toReversed()) {
    const run = runs.get(each);
    if (!run) continue;
    const files = testFiles(context, each, run);
    listIn(planned.testFiles, each).push(...files);
    const srcs = globOf(each, files, { by: "suffix", outputs: outputs(each) });
    const members = each === root ? gathered : [];
    if (run.isIndivisible && run === runs.get(root) && each !== root) {
      gathered.push(each);
      const attrs = { srcs: files.length > 0 ? srcs : undefined, ...PUBLIC };
      listIn(planned.targets, each).push({ macro: "filegroup", name: `tests${suffix}`, attrs });
    } else if (files.length + members.length > 0) {
      const labels = members.map((one) => labelOf(each, one, `tests${suffix}`));
      const attrs = {
        srcs: files.length > 0 ? { ...srcs, labels } : labels,
        deps: [each, ...members].map((one) => labelOf(each, one, "files")),
        include_types:
          [each, ...members].some((one) => checksTypes(context, one, run)) || undefined,
        timeout: files.length + members.length > MANY_FILES ? "long" : undefined,
        ...runAttributes(context, each, run, planned.sharedConfigs),
      };
      listIn(planned.targets, each).push({ macro: "vitest_test", name: `test${suffix}`, attrs });
      listIn(planned.needs, each).push(needsOf(context, each, run));
    }
  }
}

/** `outputs` gives what each package's build writes. */
export function planTests(context: Context, outputs: (each: Package) => string[]): Tests {
  const { workspace } = context;
  const planned: Planned = {
    targets: new Map(),
    needs: new Map(),
    sharedConfigs: new Map(),
    testFiles: new Map(),
  };
  const { targets, needs, sharedConfigs } = planned;
  const add = (each: Package, ...more: Target[]): void => void listIn(targets, each).push(...more);

  const allRuns = findVitestRuns(context);
  for (const [index, runs] of allRuns.entries()) {
    planRuns(context, runs, index === 0 ? "" : `_${index + 1}`, outputs, planned);
  }
  reportOtherTestScripts(
    context,
    allRuns.flatMap((runs) => [...runs.values()]),
  );
  const rootRunsOther = usesOtherRunner(context, workspace.root);
  for (const each of workspace.packages.toReversed()) {
    const hasTarget = listIn(targets, each).some(({ name }) => name === "test");
    const scripts = planTestScript(context, each, hasTarget);
    add(each, ...scripts);
    if (scripts.length > 0) listIn(needs, each).push(new Needs(context, each).addScript("test"));
    else if (!rootRunsOther) reportUnrunTests(context, each, listIn(planned.testFiles, each));
  }
  for (const [path, name] of sharedConfigs) {
    const owner = workspace.ownerOf(folderOf(path));
    add(owner, {
      macro: "js_library",
      name,
      attrs: { srcs: [relativeTo(owner.folder, path)], ...UNCHECKED, ...PUBLIC },
    });
  }
  for (const each of usersOfHostPrograms(workspace)) {
    for (const target of listIn(targets, each).filter(({ macro }) => macro.endsWith("_test"))) {
      target.attrs = withHostPrograms(target.attrs);
    }
  }
  return { targets, needs };
}
