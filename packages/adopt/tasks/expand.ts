// Follows a script through the scripts that it only calls, down to those that do the work.
import { isPlainCall, plainCall, scriptNames, scriptOf, type Call, type Step } from "./calls.ts";
import {
  asksRegistry,
  isRelease,
  needsHistory,
  onlyInstalls,
  rewriteIn,
  watches,
  type Obstacle,
} from "./obstacles.ts";
import {
  BASE_NAME,
  kindOf,
  looksLikeCheck,
  obstacleInName,
  releases,
  type Kind,
} from "./purpose.ts";
import { isCall, type Sources, type Work } from "./task.ts";
import { turboPasses } from "./variables.ts";

/** How a script is asked for. It passes on to the scripts that this one only calls. */
export interface Demand {
  /** "name": only its name suggests it. "ci": CI runs it. "user": the user insists on it. */
  by: "name" | "ci" | "user";
  /** The names of the variables in the caller's environment. */
  variables?: readonly string[];
  /** Whether a step follows that fails if a checked-in file has changed. */
  isDiffed?: boolean;
  kind?: Kind | undefined;
  /** The scripts on the way here, the outermost first. */
  callers?: readonly Call[];
}

/** Work that becomes one task, unless it has an obstacle. */
export interface Leaf {
  work: Work;
  steps: Step[];
  /** It is undefined if nothing tells. The task is then a check. */
  kind: Kind | undefined;
  obstacle: Obstacle | undefined;
  variables: readonly string[];
  callers: readonly Call[];
  /** Whether it may write a build's outputs, and whether earlier work of the same script may have. */
  mayBuild: boolean;
  followsBuild: boolean;
}

/** The name that work goes by: that of its script, or of its program. */
export function nameOfWork(work: Work): string {
  return isCall(work) ? work.script : (work.words[0] ?? "");
}

export function isNamedLikeCheck(work: Work): boolean {
  if (isCall(work)) return looksLikeCheck(work.script, scriptOf(work.pkg, work.script) ?? "");
  return looksLikeCheck(work.words.slice(0, 2).join("-"), work.words.join(" "));
}

/** Commands that only read files and give a verdict, so that nothing later in a chain can depend on them. */
const PURE_CHECK =
  /^((eslint|oxlint|stylelint|knip|publint|vitest|jest|biome (check|ci|lint))( |$)|(prettier|oxfmt) (.* )?(--check|-c)( |$)|tsc (.* )?--noEmit( |$))/;

function isPureCheck({ words, calls, hasPattern }: Step): boolean {
  return calls.length === 0 && !hasPattern && !rewriteIn(words) && PURE_CHECK.test(words.join(" "));
}

/** Whether the commands of a script at the root can each have their own targets. */
function canSplitAtRoot({ scripts, turbo }: Sources, call: Call, steps: readonly Step[]): boolean {
  // An earlier command may prepare something for the later ones, unless its name says what it is.
  const isKnown = (step: Step): boolean =>
    step.fansOut || step.calls.every((inner) => kindOf(inner.script) ?? isNamedLikeCheck(inner));
  if (!steps.slice(0, -1).every(isKnown)) return false;
  if (steps.some(isPureCheck)) {
    const isWhole = kindOf(call.script) === "build" || turbo.task(call.pkg, call.script);
    return steps.length > 1 && !isWhole;
  }
  if (scripts.allSteps(steps).some((step) => step.fansOut)) return true;
  return steps.length > 1 && steps.every(isKnown) && !keepsTarget(turbo, call);
}

/** Other BUILD files may name these targets, and turbo.json may put a task before others. */
function keepsTarget(turbo: Sources["turbo"], { pkg, script }: Call): boolean {
  return /^(build|test|typecheck)$/.test(script) || turbo.task(pkg, script) !== undefined;
}

function canSplit(sources: Sources, call: Call, steps: readonly Step[]): boolean {
  const { pkg, script } = call;
  const isUnderstood = (step: Step): boolean =>
    step.isExact && (step.calls.length > 0 || (pkg.folder === "" && isPureCheck(step)));
  if (steps.length === 0 || !steps.every(isUnderstood)) return false;
  if (sources.settings.names("as_written", pkg, script) && steps.some(isPureCheck)) return false;
  if (pkg.folder === "" && canSplitAtRoot(sources, call, steps)) return true;
  const isOwnUsualScript = (inner: Call): boolean =>
    inner.pkg === pkg && BASE_NAME.test(inner.script) && isPlainCall(inner);
  return (
    !keepsTarget(sources.turbo, call) &&
    steps.every(({ calls }) => calls.length > 0 && calls.every(isOwnUsualScript))
  );
}

/** A command of a chain. If a script consists of just that command, both share one target. */
function workOfCommand({ scripts }: Sources, step: Step): Work {
  const isSame = (call: Call): boolean =>
    step.env.length === 0 &&
    scriptOf(call.pkg, call.script) === step.words.join(" ") &&
    scripts.stepsOf(call).length === 1;
  const calls = scriptNames(step.pkg).map((script) => plainCall(step.pkg, script));
  return calls.find(isSame) ?? step;
}

/** A script that only calls one other script has that script's purpose. */
function withAliased({ scripts }: Sources, steps: readonly Step[]): readonly Step[] {
  const [step] = steps;
  const [call] = step?.calls ?? [];
  const isAlias = call && steps.length === 1 && step?.calls.length === 1 && !step.fansOut;
  return isAlias ? [...steps, ...scripts.stepsOf(call)] : steps;
}

function rewriteOf(sources: Sources, work: Work, steps: readonly Step[]): Obstacle | undefined {
  const rewrite = rewriteIn(withAliased(sources, steps).flatMap(({ words }) => words));
  if (rewrite !== "fix" || !isCall(work) || rewriteIn(work.args)) return rewrite;
  // A usual script may fix as it goes. It runs in a copy, and its exit code is still a verdict.
  const mayFix = BASE_NAME.test(work.script) || (kindOf(work.script) ?? "check") !== "check";
  return mayFix ? undefined : rewrite;
}

/** What speaks against a script that nothing but its name asks for. */
function guessedObstacle(sources: Sources, call: Call, steps: Step[]): Obstacle | undefined {
  if (releases(call.script, sources.scripts.allSteps(steps))) return "release";
  return watches(withAliased(sources, steps)) ? "watch" : obstacleInName(call.script);
}

function obstacleOf(
  sources: Sources,
  work: Work,
  steps: Step[],
  demand: Demand,
): Obstacle | undefined {
  if (demand.by === "user") return undefined;
  const all = sources.scripts.allSteps(steps);
  if (all.some(isRelease)) return "release";
  if (all.some(needsHistory)) return "history";
  if (all.some(asksRegistry)) return "registry";
  if (sources.turbo.task(work.pkg, nameOfWork(work))?.isInteractive) return "persistent";
  if (onlyInstalls(steps)) return "install";
  return demand.isDiffed ? undefined : rewriteOf(sources, work, steps);
}

function mayBuild({ scripts }: Sources, work: Work, steps: Step[], kind?: Kind): boolean {
  const builds = ({ words, calls }: Step): boolean =>
    words.some((word) => /^(build|--build|-b)$/.test(word)) ||
    calls.some(({ script }) => kindOf(script) === "build");
  // We do not read the order of tasks that Nx and Lerna are given.
  if (isCall(work) && work.runner === "nx or lerna") return true;
  return (
    kind === "build" ||
    (kind === undefined && !isNamedLikeCheck(work)) ||
    scripts.allSteps(steps).some(builds)
  );
}

function kindOfWork(sources: Sources, work: Work, steps: Step[], demand: Demand): Kind | undefined {
  const own = kindOf(isCall(work) ? work.script : "", steps);
  const kind = own ?? (demand.kind === "check" ? undefined : demand.kind);
  if (!demand.isDiffed || (kind ?? "check") !== "check") return kind;
  // A formatter or a script of unknown purpose before `git diff` is there for what it writes.
  const rewrites = sources.scripts.allSteps(steps).some(({ words }) => rewriteIn(words));
  return rewrites || (!kind && !isNamedLikeCheck(work)) ? "build" : kind;
}

/** Marks the leaves that come after a build. One command starts its leaves in any order. */
export function inOrder(commands: readonly Leaf[][][]): Leaf[] {
  let isBuilt = false;
  return commands.flatMap((started) => {
    const leaves = started.flat();
    const builds = leaves.some((leaf) => leaf.mayBuild);
    const followsBuild = isBuilt || (builds && started.length > 1);
    isBuilt ||= builds;
    return followsBuild ? leaves.map((leaf) => ({ ...leaf, followsBuild })) : leaves;
  });
}

/** The leaf that runs some work as it is written. */
export function leafOf(sources: Sources, work: Work, demand: Demand): Leaf {
  const { scripts, settings } = sources;
  const steps = isCall(work) ? scripts.stepsOf(work) : [{ ...work, isExact: true }];
  const kind = kindOfWork(sources, work, steps, demand);
  const guessed =
    demand.by === "name" && isCall(work) ? guessedObstacle(sources, work, steps) : undefined;
  const passes = (name: string): boolean =>
    !isCall(work) ||
    work.runner !== "turbo strict" ||
    turboPasses(sources.turbo, work.pkg, work.script, name);
  return {
    work,
    steps,
    kind,
    obstacle: settings.names("skip_scripts", work.pkg, nameOfWork(work))
      ? "skipped"
      : (guessed ?? obstacleOf(sources, work, steps, demand)),
    variables: (demand.variables ?? []).filter(passes),
    callers: demand.callers ?? [],
    mayBuild: mayBuild(sources, work, steps, kind),
    followsBuild: false,
  };
}

export function expand(sources: Sources, work: Work, demand: Demand): Leaf[] {
  const leaf = leafOf(sources, work, demand);
  const { steps, callers, obstacle } = leaf;
  if (!isCall(work) || obstacle === "skipped" || (obstacle && demand.by === "name")) return [leaf];
  const isCircular = callers.some(({ pkg, script }) => pkg === work.pkg && script === work.script);
  if (isCircular || !canSplit(sources, work, steps)) return [leaf];
  const inner: Demand = {
    ...demand,
    by: demand.by === "name" ? "name" : "ci",
    variables: leaf.variables,
    kind: kindOf(work.script, steps) ?? demand.kind,
    callers: [...callers, work],
  };
  // pnpm skips the script that started it, as where the root and a package have the same name.
  const isSelfCall = ({ calls }: Step, { pkg, script }: Call): boolean =>
    calls.length > 1 && pkg === work.pkg && script === work.script;
  const commands = steps.map((step) =>
    step.calls.length > 0
      ? step.calls
          .filter((call) => !isSelfCall(step, call))
          .map((call) => expand(sources, call, inner))
      : [expand(sources, workOfCommand(sources, step), { ...inner, kind: undefined })],
  );
  return inOrder(commands);
}
