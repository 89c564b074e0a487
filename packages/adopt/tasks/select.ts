// Decides which scripts become tasks, and gives the reason for each of the others.
import type { Omission } from "../errors.ts";
import type { Settings } from "../settings.ts";
import { unbuiltEntryPoints } from "../workspace/entry-points.ts";
import type { References } from "../workspace/references.ts";
import type { Package, Workspace } from "../workspace/workspace.ts";
import { scriptNames, scriptOf, type Call, type Scripts, type Step } from "./calls.ts";
import {
  BASE_NAME,
  generatesFiles,
  INSTALL_HOOK,
  interactivePurpose,
  kindOf,
  looksLikeCheck,
  MAY_WATCH,
  releases,
  USUAL_NAME,
  type Kind,
} from "./purpose.ts";
import { commandLine, commandOf, scriptId, type Origin, type Task } from "./task.ts";
import type { Turbo } from "./turbo.ts";
import { commandKind, readWorkflows, withoutExpressions } from "./workflows.ts";

export interface Sources {
  workspace: Workspace;
  references: References;
  scripts: Scripts;
  turbo: Turbo;
  settings: Settings;
  omissions: Omission[];
}

/** Why a script has no target. If it is `covered`, other targets do all of its work. */
export interface Reason {
  why: string;
  isCovered: boolean;
}

/** What asks for a script, and what passes from it to the scripts that it only calls. */
interface Request {
  origin: Origin;
  kind?: Kind;
  inherits?: string[];
  /** The scripts on the way here, the outermost first. */
  callers?: Call[];
}

const ONLY_CALLS: Reason = {
  why: "It only runs other scripts, which are listed here.",
  isCovered: true,
};

const plainCall = (pkg: Package, script: string): Call => ({ pkg, script, args: [], env: [] });
const isPlainCall = ({ args, env }: Call): boolean => args.length + env.length === 0;

export class Selection {
  readonly #sources: Sources;
  readonly #tasks = new Map<string, Task>();
  readonly #reasons = new Map<string, Reason>();
  /** The scripts that a root script of the same name runs with more arguments or variables. */
  readonly #replaced = new Set<string>();
  /** The generators of the workflow's job that is being read, which nothing has followed yet. */
  #earlierInJob: Task[] = [];

  constructor(sources: Sources) {
    this.#sources = sources;
    this.#addWorkflows();
    for (const pkg of sources.workspace.packages) {
      for (const script of scriptNames(pkg)) {
        const origin = this.#originOf(pkg, script);
        if (origin === "named" || (origin && !this.#replaced.has(scriptId(pkg, script))))
          this.#add(plainCall(pkg, script), { origin });
      }
    }
    this.#removeCovered();
  }

  get tasks(): Task[] {
    return [...this.#tasks.values()];
  }

  /** Why a script that is no task has no target. */
  reasonFor(pkg: Package, script: string): Reason {
    const main = /^(?:pre|post)(.+)/.exec(script)?.[1] ?? "";
    if (scriptOf(pkg, main) !== undefined)
      return { why: `pnpm runs it with ${main}.`, isCovered: true };
    const known = this.#reasons.get(scriptId(pkg, script)) ?? this.#refusal(plainCall(pkg, script));
    if (known) return known;
    if (this.#isDoneByTasks(plainCall(pkg, script), [])) return ONLY_CALLS;
    const name = MAY_WATCH.test(script) ? "suggests that it watches" : "is not a usual one";
    const why = INSTALL_HOOK.test(script)
      ? "It does not seem to generate files."
      : `Its name ${name}, and neither turbo.json nor a workflow runs it.`;
    return { why, isCovered: false };
  }

  /** Whether a call is a task, or does nothing but make calls that are. */
  #isDoneByTasks(call: Call, callers: readonly string[]): boolean {
    if (this.#tasks.has(scriptId(call.pkg, commandOf(call)))) return true;
    const id = scriptId(call.pkg, call.script);
    const steps = callers.includes(id) ? [] : this.#sources.scripts.stepsOf(call);
    const isDone = ({ isExact, calls }: Step): boolean =>
      isExact &&
      calls.length > 0 &&
      calls.every((one) => this.#isDoneByTasks(one, [...callers, id]));
    return steps.length > 0 && steps.every(isDone);
  }

  #originOf(pkg: Package, script: string): Origin | undefined {
    const { workspace, references, scripts, settings, turbo } = this.#sources;
    if (settings.names("scripts", pkg, script)) return "named";
    if (INSTALL_HOOK.test(script)) {
      const isLikely = pkg !== workspace.root || references.needsGeneratedFiles(pkg);
      return generatesFiles(scripts.stepsOf(plainCall(pkg, script)), isLikely)
        ? "install"
        : undefined;
    }
    if (pkg === workspace.root && script === "build") return "root build";
    const isOnlyBuild = () =>
      script ===
        ["build", "compile", "bundle", "prepack"].find(
          (name) => scriptOf(pkg, name) !== undefined,
        ) &&
      pkg.isLinked &&
      unbuiltEntryPoints(workspace, pkg).length > 0;
    const isUsual = USUAL_NAME.test(script) && !MAY_WATCH.test(script);
    return isUsual || turbo.task(pkg, script) || isOnlyBuild() ? "usual" : undefined;
  }

  #refusal(call: Call): Reason | undefined {
    const { scripts, settings, turbo } = this.#sources;
    const { pkg, script } = call;
    if (settings.names("skip_scripts", pkg, script))
      return { why: "`skip_scripts` names it.", isCovered: true };
    if (settings.names("scripts", pkg, script)) return undefined;
    const steps = scripts.stepsOf(call);
    if (releases(script, scripts.allSteps(steps)))
      return { why: "It releases, deploys or migrates.", isCovered: false };
    // A script that only calls one other has that one's purpose.
    const aliased =
      steps.length === 1 && steps[0]?.calls.length === 1 && !steps[0].fansOut
        ? scripts.stepsOf(steps[0].calls[0] as Call)
        : [];
    const purpose = turbo.task(pkg, script)?.isInteractive
      ? "keeps running or waits for input"
      : interactivePurpose(script, [...steps, ...aliased]);
    if (purpose === undefined) return undefined;
    // Where the name does not show that purpose, the user should hear that the script is left out.
    return { why: `It ${purpose}.`, isCovered: interactivePurpose(script, []) !== undefined };
  }

  /** Whether a script does nothing but run others that can each have their own target. */
  #onlyCallsOthers(
    { pkg, script }: Call,
    steps: readonly Step[],
    callers: readonly Call[],
  ): boolean {
    const calls = steps.flatMap((step) => step.calls);
    const isCircular = callers.some((one) => one.pkg === pkg && one.script === script);
    if (
      isCircular ||
      steps.length === 0 ||
      !steps.every((step) => step.isExact && step.calls.length > 0)
    )
      return false;
    if (pkg.folder === "" && this.#sources.scripts.allSteps(steps).some((step) => step.fansOut)) {
      // An earlier step may prepare something for the later ones, unless its name says what it is.
      return steps
        .slice(0, -1)
        .every(
          (step) =>
            step.fansOut ||
            step.calls.every(
              (one) =>
                kindOf(one.script) ??
                looksLikeCheck(one.script, scriptOf(one.pkg, one.script) ?? ""),
            ),
        );
    }
    // Other BUILD files may name these targets, and turbo.json may put a task before others.
    const keepsTarget =
      /^(build|test|typecheck)$/.test(script) || this.#sources.turbo.task(pkg, script);
    return (
      !keepsTarget &&
      calls.every((one) => one.pkg === pkg && BASE_NAME.test(one.script) && isPlainCall(one))
    );
  }

  #add(call: Call, request: Request): void {
    const { pkg, script } = call;
    const { origin, inherits = [], callers = [] } = request;
    const id = scriptId(pkg, script);
    const refusal = this.#refusal(call);
    if (refusal && (isPlainCall(call) || !this.#reasons.has(id))) this.#reasons.set(id, refusal);
    if (refusal) return;
    const steps = this.#sources.scripts.stepsOf(call);
    const kind = kindOf(script, steps) ?? (request.kind === "check" ? undefined : request.kind);
    if (origin !== "named" && this.#onlyCallsOthers(call, steps, callers)) {
      this.#reasons.set(id, ONLY_CALLS);
      for (const inner of steps.flatMap((step) => step.calls)) {
        if (origin !== "workflow" && inner.script === script && !isPlainCall(inner))
          this.#replaced.add(scriptId(inner.pkg, script));
        this.#add(inner, { ...request, kind, callers: [...callers, call] });
      }
      return;
    }
    const task = {
      pkg,
      script,
      name: script,
      command: commandOf(call),
      isPlain: isPlainCall(call),
      steps,
      kind: kind ?? "check",
    };
    this.#record(task, origin, inherits);
  }

  #record(
    task: Omit<
      Task,
      "origins" | "after" | "isExported" | "isManual" | "isBeforeBuilds" | "inputs" | "env"
    >,
    origin: Origin,
    inherits: readonly string[],
  ): void {
    const key = scriptId(task.pkg, task.command);
    const known = this.#tasks.get(key) ?? {
      ...task,
      origins: new Set<Origin>(),
      after: [],
      isExported: false,
      isManual: false,
      isBeforeBuilds: false,
      inputs: [],
      env: [],
    };
    known.origins.add(origin);
    known.env.push(...inherits);
    this.#tasks.set(key, known);
    if (origin !== "workflow") return;
    if (known.kind === "generator") this.#earlierInJob.push(known);
    else for (const earlier of this.#earlierInJob.splice(0)) earlier.origins.add("workflow setup");
  }

  #addWorkflows(): void {
    const { workspace, scripts, settings, omissions } = this.#sources;
    const found = readWorkflows(workspace, scripts);
    for (const [index, { workflow, job, step, inherits }] of found.entries()) {
      if (job !== found[index - 1]?.job) this.#earlierInJob = [];
      const { pkg, calls, env, words } = step;
      const [name = ""] = words;
      for (const call of calls)
        this.#add(withoutExpressions(call), { origin: "workflow", inherits });
      const kind = settings.names("skip_scripts", pkg, name)
        ? undefined
        : commandKind(workspace, step);
      if (kind === "tool") {
        const command = commandLine(env, ["pnpm", "exec", ...words]);
        const steps = [{ ...step, isExact: true }];
        this.#record(
          { pkg, script: undefined, name, command, isPlain: false, steps, kind: "check" },
          "workflow",
          inherits,
        );
      } else if (kind === "unknown") {
        const why =
          "It is no script of a package.json. If Bazel should run it, make it one, and call that from the workflow.";
        omissions.push({ what: `\`${words.join(" ")}\` in ${workflow}`, why });
      }
    }
  }

  /** A script that another task is sure to run, in the same way, needs no target of its own. */
  #removeCovered(): void {
    const { scripts, turbo } = this.#sources;
    for (const outer of this.#tasks.values()) {
      const reached = new Map<string, Call>();
      const follow = (steps: readonly Step[]): void => {
        for (const call of steps
          .filter((step) => step.isExact && !step.fansOut)
          .flatMap((step) => step.calls)) {
          if (isPlainCall(call)) reached.set(scriptId(call.pkg, commandOf(call)), call);
        }
      };
      follow(outer.steps);
      for (const [key, call] of reached) {
        follow(scripts.stepsOf(call));
        const inner = this.#tasks.get(key);
        const isWanted =
          inner &&
          (inner === outer ||
            BASE_NAME.test(call.script) ||
            turbo.task(call.pkg, call.script) ||
            inner.origins.has("named") ||
            (inner.kind !== "check" && inner.origins.has("workflow")));
        if (isWanted) continue;
        this.#tasks.delete(key);
        this.#reasons.set(scriptId(call.pkg, call.script), {
          why: `${scriptId(outer.pkg, outer.name)} runs it.`,
          isCovered: true,
        });
      }
    }
  }
}
