// Runs each task on both sides, and says what differs and what would mend it.
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { readTasks, syncWorkspace, UserError, type PlannedTask } from "../adopt/index.ts";
import { workspacePath } from "../common/tree-plan.ts";
import { executionRoot, namedTargets, patternQuery, type Bazel } from "../run-all/index.ts";
import { Targets, targetsOf, type Declared } from "./bazel.ts";
import { Checkout } from "./checkout.ts";
import {
  compare,
  missingInputs,
  sample,
  type BazelRun,
  type Difference,
  type Layout,
  type Missing,
  type Reads,
} from "./compare.ts";
import { outputDigests } from "./digest.ts";
import { add, asWritten } from "./fix.ts";
import { PlainSide } from "./plain.ts";
import { tail, type Shell } from "./shell.ts";

export interface Result {
  label: string;
  status: "agrees" | "differs" | "not reproducible" | "not compared";
  plain: "passed" | "failed" | "blocked";
  bazel: BazelRun["verdict"];
  differences: Difference[];
  /** All the paths that the messages give a sample of. */
  missingInputs: string[];
  differingOutputs: string[];
  remedy?: string;
}

export interface Report {
  readsCompared: boolean;
  notes: string[];
  tasks: Result[];
}

export class Verification {
  readonly #root: string;
  readonly #scratch: string;
  readonly #bazel: Bazel;
  readonly #checkout: Checkout;
  readonly #plain: PlainSide;
  readonly #results = new Map<string, Result>();
  readonly #reads = new Map<string, Reads | undefined>();
  readonly #timedOut = new Set<string>();
  #plan: ReturnType<typeof readTasks>;
  #targets!: Targets;
  #declared = new Map<string, Declared>();

  constructor(root: string, scratch: string, bazel: Bazel, shell: Shell) {
    this.#root = root;
    this.#scratch = scratch;
    this.#bazel = bazel;
    this.#plan = readTasks(root);
    this.#checkout = new Checkout(scratch, root, this.#plan.files);
    this.#plain = new PlainSide(this.#checkout, shell);
  }

  async run(patterns: readonly string[]): Promise<Report> {
    console.error("Installing in a clean copy, while Bazel runs the targets.");
    const installing = this.#plain.install();
    this.#askBazel();
    const tasks = this.#select(patterns);
    const bazelRunOf = this.#targets.run(tasks);
    const notes = await installing;
    const layout = this.#layout();
    for (const [index, task] of tasks.entries()) {
      console.error(`[${index + 1}/${tasks.length}] ${task.label}: ${task.command}`);
      this.#results.set(task.label, await this.#verify(task, bazelRunOf(task), layout));
    }
    return { readsCompared: this.#checkout.seesReads, notes, tasks: [...this.#results.values()] };
  }

  /** Edits the BUILD files, and puts what it did in place of each remedy. */
  fix(): void {
    const differing = this.#plan.tasks.filter(({ label }) => {
      const { status, bazel } = this.#results.get(label) ?? {};
      return status === "differs" && bazel !== "invalid" && !this.#timedOut.has(label);
    });
    const fast = differing.filter(({ fastPath }) => fastPath !== undefined);
    const isMoved = fast.length > 0 && add(this.#root, asWritten(fast));
    if (isMoved) {
      syncWorkspace(this.#root);
      this.#plan = readTasks(this.#root);
      this.#askBazel();
    }
    const layout = this.#layout();
    for (const old of differing) {
      const task = this.#plan.tasks.find(({ label }) => label === old.label);
      const result = this.#results.get(old.label);
      if (!task || !result) continue;
      const entries = task.fastPath
        ? new Map<string, string>()
        : this.#inputsToAdd(task, result, layout);
      const done = [
        ...(isMoved && old.fastPath ? ["It now runs as written."] : []),
        ...(add(this.#root, { target: task.holder, attribute: "deps", entries })
          ? [`Its deps now have ${sample([...entries.keys()])}.`]
          : []),
      ];
      if (done.length > 0) result.remedy = `${done.join(" ")} Run verify again.`;
    }
  }

  #askBazel(): void {
    this.#targets = new Targets(this.#bazel, this.#scratch);
    const absent = this.#plan.tasks.flatMap(targetsOf).filter((label) => !this.#targets.has(label));
    if (absent.length > 0) {
      throw new UserError(
        `Bazel does not know ${sample(absent)}. Mend any error above, or run \`bazel run @rules_tsmono//:sync\`.`,
      );
    }
    this.#declared = this.#targets.declared(this.#plan.tasks);
    // A BUILD file may give a target more builds than the plan does.
    for (const [index, task] of this.#plan.tasks.entries()) {
      const seen = this.#plan.tasks
        .slice(0, index)
        .filter((one) => this.#seesOutputsOf(task.label, one));
      task.after = [...new Set([...task.after, ...seen.map(({ label }) => label)])];
    }
  }

  #seesOutputsOf(label: string, writer: PlannedTask): boolean {
    const inputs = this.#declared.get(label)?.inputs;
    return this.#declared.get(writer.label)?.outputs.some((path) => inputs?.has(path)) ?? false;
  }

  /** The tasks that the patterns name, and those that come before them. As in Bazel, a wildcard leaves out manual targets. */
  #select(patterns: readonly string[]): PlannedTask[] {
    const query = patternQuery(patterns);
    const manual = `attr(tags, "[\\[ ]manual[,\\]]", ${query})`;
    const asked = this.#targets.query(
      `${query} - (${manual} - ${patternQuery(["//:sync_test", ...namedTargets(patterns)])})`,
    );
    const wanted = new Set<string>();
    for (const task of this.#plan.tasks.toReversed()) {
      if (!asked.has(task.label) && !wanted.has(task.label)) continue;
      for (const label of [task.label, ...task.after]) wanted.add(label);
    }
    if (wanted.size === 0) {
      throw new UserError(
        `No script has a target in ${patterns.join(" ") || "//..."}. \`bazel run @rules_tsmono//:sync -- --explain\` lists them.`,
      );
    }
    return this.#plan.tasks.filter(({ label }) => wanted.has(label));
  }

  #layout(): Layout {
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
      writersOf: (path) =>
        this.#plan.tasks.filter(({ label }) => this.#plain.built.get(label)?.has(path)),
      declaredBy: (label) =>
        paths.get(label) ?? (paths.set(label, declare(label)).get(label) as Set<string>),
    };
  }

  #missing(task: PlannedTask, layout: Layout): Missing {
    const reads = this.#reads.get(task.label);
    return reads ? missingInputs(task, reads, layout) : { certain: [], possible: [] };
  }

  async #verify(task: PlannedTask, run: BazelRun, layout: Layout): Promise<Result> {
    const { label } = task;
    const earlier = task.after.flatMap((one) => this.#results.get(one) ?? []);
    const isBlocked = run.verdict === "failed" && earlier.some((one) => one.bazel !== "passed");
    const bazel = isBlocked ? { ...run, verdict: "blocked" as const } : run;
    const result: Result = {
      label,
      status: "agrees",
      plain: "blocked",
      bazel: bazel.verdict,
      differences: [],
      missingInputs: [],
      differingOutputs: [],
    };
    if (earlier.some((one) => one.plain !== "passed"))
      return isBlocked ? result : { ...result, status: "not compared" };

    const plain = await this.#plain.run(task);
    result.plain = plain.passed ? "passed" : "failed";
    if (plain.timedOut) this.#timedOut.add(label);
    if (!plain.passed) console.error(tail(plain.log));
    this.#reads.set(label, plain.reads);
    if (plain.passed && bazel.verdict === "passed" && task.kind !== "check") {
      const outputs = outputDigests(executionRoot(), this.#declared.get(label)?.outputs ?? []);
      result.differingOutputs = this.#plain.differencesFrom(task, outputs);
    }
    // A build that reads or rewrites files that differ cannot give the same bytes itself.
    const unequal = new Set(earlier.flatMap((one) => one.differingOutputs));
    const inherits = plain.reads
      ? [...plain.reads.files, ...result.differingOutputs].some((path) => unequal.has(path))
      : unequal.size > 0;
    if (
      result.differingOutputs.length > 0 &&
      (inherits || !(await this.#plain.isReproducible(task)))
    ) {
      result.status = "not reproducible";
    }
    result.missingInputs = this.#missing(task, layout).certain;
    const outputs = result.status === "agrees" ? result.differingOutputs : [];
    result.differences = compare(plain, bazel, outputs, result.missingInputs);
    if (result.differences.length === 0)
      return isBlocked ? { ...result, status: "not compared" } : result;
    return { ...result, status: "differs", remedy: this.#remedy(task, result, layout) };
  }

  /** The labels that would give a task what it lacks, each with the comment that keeps it. */
  #inputsToAdd(task: PlannedTask, { differences }: Result, layout: Layout): Map<string, string> {
    const { certain, possible } = this.#missing(task, layout);
    const isLink = (path: string): boolean => /(^|\/)node_modules\//.test(path);
    const isExplained = certain.length > 0 || differences.every(({ cause }) => cause === "inputs");
    const entries = new Map<string, string>();
    for (const path of isExplained ? [...certain, ...possible.filter(isLink)] : possible) {
      for (const label of this.#labelsFor(task, path, layout)) {
        if (!entries.has(label)) entries.set(label, `keep: the script reads ${path}`);
      }
    }
    return entries;
  }

  #labelsFor(task: PlannedTask, path: string, layout: Layout): string[] {
    const { tasks, files } = this.#plan;
    const [, folder, link] = /^(?:(.*?)\/)??(node_modules\/.*)$/.exec(path) ?? [];
    if (link !== undefined) {
      // A link to a package of the workspace brings its builds, which could close a cycle among builds.
      const isSafe =
        task.kind === "check" ||
        realpathSync(join(this.#checkout.root, path)).includes("/node_modules/");
      return [`//${folder ?? ""}:${link}`].filter((label) => isSafe && this.#targets.has(label));
    }
    const isSource =
      layout.checkedIn.has(path) || files.some((file) => file.startsWith(`${path}/`));
    if (isSource) return this.#plan.labelsFor(path);
    // Only earlier tasks are taken, so this makes no cycle. The last may only have edited what the first made.
    return layout
      .writersOf(path)
      .flatMap((one) => (tasks.indexOf(one) < tasks.indexOf(task) ? one.label : []));
  }

  #remedy(task: PlannedTask, result: Result, layout: Layout): string {
    const command = `bazel ${task.kind === "check" ? "test" : "build"} ${task.label}`;
    if (result.bazel === "invalid") return `\`${command}\` shows the error.`;
    if (this.#timedOut.has(task.label))
      return "The plain script ran out of time. --timeout=SECONDS gives it longer.";
    if (task.fastPath) return "--fix makes it run as written.";
    const labels = [...this.#inputsToAdd(task, result, layout).keys()];
    if (labels.length > 0) return `--fix adds ${sample(labels)} to its deps.`;
    return `Compare \`${command}\` with \`${task.command}\`. If the script needs a variable or your HOME, add its name to env_inherit.`;
  }
}
