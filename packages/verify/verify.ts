// Runs each task with and without Bazel, and says what differs and how to fix it.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readTasks, syncWorkspace, UserError, type PlannedTask } from "../adopt/index.ts";
import { workspacePath } from "../input-tree/tree-plan.ts";
import { executionRoot, namedTargets, patternQuery, type Bazel } from "../run-all/index.ts";
import { Targets, targetsOf, type Declared } from "./bazel.ts";
import { Checkout } from "./checkout.ts";
import {
  compare,
  missingInputs,
  readsEveryManifest,
  sample,
  type BazelRun,
  type FileFacts,
  type MissingPaths,
  type Reads,
} from "./compare.ts";
import { outputDigests } from "./digest.ts";
import { PNPM_CALLS } from "./environment.ts";
import { add, asWritten } from "./fix.ts";
import { inDependencyOrder } from "./order.ts";
import { PlainSide } from "./plain.ts";
import type { Report, TaskResult } from "./report.ts";
import { tail, type Shell } from "./shell.ts";

const ALL_MANIFESTS = "//:manifests";
const OUT_OF_TIME = "The script ran out of time without Bazel. --timeout=SECONDS gives it longer.";

/** A build that reads or rewrites files that already differ cannot give the same bytes itself. */
function usesDifferingOutputs(
  { differingOutputs }: TaskResult,
  reads: Reads | undefined,
  earlier: readonly TaskResult[],
): boolean {
  const differing = new Set(earlier.flatMap((build) => build.differingOutputs));
  if (!reads) return differing.size > 0;
  return [...reads.files, ...differingOutputs].some((path) => differing.has(path));
}

export class Verification {
  readonly #root: string;
  readonly #scratch: string;
  readonly #bazel: Bazel;
  readonly #checkout: Checkout;
  readonly #plain: PlainSide;
  readonly #results = new Map<string, TaskResult>();
  readonly #reads = new Map<string, Reads | undefined>();
  readonly #timedOut = new Set<string>();
  /** For a task that fails on both sides, the undeclared builds with whose outputs its script passes. */
  readonly #missingBuilds = new Map<string, string[]>();
  readonly #notes: string[] = [];
  #selection: { tasks: PlannedTask[]; manual: string[] } = { tasks: [], manual: [] };
  #logFolder: string | undefined;
  #plan: ReturnType<typeof readTasks>;
  #targets!: Targets;
  #declared = new Map<string, Declared>();

  constructor(root: string, scratch: string, bazel: Bazel, shell: Shell) {
    this.#root = root;
    this.#scratch = scratch;
    this.#bazel = bazel;
    this.#plan = readTasks(root);
    this.#checkout = new Checkout(scratch, root, this.#plan.files);
    this.#plain = new PlainSide(this.#checkout, shell, join(scratch, PNPM_CALLS));
    const invisible = this.#checkout.invisibleReads;
    if (invisible.length > 0) {
      this.#notes.push(
        `Reads of ${new Intl.ListFormat("en").format(invisible)} were not compared, because ${tmpdir()} ` +
          "keeps no access times for them. Set TMPDIR to a folder that does.",
      );
    }
  }

  async run(patterns: readonly string[]): Promise<void> {
    console.error("Installing in a clean copy, while Bazel runs the targets.");
    const installing = this.#plain.install();
    this.#askBazel();
    this.#selection = this.#select(patterns);
    const { tasks } = this.#selection;
    const bazelRunOf = this.#targets.run(tasks);
    this.#notes.push(...(await installing));
    const facts = this.#fileFacts();
    for (const [index, task] of tasks.entries()) {
      console.error(`[${index + 1}/${tasks.length}] ${task.label}: ${task.command}`);
      this.#results.set(task.label, await this.#verify(task, bazelRunOf(task), facts));
    }
  }

  /** What is known so far. */
  report(): Report {
    const { tasks, manual } = this.#selection;
    return {
      readsCompared: this.#checkout.invisibleReads.length === 0,
      notes: this.#notes,
      tasks: [...this.#results.values()],
      unfinished: tasks.map(({ label }) => label).filter((label) => !this.#results.has(label)),
      manual,
      notCovered: this.#plan.notCovered,
    };
  }

  /** Edits the BUILD files, and replaces each task's remedy with what was done. */
  fix(): void {
    const fixable = this.#plan.tasks.filter(({ label }) => {
      const { status, bazel } = this.#results.get(label) ?? {};
      if (this.#missingBuilds.has(label)) return true;
      return status === "differs" && bazel !== "invalid" && !this.#timedOut.has(label);
    });
    const fast = fixable.filter(({ fastPath }) => fastPath !== undefined);
    const isMoved = fast.length > 0 && add(this.#root, asWritten(fast));
    if (isMoved) {
      syncWorkspace(this.#root);
      this.#plan = readTasks(this.#root);
      this.#askBazel();
    }
    const facts = this.#fileFacts();
    for (const old of fixable) {
      const task = this.#plan.tasks.find(({ label }) => label === old.label);
      const result = this.#results.get(old.label);
      if (!task || !result) continue;
      const done = [
        ...(isMoved && old.fastPath ? ["It now runs as written."] : []),
        ...(task.fastPath ? [] : this.#addInputs(task, this.#inputsToAdd(task, result, facts))),
      ];
      if (done.length > 0) result.remedy = `${done.join(" ")} Run verify again.`;
    }
  }

  /** Returns a sentence for each target that it changed. */
  #addInputs(task: PlannedTask, entries: ReadonlyMap<string, string>): string[] {
    const addTo = (
      target: string,
      added: ReadonlyMap<string, string>,
      subject: string,
    ): string[] =>
      add(this.#root, { target, attribute: "deps", entries: added })
        ? [`${subject} now have ${sample([...added.keys()])}.`]
        : [];
    // The package's archive needs the builds that its scripts run with.
    const builds = new Map([...entries].filter(([label]) => this.#plain.built.has(label)));
    const deploys = this.#targets.deploys.filter((label) => label.startsWith(`//${task.folder}:`));
    return [
      ...addTo(task.depsTarget, entries, "Its deps"),
      ...deploys.flatMap((label) => addTo(label, builds, `The deps of ${label}`)),
    ];
  }

  #askBazel(): void {
    this.#targets = new Targets(this.#bazel, this.#scratch);
    const absent = this.#plan.tasks.flatMap(targetsOf).filter((label) => !this.#targets.has(label));
    if (absent.length > 0) {
      throw new UserError(
        `Bazel does not know ${sample(absent)}. Fix any error above, or run \`bazel run @rules_tsmono//:sync\`.`,
      );
    }
    this.#declared = this.#targets.declared(this.#plan.tasks);
    this.#plan.tasks = inDependencyOrder(this.#plan.tasks, (label, build) =>
      this.#seesOutputsOf(label, build),
    );
  }

  #seesOutputsOf(label: string, writer: PlannedTask): boolean {
    const inputs = this.#declared.get(label)?.inputs;
    return this.#declared.get(writer.label)?.outputs.some((path) => inputs?.has(path)) ?? false;
  }

  /** The tasks that the patterns match, and the builds that they need. As in Bazel, a wildcard skips manual targets. */
  #select(patterns: readonly string[]): { tasks: PlannedTask[]; manual: string[] } {
    const query = patternQuery(patterns);
    const names = namedTargets(patterns);
    const matched = this.#targets.query(query);
    const named = names.length > 0 ? this.#targets.query(patternQuery(names)) : new Set();
    const tagged = this.#targets.query(`attr(tags, "[\\[ ]manual[,\\]]", ${query})`);
    const isSkipped = ({ label, isManual }: PlannedTask): boolean =>
      (isManual || tagged.has(label)) && !named.has(label);
    const candidates = this.#plan.tasks.filter(({ label }) => matched.has(label));
    const wanted = new Set(candidates.filter((task) => !isSkipped(task)).map(({ label }) => label));
    // The tasks are in dependency order, so one pass from the end also adds the indirect dependencies.
    for (const { label, after } of this.#plan.tasks.toReversed())
      if (wanted.has(label)) for (const earlier of after) wanted.add(earlier);
    const manual = candidates.map(({ label }) => label).filter((label) => !wanted.has(label));
    if (wanted.size === 0) {
      const where = patterns.join(" ") || "//...";
      throw new UserError(
        manual.length > 0
          ? `All tasks in ${where} are manual. To run one, name it: ${sample(manual)}.`
          : `No script has a target in ${where}. \`bazel run @rules_tsmono//:sync -- --explain\` lists them.`,
      );
    }
    return { tasks: this.#plan.tasks.filter(({ label }) => wanted.has(label)), manual };
  }

  #fileFacts(): FileFacts {
    const paths = new Map<string, Set<string>>();
    const declare = (label: string): Set<string> => {
      const inputs = [...(this.#declared.get(label)?.inputs ?? [])].map(workspacePath);
      // What a script wrote reaches other targets in one archive.
      const built = this.#plan.tasks
        .filter((writer) => writer.fastPath === undefined && this.#seesOutputsOf(label, writer))
        .flatMap((writer) => [...(this.#plain.built.get(writer.label)?.keys() ?? [])]);
      return new Set([
        ...inputs,
        ...built,
        ...inputs.flatMap((path) => this.#checkout.realPaths.get(path) ?? []),
      ]);
    };
    return {
      checkedIn: new Set(this.#plan.files),
      searched: this.#plain.searched,
      manifests: this.#plain.manifests,
      writersOf: (path) =>
        this.#plan.tasks.filter(({ label }) => this.#plain.built.get(label)?.has(path)),
      declaredBy: (label) =>
        paths.get(label) ?? (paths.set(label, declare(label)).get(label) as Set<string>),
    };
  }

  #missing(task: PlannedTask, facts: FileFacts): MissingPaths {
    const reads = this.#reads.get(task.label);
    return reads ? missingInputs(task, reads, facts) : { certain: [], possible: [] };
  }

  async #verify(task: PlannedTask, run: BazelRun, facts: FileFacts): Promise<TaskResult> {
    const { label } = task;
    const earlier = task.after.flatMap((build) => this.#results.get(build) ?? []);
    const isBlocked = run.verdict === "failed" && earlier.some(({ bazel }) => bazel !== "passed");
    const bazel = isBlocked ? { ...run, verdict: "blocked" as const } : run;
    const result: TaskResult = {
      label,
      status: "not compared",
      plain: "blocked",
      bazel: bazel.verdict,
      differences: [],
      missingInputs: [],
      differingOutputs: [],
    };
    if (earlier.some(({ plain }) => plain !== "passed")) return result;

    const plain = await this.#plain.run(task);
    result.plain = plain.passed ? "passed" : "failed";
    if (plain.timedOut) this.#timedOut.add(label);
    if (!plain.passed) console.error(tail(plain.log));
    if (!plain.passed || bazel.verdict === "failed")
      result.logs = this.#keepLogs(label, plain.log, bazel.log);
    this.#reads.set(label, plain.reads);
    const bothPass = plain.passed && bazel.verdict === "passed";
    if (bothPass && task.kind !== "check") {
      const outputs = outputDigests(executionRoot(), this.#declared.get(label)?.outputs ?? []);
      result.differingOutputs = this.#plain.differencesFrom(task, outputs);
    }
    const isUnreproducible =
      result.differingOutputs.length > 0 &&
      (usesDifferingOutputs(result, plain.reads, earlier) ||
        !(await this.#plain.isReproducible(task)));
    result.missingInputs = this.#missing(task, facts).certain;
    const outputs = isUnreproducible ? [] : result.differingOutputs;
    result.differences = compare(plain, bazel, outputs, result.missingInputs);

    if (result.differences.length > 0)
      return { ...result, status: "differs", remedy: this.#remedy(task, result, facts) };
    if (bothPass) return { ...result, status: isUnreproducible ? "not reproducible" : "agrees" };
    return isBlocked ? result : { ...result, remedy: await this.#remedyForTwoFailures(task) };
  }

  /** The logs outlive the scratch folder. */
  #keepLogs(label: string, plainLog: string, bazelLog: string): TaskResult["logs"] {
    this.#logFolder ??= fs.mkdtempSync(join(tmpdir(), "tsmono-verify-logs-"));
    const folder = join(this.#logFolder, label.replace(":", "/"));
    const logs = { plain: join(folder, "plain.log"), bazel: join(folder, "bazel.log") };
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(logs.plain, plainLog);
    fs.writeFileSync(logs.bazel, bazelLog);
    return logs;
  }

  /** Two failures prove nothing, since they may have different causes. */
  async #remedyForTwoFailures(task: PlannedTask): Promise<string> {
    if (this.#timedOut.has(task.label)) return OUT_OF_TIME;
    const builds = await this.#plain.missingBuilds(task);
    if (builds.length === 0) return "Make the script pass, and run verify again.";
    // Adding the build would make the target pass although the workflow fails.
    if (task.isBeforeBuilds && !task.isManual)
      return `The script passes after ${sample(builds)}, but your CI runs it before any build, so --fix leaves it as it is. Fix the script, or build first in your workflow and run sync.`;
    this.#missingBuilds.set(task.label, builds);
    return `The script passes after ${sample(builds)}. If your CI runs them in that order, --fix adds the dependency.`;
  }

  /** The labels that would give a task its missing inputs, each with the comment that keeps it through `sync`. */
  #inputsToAdd(
    task: PlannedTask,
    { differences }: TaskResult,
    facts: FileFacts,
  ): Map<string, string> {
    const builds = this.#missingBuilds.get(task.label);
    if (builds)
      return new Map(builds.map((label) => [label, "keep: the script needs its outputs"]));
    const { certain, possible } = this.#missing(task, facts);
    const isLink = (path: string): boolean => /(^|\/)node_modules\//.test(path);
    const isExplained = certain.length > 0 || differences.every(({ cause }) => cause === "inputs");
    const entries = new Map<string, string>();
    const paths = isExplained ? [...certain, ...possible.filter(isLink)] : possible;
    // A script that reads every manifest will also read that of a package which is added later.
    const takesAll =
      this.#targets.has(ALL_MANIFESTS) && readsEveryManifest(this.#reads.get(task.label), facts);
    for (const path of paths) {
      if (takesAll && facts.manifests.has(path)) {
        entries.set(ALL_MANIFESTS, "keep: the script reads every package.json");
        continue;
      }
      for (const label of this.#labelsFor(task, path, facts)) {
        if (!entries.has(label)) entries.set(label, `keep: the script reads ${path}`);
      }
    }
    return entries;
  }

  #labelsFor(task: PlannedTask, path: string, facts: FileFacts): string[] {
    const { tasks, files } = this.#plan;
    const [, folder, link] = /^(?:(.*?)\/)??(node_modules\/.*)$/.exec(path) ?? [];
    if (link !== undefined) {
      // A link to a package of the workspace brings its builds, which could close a cycle among builds.
      const isSafe =
        task.kind === "check" ||
        fs.realpathSync(join(this.#checkout.root, path)).includes("/node_modules/");
      return [`//${folder ?? ""}:${link}`].filter((label) => isSafe && this.#targets.has(label));
    }
    const isSource = facts.checkedIn.has(path) || files.some((file) => file.startsWith(`${path}/`));
    if (isSource) return this.#plan.labelsFor(path);
    // Taking only earlier builds avoids a cycle. All of them count, since one may have edited another's file.
    return facts
      .writersOf(path)
      .flatMap((build) => (tasks.indexOf(build) < tasks.indexOf(task) ? build.label : []));
  }

  #remedy(task: PlannedTask, result: TaskResult, facts: FileFacts): string {
    const command = `bazel ${task.kind === "check" ? "test" : "build"} ${task.label}`;
    if (result.bazel === "invalid") return `\`${command}\` shows the error.`;
    if (this.#timedOut.has(task.label)) return OUT_OF_TIME;
    if (task.fastPath) return "--fix makes it run as written.";
    const labels = [...this.#inputsToAdd(task, result, facts).keys()];
    if (labels.length > 0) return `--fix adds ${sample(labels)} to its deps.`;
    return `Compare \`${command}\` with \`${task.command}\`. If the script needs a variable or your HOME, add its name to env_inherit.`;
  }
}
