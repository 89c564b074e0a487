// Gives each package a vitest_test that runs its share of what the workspace's own vitest runs.
import picomatch from "picomatch";
import { folderOf, isCode, isWithin, joinPath, relativeTo } from "../workspace/paths.ts";
import { scriptsOf, splitArguments, type Call } from "../workspace/scripts.ts";
import { readVitestConfig, type VitestConfigFacts } from "../workspace/vitest-config.ts";
import type { Package } from "../workspace/workspace.ts";
import { describe, type Context } from "./context.ts";
import { hasOldVitest, usesOtherRunner } from "./other-runners.ts";

/** How the workspace runs vitest in one folder. */
export interface VitestRun {
  cwd: string;
  config: string | undefined;
  facts: VitestConfigFacts | undefined;
  args: string[];
  env: Map<string, string>;
  /** Whether it has coverage thresholds, which hold for all of its tests together. */
  isIndivisible: boolean;
  /** Whether it runs the type checker too. */
  checksTypes: boolean;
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

/** The calls of vitest in each script that may be the package's main test script, the likeliest first. */
function vitestScripts(each: Package): [name: string, calls: Call[]][] {
  const scripts = scriptsOf(each);
  const names = [...scripts.keys()].filter((name) => /test|unit|coverage|^ci$/.test(name));
  const rank = (name: string): number =>
    (["test", "test:unit", "test:run", "test:ci"].indexOf(name) + 5) % 5;
  return names
    .filter((name) => !/e2e|browser|bench/.test(name))
    .sort((a, b) => rank(a) - rank(b))
    .map((name): [string, Call[]] => [name, (scripts.get(name) ?? []).filter(runsTests)])
    .filter(([, calls]) => calls.length > 0);
}

function runsTests({ program, args }: Call): boolean {
  return program === "vitest" && args[0] !== "bench";
}

/** The calls of vitest that the package's main test script makes. */
function vitestCalls(each: Package): Call[] {
  return vitestScripts(each)[0]?.[1] ?? [];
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
    checksTypes:
      [...options.keys()].some((name) => name.startsWith("--typecheck")) ||
      facts?.checksTypes === true,
    mayRun: (file) =>
      isWithin(file, scope) &&
      (filters.length === 0 || filters.some((word) => file.includes(joinPath(word)))),
  };
}

/** The package's own config, which the run's config may have among its projects. */
function projectFacts(
  context: Context,
  each: Package,
  run: VitestRun,
): VitestConfigFacts | undefined {
  const local = configIn(context, each.folder);
  if (local === undefined || local === run.config) return undefined;
  return readVitestConfig(context.workspace, context.references, local);
}

/** Whether a run gives the package's files to the type checker too. */
export function checksTypes(context: Context, each: Package, run: VitestRun): boolean {
  return run.checksTypes || projectFacts(context, each, run)?.checksTypes === true;
}

/** The files of a package that are named like tests, or that a pattern in one of the configs matches. */
export function testFiles(context: Context, each: Package, run: VitestRun): string[] {
  const patterns = [
    ...(run.facts?.includes ?? []),
    ...(projectFacts(context, each, run)?.includes ?? []),
  ].filter((pattern) => /^[^!]/.test(pattern));
  const matches = picomatch(
    patterns.map((one) => `**/${one.replace(/^(\.\.?\/)+/, "")}`),
    { dot: true },
  );
  const typechecks = checksTypes(context, each, run);
  const isTest = (file: string): boolean =>
    NAMED_LIKE_A_TEST.test(file) ||
    matches(file) ||
    (typechecks && /\.(test|spec)-d\.[cm]?tsx?$/.test(file));
  return each.files.filter(
    (file) => isCode(file) && !file.includes("node_modules/") && run.mayRun(file) && isTest(file),
  );
}

/**
 * The run of vitest that covers each package's tests, where there is one. A test script may call
 * vitest several times, so the list has a map for the first calls, one for the second, and so on.
 */
export function findVitestRuns(context: Context): Map<Package, VitestRun>[] {
  const count = Math.max(1, ...context.workspace.packages.map((each) => vitestCalls(each).length));
  return Array.from({ length: count }, (_, index) => runsOfCalls(context, index));
}

function runsOfCalls(context: Context, index: number): Map<Package, VitestRun> {
  const { root, packages } = context.workspace;
  const vitestCall = (each: Package): Call | undefined => vitestCalls(each)[index];
  // Only the first run is assumed where no script makes it.
  const mayAssume = (each: Package): boolean =>
    index === 0 && context.workspace.versionOf("vitest", each) !== undefined;
  const rootCall = vitestCall(root);
  const ownCall = (each: Package): Call | undefined =>
    vitestCall(each) ?? (rootCall?.everywhere ? rootCall : undefined);
  const isConfigured =
    configIn(context, "") !== undefined ||
    root.files.some((file) => /^vitest\.workspace\./.test(file));
  const runsAtRoot = rootCall
    ? !rootCall.everywhere
    : mayAssume(root) && (isConfigured || !packages.some(vitestCall));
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
      mayAssume(each) &&
      (!atRoot || configIn(context, each.folder) !== undefined);
    const usesOther = !rootCall && !call && usesOtherRunner(context, each);
    const run = (call && !takesProjects) || standsAlone ? runIn(context, each, call) : atRoot;
    if (!run || usesOther || hasOldVitest(context, each)) continue;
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

/** Names the further test scripts that run vitest with a config which none of `runs` reads. */
export function reportOtherTestScripts(context: Context, runs: readonly VitestRun[]): void {
  const { workspace, references, omissions } = context;
  const configs = [...new Set(runs.flatMap(({ config }) => config ?? []))];
  const read = new Set([
    ...configs,
    ...configs.flatMap((one) => references.of(one).map(({ path }) => path)),
  ]);
  for (const each of workspace.packages) {
    for (const [name, calls] of vitestScripts(each).slice(1)) {
      const others = calls
        .filter(({ args }) => args.some((arg) => /^(-c|--config)(=|$)/.test(arg)))
        .flatMap((call) => runIn(context, each, call).config ?? [])
        .filter((config) => !read.has(config));
      if (others.length === 0) continue;
      omissions.push({
        what: `the script ${name} of ${describe(each)}, which runs ${others.join(" and ")}`,
        why: "Only the main test script becomes targets. Call this one from it, or write a vitest_test.",
      });
    }
  }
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
