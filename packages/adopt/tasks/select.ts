// Decides which scripts become tasks, and gives the reason for each of the others.
import { listIn, unique } from "../lists.ts";
import { unbuiltEntryPoints } from "../workspace/entry-points.ts";
import type { Package } from "../workspace/workspace.ts";
import { isPlainCall, plainCall, scriptNames, scriptOf, type Call, type Step } from "./calls.ts";
import { readCi, type Ci } from "./ci.ts";
import { expand, leafOf, nameOfWork, type Leaf } from "./expand.ts";
import { generatesFiles, OBSTACLES } from "./obstacles.ts";
import {
  BASE_NAME,
  INSTALL_HOOK,
  MAY_WATCH,
  obstacleInName,
  releases,
  USUAL_NAME,
} from "./purpose.ts";
import { withRecordedRuns, type RecordedRun } from "./record.ts";
import {
  commandOf,
  isCall,
  keyOf,
  scriptId,
  type Origin,
  type Sources,
  type Task,
} from "./task.ts";

/** Why a script has no target. If it `isCovered`, other targets do its work, or nobody expects one. */
export interface Reason {
  why: string;
  isCovered: boolean;
}

/** A script, and the tasks that do its work. */
export interface Entry {
  call: Call;
  tasks: Task[];
}

const ONLY_CALLS: Reason = {
  why: "It only runs other scripts and tools, which are listed here.",
  isCovered: true,
};

/** Whether a script is the one that builds a library, whatever its name is. */
function buildsLibrary({ workspace }: Sources, pkg: Package, script: string): boolean {
  const first = ["build", "compile", "bundle", "prepack"].find(
    (name) => scriptOf(pkg, name) !== undefined,
  );
  return script === first && pkg.isLinked && unbuiltEntryPoints(workspace, pkg).length > 0;
}

/** Why a script should get a target even if no workflow runs it. */
function originOf(sources: Sources, { pkg, script }: Call): Origin | undefined {
  const { workspace, references, scripts, turbo } = sources;
  if (INSTALL_HOOK.test(script)) {
    const isLikely = pkg !== workspace.root || references.needsGeneratedFiles(pkg);
    return generatesFiles(scripts.stepsOf(plainCall(pkg, script)), isLikely)
      ? "install"
      : undefined;
  }
  if (pkg === workspace.root && script === "build") return "root build";
  const isUsual = USUAL_NAME.test(script) && !MAY_WATCH.test(script);
  return isUsual || turbo.task(pkg, script) || buildsLibrary(sources, pkg, script)
    ? "usual"
    : undefined;
}

function reasonOf({ work, obstacle }: Leaf): Reason | undefined {
  const name = nameOfWork(work);
  // Where the name does not show the obstacle, the user should hear that the script is left out.
  const isExpected =
    obstacle === "skipped" || obstacleInName(name) !== undefined || releases(name, []);
  return obstacle && { why: OBSTACLES[obstacle], isCovered: isExpected };
}

export class Selection {
  readonly ci: Ci;
  /** What CI runs, or once ran. */
  readonly runs: RecordedRun[];
  /** The tasks, by their `keyOf`. */
  readonly tasks = new Map<string, Task>();
  /** The scripts that have tasks for their names alone. */
  readonly usual: Entry[] = [];
  /** The scripts that are split into other tasks, by their `scriptId`. */
  readonly split = new Map<string, Entry>();
  readonly #sources: Sources;
  readonly #reasons = new Map<string, Reason>();
  /** The tasks that take a script's place, because CI or the root runs it with more arguments or variables. */
  readonly #standIns = new Map<string, Task[]>();

  constructor(sources: Sources) {
    this.#sources = sources;
    this.ci = readCi(sources);
    this.runs = withRecordedRuns(sources, this.ci.runs);
    for (const run of this.runs) this.#addRun(run);
    for (const pkg of sources.workspace.packages)
      for (const script of scriptNames(pkg)) this.#addUsual(plainCall(pkg, script));
    this.#removeCovered();
    this.#hideLaunched();
  }

  /** Why a script that is no task has no target. */
  reasonFor(pkg: Package, script: string): Reason {
    const main = /^(?:pre|post)(.+)/.exec(script)?.[1] ?? "";
    if (scriptOf(pkg, main) !== undefined)
      return { why: `pnpm runs it with ${main}.`, isCovered: true };
    const call = plainCall(pkg, script);
    const known =
      this.#reasons.get(scriptId(pkg, script)) ??
      reasonOf(leafOf(this.#sources, call, { by: "name" }));
    if (known) return known;
    if (this.#isDoneByTasks(call, [])) return ONLY_CALLS;
    const name = MAY_WATCH.test(script) ? "suggests that it watches" : "is not a usual one";
    const why = INSTALL_HOOK.test(script)
      ? "It does not seem to generate files."
      : `Its name ${name}, and neither turbo.json nor a covered step of a workflow runs it.`;
    return { why, isCovered: false };
  }

  /** Whether a call is a task, or does nothing but make calls that are. */
  #isDoneByTasks(call: Call, callers: readonly string[]): boolean {
    if (this.tasks.has(keyOf(call))) return true;
    const id = scriptId(call.pkg, call.script);
    const steps = callers.includes(id) ? [] : this.#sources.scripts.stepsOf(call);
    const isDone = ({ isExact, calls }: Step): boolean =>
      isExact &&
      calls.length > 0 &&
      calls.every((inner) => this.#isDoneByTasks(inner, [...callers, id]));
    return steps.length > 0 && steps.every(isDone);
  }

  /** The task of a leaf, which is made on first use. A leaf with an obstacle has none. */
  #taskOf(leaf: Leaf): Task | undefined {
    const { work, steps, kind = "check", callers } = leaf;
    const [id, reason] = [scriptId(work.pkg, nameOfWork(work)), reasonOf(leaf)];
    const isPlain = isCall(work) && isPlainCall(work);
    if (reason && (isPlain || !this.#reasons.has(id))) this.#reasons.set(id, reason);
    for (const { pkg, script } of callers) this.#reasons.set(scriptId(pkg, script), ONLY_CALLS);
    if (reason) return undefined;
    const task = this.tasks.get(keyOf(work)) ?? {
      pkg: work.pkg,
      script: isCall(work) ? work.script : undefined,
      name: nameOfWork(work),
      command: commandOf(work),
      isPlain,
      steps,
      kind,
      origins: new Set<Origin>(),
      after: [],
      isExported: false,
      isManual: true,
      isBeforeBuilds: false,
      mustChangeNothing: false,
      inputs: [],
      env: [],
    };
    if (task.kind === "check") task.kind = kind;
    this.tasks.set(keyOf(work), task);
    for (const call of callers) {
      const entry = this.split.get(scriptId(call.pkg, call.script)) ?? { call, tasks: [] };
      entry.tasks.push(task);
      this.split.set(scriptId(call.pkg, call.script), entry);
    }
    return task;
  }

  #addRun({
    work,
    variables,
    isDiffed,
    isInsisted,
    isBeforeBuilds,
    isStandalone,
  }: RecordedRun): void {
    const by = isInsisted ? "user" : "ci";
    for (const leaf of expand(this.#sources, work, { by, variables, isDiffed })) {
      const task = this.#taskOf(leaf);
      if (!task) continue;
      const wasBeforeBuilds = task.isBeforeBuilds || !task.origins.has("ci");
      task.isBeforeBuilds =
        wasBeforeBuilds && isBeforeBuilds && !leaf.followsBuild && !leaf.mayBuild;
      task.mustChangeNothing ||= isDiffed && (leaf.kind ?? "check") !== "check";
      task.isManual = false;
      task.env.push(...leaf.variables);
      task.origins.add("ci");
      if (!isStandalone) task.origins.add("ci setup");
      if (task.script !== undefined)
        listIn(this.#standIns, scriptId(task.pkg, task.script)).push(task);
    }
  }

  /** The tasks that already do the work of a script. */
  #standInsOf({ work }: Leaf): Task[] | undefined {
    if (!isCall(work) || !isPlainCall(work)) return undefined;
    return this.#standIns.get(scriptId(work.pkg, work.script));
  }

  #addUsual(call: Call): void {
    const { settings } = this.#sources;
    const origin = originOf(this.#sources, call);
    if (origin === undefined) return;
    const isManual =
      origin !== "install" &&
      (this.ci.isComplete || settings.names("manual", call.pkg, call.script));
    const isNewCheck = ({ work, kind = "check", obstacle }: Leaf): boolean =>
      kind === "check" &&
      !obstacle &&
      !(isCall(work) && isPlainCall(work)) &&
      !this.tasks.has(keyOf(work));
    const splitByCi = this.split
      .get(scriptId(call.pkg, call.script))
      ?.tasks.filter(({ origins }) => origins.has("ci"));
    let leaves = splitByCi?.length ? [] : expand(this.#sources, call, { by: "name" });
    // A script that CI does not run gets one target, and not a second one in every package.
    if (isManual && leaves.some(isNewCheck)) leaves = [leafOf(this.#sources, call, { by: "name" })];
    const tasks = leaves.flatMap((leaf) => this.#standInsOf(leaf) ?? this.#taskOf(leaf) ?? []);
    for (const task of [...tasks, ...(splitByCi ?? [])]) {
      task.origins.add(origin);
      task.isManual &&= isManual;
      if (task.script === call.script && !task.isPlain)
        listIn(this.#standIns, scriptId(task.pkg, task.script)).push(task);
    }
    this.usual.push({ call, tasks: unique(tasks) });
  }

  /** A script that another task is sure to run, in the same way, needs no target of its own. */
  #removeCovered(): void {
    const { scripts, turbo } = this.#sources;
    const sureCalls = (steps: readonly Step[]): Call[] =>
      steps
        .flatMap(({ isExact, fansOut, calls }) => (isExact && !fansOut ? calls : []))
        .filter(isPlainCall);
    const isWanted = ({ pkg, script = "", origins }: Task): boolean =>
      BASE_NAME.test(script) || turbo.task(pkg, script) !== undefined || origins.has("ci");
    for (const outer of this.tasks.values()) {
      const reached = new Map(sureCalls(outer.steps).map((call) => [keyOf(call), call]));
      for (const [key, call] of reached) {
        for (const next of sureCalls(scripts.stepsOf(call))) reached.set(keyOf(next), next);
        const inner = this.tasks.get(key);
        if (inner && (inner === outer || isWanted(inner) || (outer.isManual && !inner.isManual)))
          continue;
        if (inner) inner.isManual &&= outer.isManual;
        this.tasks.delete(key);
        const why = `${scriptId(outer.pkg, outer.name)} runs it.`;
        this.#reasons.set(scriptId(call.pkg, call.script), { why, isCovered: true });
      }
    }
  }

  /** A script that is started as in `dotenv -- pnpm -r test` may fail without its launcher. */
  #hideLaunched(): void {
    const isLauncher = ({ words, isExact }: Step): boolean =>
      !isExact && !/^(p?npm|yarn|turbo)$/.test(words[0] ?? "") && words.includes("--");
    const launchers = [...this.tasks.values()]
      .filter(({ isManual, kind }) => !isManual && kind === "check")
      .flatMap(({ steps }) => steps.filter(isLauncher));
    for (const call of launchers.flatMap(({ calls }) => calls)) {
      const task = this.tasks.get(keyOf({ ...call, args: [], env: [] }));
      if (task?.kind === "check" && !task.origins.has("ci")) task.isManual = true;
    }
  }
}
