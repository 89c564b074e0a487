import type { Target } from "../starlark/target.ts";
import { folderOf, relativeTo } from "../workspace/paths.ts";
import type { Package } from "../workspace/workspace.ts";
import { PUBLIC, UNCHECKED } from "./attributes.ts";
import { labelOf, listIn, type Context } from "./context.ts";
import { globOf } from "./globs.ts";
import { usersOfHostPrograms, withHostPrograms } from "./host-programs.ts";
import { Needs } from "./needs.ts";
import {
  findVitestRuns,
  planTestScript,
  reportUnrunTests,
  testFiles,
  usesOtherRunner,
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

/** `outputs` gives what each package's build writes. */
export function planTests(context: Context, outputs: (each: Package) => string[]): Tests {
  const { workspace } = context;
  const runs = findVitestRuns(context);
  const { targets, needs }: Tests = { targets: new Map(), needs: new Map() };
  const sharedConfigs = new Map<string, string>();
  const rootRunsOther = usesOtherRunner(workspace.root);
  const gathered: Package[] = [];
  const add = (each: Package, ...more: Target[]): void => void listIn(targets, each).push(...more);

  // The root comes last, because it may gather the tests of the others.
  for (const each of workspace.packages.toReversed()) {
    const run = runs.get(each);
    const files = run ? testFiles(context, each, run) : [];
    const srcs = globOf(each, files, { by: "suffix", outputs: outputs(each) });
    const isGathered =
      run?.isIndivisible && run === runs.get(workspace.root) && each !== workspace.root;
    const members = each === workspace.root ? gathered : [];
    const hasTarget = run !== undefined && !isGathered && files.length + members.length > 0;
    if (isGathered) {
      gathered.push(each);
      add(each, {
        macro: "filegroup",
        name: "tests",
        attrs: { srcs: files.length > 0 ? srcs : undefined, ...PUBLIC },
      });
    } else if (hasTarget) {
      const labels = members.map((one) => labelOf(each, one, "tests"));
      const attrs = {
        srcs: files.length > 0 ? { ...srcs, labels } : labels,
        deps: [each, ...members].map((one) => labelOf(each, one, "files")),
        timeout: files.length + members.length > MANY_FILES ? "long" : undefined,
        ...runAttributes(context, each, run, sharedConfigs),
      };
      add(each, { macro: "vitest_test", name: "test", attrs });
      listIn(needs, each).push(needsOf(context, each, run));
    }
    const scripts = planTestScript(context, each, hasTarget);
    add(each, ...scripts);
    if (scripts.length > 0) listIn(needs, each).push(new Needs(context, each).addScript("test"));
    if (scripts.length === 0 && !rootRunsOther) reportUnrunTests(context, each, files);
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
