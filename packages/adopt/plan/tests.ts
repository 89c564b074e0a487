// Gives each package a vitest_test that runs its share of what the workspace's own vitest runs.
import picomatch from "picomatch";
import type { Target } from "../starlark/target.ts";
import { folderOf, isCode, isWithin, joinPath, relativeTo } from "../workspace/paths.ts";
import { scriptsOf, splitArguments, TASK_RUNNERS, type Call } from "../workspace/scripts.ts";
import { readVitestConfig, type VitestConfigFacts } from "../workspace/vitest-config.ts";
import type { Package } from "../workspace/workspace.ts";
import { describe, type Context } from "./context.ts";

/** How the workspace runs vitest in one folder. */
export interface VitestRun {
  cwd: string;
  config: string | undefined;
  facts: VitestConfigFacts | undefined;
  args: string[];
  env: Map<string, string>;
  /** Whether it has coverage thresholds, which hold for all of its tests together. */
  isIndivisible: boolean;
  /** Whether a file may be one of its tests. The config has the last word, when the test runs. */
  mayRun: (file: string) => boolean;
}

const CONFIGS = ["vitest", "vite"].flatMap((tool) =>
  ["ts", "mts", "cts", "js", "mjs", "cjs"].map((ending) => `${tool}.config.${ending}`),
);
const VALUED =
  /^(-[crt]|--(config|root|dir|project|environment|mode|pool|reporter|exclude|(test|hook)Timeout|outputFile|maxWorkers|retry|shard|bail))$/;
/** Options that are about the terminal, or that Bazel decides. */
const DROPPED =
  /^(-[cruw]|--(no-)?(config|root|run|watch|ui|open|color|silent|update|reporter|outputFile|coverage|passWithNoTests|m(ax|in)Workers|shard|clearScreen)\b.*)$/;
const NAMED_LIKE_A_TEST = /\.(test|spec)\.[cm]?[jt]sx?$/;

function configIn({ workspace }: Context, folder: string): string | undefined {
  return CONFIGS.map((name) => joinPath(folder, name)).find((path) => workspace.files.has(path));
}

function vitestCall(each: Package): Call | undefined {
  const scripts = scriptsOf(each);
  const names = [...scripts.keys()].filter((name) => /test|unit|coverage|^ci$/.test(name));
  const rank = (name: string): number =>
    (["test", "test:unit", "test:run", "test:ci"].indexOf(name) + 5) % 5;
  return names
    .filter((name) => !/e2e|browser|bench/.test(name))
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((name) => scripts.get(name) ?? [])
    .find(({ program, args }) => program === "vitest" && args[0] !== "bench");
}

function runIn(context: Context, each: Package, call: Call | undefined): VitestRun {
  const { workspace, references } = context;
  const { options, operands } = splitArguments(call?.args ?? [], VALUED);
  const filters = operands.filter((word, index) => index > 0 || !/^(run|watch|dev)$/.test(word));
  const start = call && !call.everywhere ? call.cwd : each.folder;
  const cwd = joinPath(start, options.get("--root") ?? options.get("-r") ?? "");
  const named = options.get("--config") ?? options.get("-c");
  const nearest = (folder: string): string | undefined =>
    configIn(context, folder) ?? (folder === "" ? undefined : nearest(folderOf(folder)));
  const config = named === undefined ? nearest(cwd) : joinPath(cwd, named);
  const facts = config === undefined ? undefined : readVitestConfig(workspace, references, config);
  const coverage =
    facts?.hasThresholds === true && (facts.enablesCoverage || options.has("--coverage"));
  const scope = joinPath(cwd, options.get("--dir") ?? "");
  return {
    cwd,
    config,
    facts,
    args: [
      ...[...options].flatMap(([name, value]) =>
        DROPPED.test(name) ? [] : value ? `${name}=${value}` : name,
      ),
      ...(coverage && options.has("--coverage") ? ["--coverage"] : []),
    ],
    env: new Map(Object.entries(call?.env ?? {}).filter(([, value]) => !value.includes("$"))),
    isIndivisible: coverage,
    mayRun: (file) =>
      isWithin(file, scope) &&
      (filters.length === 0 || filters.some((word) => file.includes(joinPath(word)))),
  };
}

/** The files of a package that are named like tests, or that a pattern in one of the configs matches. */
export function testFiles(context: Context, each: Package, run: VitestRun): string[] {
  const { workspace, references } = context;
  const local = configIn(context, each.folder);
  const isProject = local !== undefined && local !== run.config;
  const patterns = [
    ...(run.facts?.includes ?? []),
    ...(isProject ? readVitestConfig(workspace, references, local).includes : []),
  ].filter((pattern) => /^[^!]/.test(pattern));
  const matches = picomatch(
    patterns.map((one) => `**/${one.replace(/^(\.\.?\/)+/, "")}`),
    { dot: true },
  );
  const typechecks =
    run.args.some((arg) => arg.startsWith("--typecheck")) || run.facts?.checksTypes;
  const isTest = (file: string): boolean =>
    NAMED_LIKE_A_TEST.test(file) ||
    matches(file) ||
    (!!typechecks && /\.(test|spec)-d\.[cm]?tsx?$/.test(file));
  return each.files.filter(
    (file) => isCode(file) && !file.includes("node_modules/") && run.mayRun(file) && isTest(file),
  );
}

/** The run of vitest that covers each package's tests, where there is one. */
export function findVitestRuns(context: Context): Map<Package, VitestRun> {
  const { root, packages } = context.workspace;
  const hasVitest = (each: Package): boolean =>
    context.workspace.versionOf("vitest", each) !== undefined;
  const rootCall = vitestCall(root);
  const ownCall = (each: Package): Call | undefined =>
    vitestCall(each) ?? (rootCall?.everywhere ? rootCall : undefined);
  const isConfigured =
    configIn(context, "") !== undefined ||
    root.files.some((file) => /^vitest\.workspace\./.test(file));
  const runsAtRoot = rootCall
    ? !rootCall.everywhere
    : hasVitest(root) && (isConfigured || !packages.some(vitestCall));
  const atRoot = runsAtRoot ? runIn(context, root, rootCall) : undefined;
  const takesProjects =
    rootCall &&
    (atRoot?.facts?.hasProjects || root.files.some((file) => /^vitest\.workspace\./.test(file)));

  const runs = new Map<Package, VitestRun>();
  for (const each of packages) {
    const call = each === root ? undefined : ownCall(each);
    // With no script to say otherwise, a package with a config of its own is tested from its folder.
    const standsAlone =
      each !== root &&
      !rootCall &&
      !atRoot?.facts?.hasProjects &&
      hasVitest(each) &&
      (!atRoot || configIn(context, each.folder) !== undefined);
    const usesOther = !rootCall && !call && usesOtherRunner(each);
    const run = (call && !takesProjects) || standsAlone ? runIn(context, each, call) : atRoot;
    if (!run || usesOther) continue;
    if (!run.facts?.usesBrowser || run.facts.hasProjects) runs.set(each, run);
    else if (testFiles(context, each, run).length > 0) {
      context.omissions.push({
        what: `the tests of ${describe(each)}`,
        why: `${run.config} runs them in a browser, which no target provides.`,
      });
    }
  }
  return runs;
}

const OTHER_RUNNERS = /^(jest|mocha|ava|uvu|tap|tape|jasmine|c8|nyc|node|tsx|bun|borp|tstyche)$/;
const BROWSER_RUNNERS = /^(playwright|cypress|karma|wdio|web-test-runner|wtr)$/;

export function usesOtherRunner(each: Package): boolean {
  return (
    scriptsOf(each)
      .get("test")
      ?.some(({ program }) => OTHER_RUNNERS.test(program)) === true
  );
}

/** A test for a `test` script that uses another runner than vitest. */
export function planTestScript(
  context: Context,
  each: Package,
  hasVitestTarget: boolean,
): Target[] {
  const { packages, root } = context.workspace;
  const calls = scriptsOf(each).get("test") ?? [];
  const runs = (pattern: RegExp): boolean => calls.some(({ program }) => pattern.test(program));
  const leaveOut = (why: string): [] => {
    context.omissions.push({ what: `the test script of ${describe(each)}`, why });
    return [];
  };
  if (runs(BROWSER_RUNNERS)) return leaveOut("It needs a browser, which no target provides.");
  if (!usesOtherRunner(each) || runs(/^vitest$/)) return [];
  if (runs(TASK_RUNNERS)) return leaveOut("It also runs the scripts of other packages.");
  const covered = each === root ? packages : [each];
  const deps = covered.map((one) => (one === each ? ":files" : `//${one.folder}:files`));
  return [
    {
      macro: "package_script_test",
      name: hasVitestTarget ? "test_script" : "test",
      attrs: { script: "test", deps },
    },
  ];
}

/** Names the test files that no target runs. */
export function reportUnrunTests(context: Context, each: Package, run: readonly string[]): void {
  const running = new Set(run);
  const left = each.files.filter((file) => NAMED_LIKE_A_TEST.test(file) && !running.has(file));
  if (left.length === 0) return;
  context.omissions.push({
    what:
      left.length === 1
        ? (left[0] ?? "")
        : `${left.length} test files in ${describe(each)}, such as ${relativeTo(each.folder, left[0] ?? "")}`,
    why: "The workspace's test script does not give them to vitest.",
  });
}
