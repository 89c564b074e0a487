// Reads what CI runs, and puts each of its steps into one of three groups.
import { unique } from "../lists.ts";
import { isPlainCall, plainCall, scriptNames, type Call, type Step } from "./calls.ts";
import { expand, inOrder, isNamedLikeCheck, leafOf, nameOfWork, type Leaf } from "./expand.ts";
import { generatesFiles, isRelease, needsHistory, OBSTACLES } from "./obstacles.ts";
import { INSTALL_HOOK, kindOf, obstacleInName, releases } from "./purpose.ts";
import { partsOf, type Part } from "./step-parts.ts";
import { isCall, keyOf, scriptId, type Sources, type Task, type Work } from "./task.ts";
import { isInheritable } from "./variables.ts";
import { COMPUTED, readWorkflows, SECRET, type Job, type WorkflowStep } from "./workflows.ts";

/** A script or a tool that CI starts directly, with what the rest of its job says about it. */
export interface CiRun {
  work: Work;
  variables: string[];
  /** Whether nothing has been built when it starts. */
  isBeforeBuilds: boolean;
  /** Whether a later step fails if it changes a checked-in file. */
  isDiffed: boolean;
  /** Whether it is a generator that no other task follows. */
  isStandalone: boolean;
}

/** A step, before it is known which tasks there are. */
interface ReadStep {
  /** Such as `ci.yml: e2e: docker compose up -d`. */
  line: string;
  isSetup: boolean;
  /** The work that needs a target, each with the reason that it may have none. */
  needs: { key: string; why: string | undefined }[];
  /** Why no target can cover it. */
  gap: string | undefined;
}

export type AccountedStep = { line: string } & (
  { group: "covered"; tasks: Task[] } | { group: "setup" } | { group: "not covered"; why: string }
);

export interface Ci {
  runs: CiRun[];
  steps: ReadStep[];
  /** The variables that any workflow fills from a secret. */
  secrets: string[];
  /** Whether the workflows show which scripts matter: they run a check, and do not leave that to Bazel. */
  isComplete: boolean;
  /** The workflows that run for neither pull requests nor pushes. */
  otherWorkflows: string[];
}

const GAPS = {
  action: "It is an action or a workflow that we cannot run.",
  command:
    "It is not a plain call of a script or an installed tool. If Bazel should run it, make it a script, and call that.",
  optional: "Its failure does not fail the job, or it runs only after a failure.",
  noCheck:
    "Its job does not only check pull requests, so it may be part of a release or of an automatic fix.",
  afterUnknown: "It may need what an earlier step without a target has prepared.",
  secret: "It gets a secret, and may use that to publish something.",
  diff: "It checks for changed files, and not every step before it has a target that writes them.",
  surroundings:
    "The targets run on one machine and one version of Node, and start no service or container.",
  noCheckout: "Its job does not check out this repository, so it runs in another project.",
  unread: "We cannot read this file.",
};

type WorkPart = Extract<Part, { variables: string[] }>;

/** Whether the name of a script or a tool says that it checks, builds or generates. */
function hasKnownPurpose(work: Work, steps: readonly Step[]): boolean {
  const kind = kindOf(isCall(work) ? work.script : "", steps);
  return (kind !== undefined || isNamedLikeCheck(work)) && !obstacleInName(nameOfWork(work));
}

function gapOfUnknown({ steps }: Extract<Part, { type: "unknown" }>, step: WorkflowStep): string {
  if (step.action !== undefined) return GAPS.action;
  if (steps.some(isRelease)) return OBSTACLES.release;
  return steps.some(needsHistory) ? OBSTACLES.history : GAPS.command;
}

function describeObstacle({ work, obstacle, callers }: Leaf): string | undefined {
  const what = callers.length > 0 ? `${scriptId(work.pkg, nameOfWork(work))} has no target. ` : "";
  return obstacle && `${what}${OBSTACLES[obstacle]}`;
}

/** Goes through the parts of one job in order, and keeps track of what the checkout contains. */
class JobReader {
  readonly runs: CiRun[] = [];
  runsCheck = false;
  readonly #sources: Sources;
  readonly #hasPullRequestJobs: boolean;
  /** Whether a build may have run. */
  #isBuilt: boolean;
  /** Whether a command without a target has run, or a target that writes files. */
  #hasUnknownWriter = false;
  #hasWriter = false;
  /** Whether any step without a target has run. */
  #followsUnknown = false;
  /** The runs of generators that nothing has followed yet. */
  #lastGenerators: CiRun[] = [];

  constructor(sources: Sources, isBuilt: boolean, hasPullRequestJobs: boolean) {
    this.#hasPullRequestJobs = hasPullRequestJobs;
    this.#sources = sources;
    this.#isBuilt = isBuilt;
  }

  read(job: Job, isInWorkspace: boolean): ReadStep[] {
    const steps = job.steps.map((step) => ({ step, parts: partsOf(this.#sources, step) }));
    const diffs = steps
      .flatMap(({ step, parts }) => (step.isOptional ? [] : parts))
      .map(({ type }) => type === "diff");
    return steps.map(({ step, parts }) => {
      const line = `${job.workflow}: ${job.name}: ${step.text}`;
      const isSetup = parts.every(({ type }) => type === "setup");
      const read: ReadStep = { line, isSetup, needs: [], gap: undefined };
      this.#isBuilt ||= job.hasNeeds && step.action?.startsWith("actions/cache") === true;
      if (!isInWorkspace && !isSetup && step.action === undefined)
        return { ...read, gap: GAPS.noCheckout };
      if (step.isOptional && !isSetup) {
        this.#isBuilt = true;
        return { ...read, gap: GAPS.optional };
      }
      for (const part of step.isOptional ? [] : parts) {
        diffs.shift();
        const gap = this.#add(part, step, diffs.includes(true), read.needs);
        read.gap ??= gap;
      }
      read.isSetup ||=
        read.needs.length === 0 &&
        parts.every(({ type }) => type === "setup" || type === "scripts");
      return read;
    });
  }

  /** Returns the reason why no target can cover the part, if there is one. */
  #add(
    part: Part,
    step: WorkflowStep,
    isDiffed: boolean,
    needs: ReadStep["needs"],
  ): string | undefined {
    if (part.type === "diff") {
      // The checkout now equals the commit, so later tasks need nothing from the generators.
      this.#lastGenerators = [];
      return this.#hasWriter && !this.#hasUnknownWriter ? undefined : GAPS.diff;
    }
    if (!("variables" in part)) return undefined;
    if (part.type === "unknown") {
      this.#isBuilt = this.#followsUnknown = true;
      this.#hasUnknownWriter ||= step.action === undefined;
    }
    const { variables } = part;
    const started = (part.type === "tool" ? [part.step] : part.calls).map((work) => ({
      work,
      doubt: this.#doubtAbout(work, part, step),
      // A script that installs something, such as a browser, sets up the machine.
      leaves: expand(this.#sources, work, { by: "ci", variables, isDiffed }).filter(
        ({ obstacle }) => obstacle !== "install",
      ),
    }));
    const all = inOrder([started.map(({ leaves }) => leaves)]);
    if (started.some(({ doubt }) => !doubt) && all.some(({ kind }) => kind !== "generator"))
      for (const run of this.#lastGenerators.splice(0)) run.isStandalone = false;
    for (const { work, doubt, leaves } of started) {
      const ordered = all.splice(0, leaves.length);
      needs.push(
        ...leaves.map((leaf) => ({ key: keyOf(leaf.work), why: describeObstacle(leaf) ?? doubt })),
      );
      const accepted = doubt ? [] : ordered.filter(({ obstacle }) => !obstacle);
      this.#hasUnknownWriter ||= accepted.length < leaves.length;
      if (accepted.length > 0) this.#addRun(work, accepted, isDiffed);
    }
    this.#isBuilt ||= started.some(({ leaves }) => leaves.some((leaf) => leaf.mayBuild));
    return part.type === "unknown" ? gapOfUnknown(part, step) : undefined;
  }

  /** Why work that has no obstacle of its own gets no target from this step. */
  #doubtAbout(work: Work, part: WorkPart, step: WorkflowStep): string | undefined {
    const { scripts } = this.#sources;
    const steps = isCall(work) ? scripts.stepsOf(work) : [work];
    const hasSecret = part.secrets.length > 0;
    const isKnown = hasKnownPurpose(work, steps);
    const mayRelease = (): boolean => releases(nameOfWork(work), scripts.allSteps(steps));
    if (part.type === "unknown" || !step.isForPullRequests) {
      if (mayRelease()) return OBSTACLES.release;
      // A release often builds with arguments or variables of its own, which `//...` has no use for.
      const isOwnWay =
        hasSecret || (this.#hasPullRequestJobs && !(isCall(work) && isPlainCall(work)));
      return isKnown && (step.isForPullRequests || !isOwnWay) ? undefined : GAPS.noCheck;
    }
    const isUnknownTool = !isKnown && !isCall(work);
    if (hasSecret && (isUnknownTool || mayRelease())) return GAPS.secret;
    return isUnknownTool && this.#followsUnknown ? GAPS.afterUnknown : undefined;
  }

  #addRun(work: Work, leaves: readonly Leaf[], isDiffed: boolean): void {
    const checks = leaves.filter(({ kind = "check" }) => kind === "check");
    const writes = checks.length < leaves.length;
    const run = {
      work,
      variables: unique(...leaves.map(({ variables }) => variables)),
      isBeforeBuilds: !this.#isBuilt && checks.some((leaf) => !leaf.followsBuild && !leaf.mayBuild),
      isDiffed: isDiffed && writes,
      isStandalone: leaves.every(({ kind }) => kind === "generator"),
    };
    if (run.isStandalone) this.#lastGenerators.push(run);
    this.#hasWriter ||= writes;
    this.runsCheck ||= checks.length > 0;
    this.runs.push(run);
  }
}

/** Whether a `prepare` or `postinstall` script may write the outputs of a build. */
function hookMayBuild(sources: Sources, hook: Call): boolean {
  const steps = sources.scripts.stepsOf(hook).filter((step) => generatesFiles([step], true));
  const mayBuild = (work: Work): boolean => leafOf(sources, work, { by: "ci" }).mayBuild;
  // In a package, the script becomes a generator target. Checks already see what that writes.
  if (hook.pkg !== sources.workspace.root) return steps.length > 0 && mayBuild(hook);
  // At the root, the script may get no target, so each command is judged like a step of a workflow.
  return steps.some((step) => (step.calls.length > 0 ? step.calls.some(mayBuild) : mayBuild(step)));
}

/** Whether no check can tell if it runs before the builds: there are none, or installing may already build. */
function isAlwaysBuilt(sources: Sources): boolean {
  const calls = sources.workspace.packages.flatMap((pkg) =>
    scriptNames(pkg).map((name) => plainCall(pkg, name)),
  );
  return (
    !calls.some(({ script }) => kindOf(script) === "build") ||
    calls.some((call) => INSTALL_HOOK.test(call.script) && hookMayBuild(sources, call))
  );
}

function isOwnCheckout({ action, instances }: WorkflowStep): boolean {
  const isOwn = instances.some(({ inputs: { repository = COMPUTED } }) => repository === COMPUTED);
  return action === "actions/checkout" && isOwn;
}

/** Whether a job checks out this repository, or starts with an action that may do so. */
function checksOut({ steps }: Job): boolean {
  return steps.some(isOwnCheckout) || /^(?!actions\/|pnpm\/)./.test(steps[0]?.action ?? "");
}

function secretsOf(sources: Sources, step: WorkflowStep): string[] {
  const variables = step.instances.flatMap(({ env }) => Object.entries(env));
  return [
    ...variables.filter(([, value]) => value.includes(SECRET)).map(([name]) => name),
    ...(step.instances.some(({ run }) => run?.includes(SECRET))
      ? partsOf(sources, step)
      : []
    ).flatMap((part) => ("secrets" in part ? part.secrets : [])),
  ];
}

export function readCi(sources: Sources): Ci {
  const { jobs, unread } = readWorkflows(sources.workspace);
  const gap = (line: string, why: string): ReadStep => ({
    line,
    isSetup: false,
    needs: [],
    gap: why,
  });
  const isBuilt = isAlwaysBuilt(sources);
  const hasPullRequestJobs = jobs.some((job) =>
    job.steps.some((step) => step.isForPullRequests && step.action === undefined),
  );
  const usesCheckout = jobs.some((job) => job.steps.some(isOwnCheckout));
  const runs: CiRun[] = [];
  const steps = unread.map((path) => gap(`${path}: all steps`, GAPS.unread));
  let [runsCheck, runsBazel] = [false, false];
  for (const job of jobs.filter(({ isCi }) => isCi)) {
    const reader = new JobReader(sources, isBuilt, hasPullRequestJobs);
    steps.push(...reader.read(job, checksOut(job) || !usesCheckout));
    runs.push(...reader.runs);
    runsCheck ||= reader.runsCheck;
    runsBazel ||= job.steps.some(({ text }) => /\bbazel(isk|w)? (\S+ )*test /.test(text));
    for (const text of reader.runs.length > 0 ? job.surroundings : [])
      steps.push(gap(`${job.workflow}: ${job.name}: ${text}`, GAPS.surroundings));
  }
  const counted = new Set(
    jobs.flatMap(({ isCi, workflow, called }) => (isCi ? [workflow, ...called] : [])),
  );
  const secrets = jobs.flatMap((job) => job.steps).flatMap((step) => secretsOf(sources, step));
  return {
    runs,
    steps,
    secrets: unique(secrets).filter(isInheritable),
    isComplete: runsCheck && !runsBazel,
    otherWorkflows: unique(jobs.map(({ workflow }) => workflow)).filter(
      (name) => !counted.has(name),
    ),
  };
}

/** A step is covered if `//...` has a target for all of its work. Not covered is the default. */
export function accountFor({ steps }: Ci, tasks: ReadonlyMap<string, Task>): AccountedStep[] {
  return steps.map(({ line, isSetup, needs, gap }) => {
    if (isSetup) return { line, group: "setup" };
    const missing = needs.find(({ key }) => !tasks.get(key)?.origins.has("ci"));
    const why = gap ?? (missing && (missing.why ?? GAPS.command));
    if (why !== undefined) return { line, group: "not covered", why };
    return {
      line,
      group: "covered",
      tasks: unique(needs.flatMap(({ key }) => tasks.get(key) ?? [])),
    };
  });
}
