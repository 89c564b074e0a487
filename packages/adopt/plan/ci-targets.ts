// Turns what we know about CI into tags, tests of generated files, and the attributes of sync_test.
import { unique } from "../lists.ts";
import type { Attributes, Target } from "../starlark/target.ts";
import { isPlainCall } from "../tasks/calls.ts";
import { accountFor, type AccountedStep } from "../tasks/ci.ts";
import { detailsToRecord, extendList, workOfEntry } from "../tasks/record.ts";
import type { Entry, Selection } from "../tasks/select.ts";
import { isCall, keyOf, scriptId, type Task } from "../tasks/task.ts";
import type { Package } from "../workspace/workspace.ts";
import { labelOf, PUBLIC, type Context } from "./context.ts";
import { declaringPackage } from "./script-targets.ts";

/** Bazel stores an action's variables in clear text, in its caches and on a remote executor. */
const FOR_SECRETS = ["no-cache", "no-remote-exec"];

function listOf(value: Attributes[string]): string[] {
  return Array.isArray(value) ? value : [];
}

export class CiPlan {
  /** Every step of the workflows that run for pull requests or pushes. */
  readonly steps: AccountedStep[];
  /** The steps that no target covers. Those of a deleted workflow stay, until the user removes them. */
  readonly notCovered: string[];
  readonly otherWorkflows: string[];
  /** The variables that tasks inherit and that contain secrets. */
  readonly secrets: string[];
  /** The other variables that tasks inherit from the workflows. */
  readonly variables: string[];
  /** The name of the `generated_files_test` of each task that has one. */
  readonly generatedFilesTests = new Map<Task, string>();
  readonly #context: Context;
  readonly #selection: Selection;
  readonly #knownSecrets: string[];
  /** The scripts that are split into other tasks, and whose names stand for those tasks. */
  readonly #suites: Entry[];
  readonly #wasManual: Set<Task>;

  constructor(context: Context, selection: Selection) {
    const { workspace, settings } = context;
    const { ci, tasks, usual, split, runs } = selection;
    this.#context = context;
    this.#selection = selection;
    this.steps = accountFor(ci, tasks);
    this.otherWorkflows = ci.otherWorkflows;
    const isDeleted = (line: string): boolean =>
      ![".github/workflows/", ""].some((folder) =>
        workspace.files.has(folder + line.replace(/: .*/s, "")),
      );
    this.notCovered = unique(
      this.steps.flatMap(({ group, line }) => (group === "not covered" ? line : [])),
      settings.list("not_covered").filter(isDeleted),
    ).sort();
    this.#knownSecrets = unique(settings.list("secrets"), ci.secrets).sort();
    const inherited = new Set([...tasks.values()].flatMap(({ env }) => env));
    this.secrets = this.#knownSecrets.filter((name) => inherited.has(name));
    this.variables = unique(...runs.map(({ variables }) => variables))
      .filter((name) => !this.secrets.includes(name))
      .sort();
    this.#suites = [...split.values()].filter((entry) => this.#needsSuite(entry));
    // At the root, an entry without a folder may only be there for the packages.
    const wasManual = ({ call: { pkg, script } }: Entry): boolean =>
      pkg.folder === ""
        ? settings.list("manual").includes(scriptId(pkg, script))
        : settings.names("manual", pkg, script);
    this.#wasManual = new Set(usual.filter(wasManual).flatMap((entry) => entry.tasks));
  }

  /** A chain of tools keeps a target of its own name, and so does a script that had a target before it was split. */
  #needsSuite({ call: { pkg, script }, tasks }: Entry): boolean {
    const { workspace, scripts, tasksOf } = this.#context;
    if (!tasks.some(({ kind }) => kind === "check")) return false;
    if (tasksOf(pkg).some((task) => task.script === script)) return false;
    const isChain = scripts
      .stepsOf({ pkg, script, args: [], env: [] })
      .some(({ calls }) => calls.length === 0);
    const name = script.replace(/[^\w-]/g, "_");
    return isChain || workspace.read(workspace.buildFileOf(pkg)).includes(`name = "${name}"`);
  }

  /** Adds to one of a task's targets what follows from CI. */
  adjust(task: Task, target: Target): Target {
    const { attrs } = target;
    const env = listOf(attrs.env_inherit);
    const isOwn = target.macro !== "ts_config" && target.macro !== "js_library";
    if (!isOwn) return target;
    const tags = [
      ...listOf(attrs.tags),
      ...(task.isManual ? ["manual"] : []),
      ...(env.some((name) => this.secrets.includes(name)) ? FOR_SECRETS : []),
    ];
    const isInSuite = this.#suites.some(
      ({ call, tasks }) => call.pkg !== task.pkg && tasks.includes(task),
    );
    return {
      ...target,
      attrs: { ...(isInSuite && PUBLIC), ...attrs, tags },
      withdrawn: {
        env_inherit: this.#knownSecrets,
        tags: this.#wasManual.has(task) ? ["manual"] : [],
      },
    };
  }

  /** The tests of generated files, and the suites of scripts that are split. */
  moreTargets(newName: (pkg: Package, wanted: string) => string): [Package, Target][] {
    const targets: [Package, Target][] = [];
    for (const task of [...this.#selection.tasks.values()].filter(
      (each) => each.mustChangeNothing,
    )) {
      const name = newName(task.pkg, `${task.name}_test`);
      this.generatedFilesTests.set(task, name);
      targets.push([
        task.pkg,
        { macro: "generated_files_test", name, attrs: { generator: `:${task.name}` } },
      ]);
    }
    for (const { call, tasks } of this.#suites) {
      const checks = unique(tasks).filter(({ kind }) => kind === "check");
      const tests = checks.map((task) =>
        labelOf(call.pkg, declaringPackage(this.#context, task), task.name),
      );
      const tags = checks.some(({ isManual }) => isManual) ? ["manual"] : [];
      targets.push([
        call.pkg,
        { macro: "test_suite", name: newName(call.pkg, call.script), attrs: { tests, tags } },
      ]);
    }
    return targets;
  }

  /** The scripts that have a target which `//...` leaves out. */
  get manual(): Entry[] {
    return this.#selection.usual.filter(({ tasks }) => tasks.some(({ isManual }) => isManual));
  }

  /** What sync records in the call of sync_test. */
  syncTestAttributes(): Attributes {
    const context = this.#context;
    const { runs } = this.#selection;
    const plain = runs.flatMap(({ work }) => (isCall(work) && isPlainCall(work) ? work : []));
    const manual = this.manual.map(({ call }) => call);
    const manualKeys = new Set(manual.map(keyOf));
    const scripts = extendList(context, "scripts", plain);
    for (const entry of context.settings
      .list("scripts")
      .filter((each) => !scripts.includes(each))) {
      const why =
        "There is no such script, so sync removes the entry. Write NAME, FOLDER#NAME or //#NAME.";
      context.omissions.push({ what: `"${entry}" in \`scripts\` of sync_test`, why });
    }
    return {
      scripts,
      ci_details: detailsToRecord(context, runs),
      manual: extendList(context, "manual", manual).filter((entry) =>
        workOfEntry(context, entry).some((work) => manualKeys.has(keyOf(work))),
      ),
      not_covered: this.notCovered,
      secrets: unique(context.settings.list("secrets"), this.secrets).sort(),
    };
  }
}
