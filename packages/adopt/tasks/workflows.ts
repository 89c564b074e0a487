// Reads GitHub's workflows into jobs and steps, with their matrices, local actions and reusable workflows.
import { isDeepStrictEqual } from "node:util";
import { UserError } from "../errors.ts";
import { unique } from "../lists.ts";
import { joinPath, nameOf } from "../workspace/paths.ts";
import { readYaml } from "../workspace/pnpm.ts";
import type { PnpmWorkspace } from "../workspace/workspace.ts";

/** A workflow, a job, a step or an action, as its YAML has it. */
type Section = Record<string, unknown>;

/** What stands in place of an expression whose value only GitHub knows, and of one that gives a secret. */
export const COMPUTED = "$COMPUTED";
export const SECRET = "$SECRET";

/** A step as it runs for one combination of its job's matrix. */
export interface Instance {
  run: string | undefined;
  folder: string;
  /** The values of `with`. */
  inputs: Record<string, string>;
  /** All of its variables. */
  env: Record<string, string>;
}

export interface WorkflowStep {
  /** The action or the command as it is written, on one line. */
  text: string;
  /** The action that it uses, without its version. */
  action: string | undefined;
  instances: Instance[];
  /** The variables that the step itself sets, apart from those that depend on the matrix. */
  ownVariables: string[];
  /** Whether it surely checks pull requests. If not, it may be part of a release or of an automatic fix. */
  isForPullRequests: boolean;
  /** Whether the job passes even if the step fails, or the step runs only after a failure. */
  isOptional: boolean;
  isShell: boolean;
}

export interface Job {
  /** The name of the workflow's file. */
  workflow: string;
  name: string;
  /** Whether it runs for pull requests or pushes. */
  isCi: boolean;
  /** The names of the reusable workflows through which it is reached. */
  called: string[];
  /** Whether it waits for other jobs, whose outputs it may fetch. */
  hasNeeds: boolean;
  steps: WorkflowStep[];
  /** What it has besides its steps, such as a database or another operating system. */
  surroundings: string[];
}

/** What expressions can refer to: `matrix`, `inputs` and `env`. */
type Scope = Record<string, Section | undefined>;

/** What a section takes over from those around it. */
interface Outer {
  scopes: Scope[];
  defaults: Section;
  isForPullRequests: boolean;
  isOptional: boolean;
  /** The files on the way here, since an action may use itself. */
  files: string[];
}

function sectionOf(value: unknown): Section {
  return typeof value === "object" && value !== null ? (value as Section) : {};
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function textOf(value: unknown): string {
  return typeof value === "string" ? value : (JSON.stringify(value ?? undefined) ?? "");
}

function distinct<Value>(values: readonly Value[]): Value[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}

function resolve(value: unknown, scope: Scope): string {
  return textOf(value).replace(/\$\{\{\s*(.*?)\s*\}\}/gs, (_, expression: string) => {
    if (expression === "github.workspace") return ".";
    const [context = "", ...path] = expression.split(".");
    const isKnown = /^[\w.-]+$/.test(expression) && scope[context] !== undefined;
    const found = path.reduce<unknown>((above, key) => sectionOf(above)[key], scope[context]);
    if (isKnown && (found !== undefined || context !== "env")) return resolve(found, {});
    return /\bsecrets\s*[.[)]|\bgithub\.token\b/.test(expression) ? SECRET : COMPUTED;
  });
}

function resolveAll(values: unknown, scope: Scope): Record<string, string> {
  const entries = Object.entries(sectionOf(values));
  return Object.fromEntries(entries.map(([key, value]) => [key, resolve(value, scope)]));
}

/** The combinations of a matrix. One that an expression computes gives a single, unknown combination. */
function combinations(matrix: unknown): (Section | undefined)[] {
  const { include, exclude, ...axes } = sectionOf(matrix);
  if (typeof matrix === "string" || ![include ?? [], ...Object.values(axes)].every(Array.isArray))
    return [undefined];
  const agrees = (row: Section, entry: unknown): boolean =>
    Object.entries(sectionOf(entry)).every(
      ([key, value]) => !(key in axes) || isDeepStrictEqual(row[key], value),
    );
  let rows: Section[] = Object.keys(axes).length > 0 ? [{}] : [];
  for (const [key, values] of Object.entries(axes))
    rows = rows.flatMap((row) => listOf(values).map((value) => ({ ...row, [key]: value })));
  rows = rows.filter((row) => !listOf(exclude).some((entry) => agrees(row, entry)));
  const added = listOf(include).filter((entry) => {
    const extended = rows.filter((row) => agrees(row, entry));
    for (const row of extended) Object.assign(row, entry);
    return extended.length === 0;
  });
  return rows.length + added.length > 0 ? [...rows, ...added.map(sectionOf)] : [undefined];
}

const NOT_FOR_PULL_REQUESTS =
  /github\.ref|== *'(push|release|schedule|workflow_dispatch)'|!= *'pull_request'/;

/** A job that commits what its steps change, as an autofix job does, is no check of a pull request. */
const COMMITS = /autofix-ci\/|\w-commit@|auto-commit|create-pull-request|git (commit|push)\b/;

/** Applies a section's variables, defaults and conditions. */
function enter(section: Section, outer: Outer): Outer {
  const condition = textOf(section.if);
  const isLimited = NOT_FOR_PULL_REQUESTS.test(condition) && !/== *'pull_request'/.test(condition);
  return {
    ...outer,
    scopes: outer.scopes.map((scope) => ({
      ...scope,
      env: { ...scope.env, ...resolveAll(section.env, scope) },
    })),
    defaults: { ...outer.defaults, ...sectionOf(sectionOf(section.defaults).run) },
    isForPullRequests: outer.isForPullRequests && !isLimited && section.environment === undefined,
    isOptional:
      outer.isOptional ||
      section["continue-on-error"] === true ||
      /^(\$\{\{)?\s*(false\b|failure\(\)(?!.*success))/.test(condition),
  };
}

const OTHER_SYSTEM = /windows|macos/i;

/** What a job has that no step shows. `steps` may use a key of the matrix, and then account for it. */
function surroundingsOf(job: Section, scopes: readonly Scope[]): string[] {
  const commands = listOf(job.steps).map((step) => {
    const { run, "working-directory": folder } = sectionOf(step);
    return textOf([run, folder]);
  });
  const keys = unique(...scopes.map(({ matrix }) => Object.keys(matrix ?? {})));
  const systems = unique(scopes.map((scope) => resolve(job["runs-on"], scope)));
  const axes = keys
    .filter(
      (key) =>
        !textOf([commands, job["runs-on"], key === "name" && "matrix.name"]).includes(
          `matrix.${key}`,
        ),
    )
    .map((key) => [key, ...unique(scopes.flatMap(({ matrix }) => textOf(matrix?.[key]) || []))])
    .filter((axis) => axis.length > 2);
  const { container } = job;
  return [
    ...systems.filter((name) => OTHER_SYSTEM.test(name)).map((name) => `runs-on ${name}`),
    ...axes.map(([key, ...values]) => `matrix ${key} = ${values.join(", ")}`),
    ...Object.keys(sectionOf(job.services)).map((name) => `service ${name}`),
    ...(container ? [`container ${textOf(sectionOf(container).image ?? container)}`] : []),
  ];
}

/** A step on one line. The version of an action is left out, since bots change it often. */
function describe({ uses, run, with: inputs, "working-directory": folder }: Section): string {
  const commands = Object.values(sectionOf(inputs))
    .map(textOf)
    .filter((value) => /\b(p?npm|npx|yarn) \S/.test(value));
  const text = [textOf(uses).replace(/@.*/s, ""), textOf(run), ...commands]
    .flatMap((part) => part.replaceAll("\\\n", " ").split("\n"))
    .map((line) => line.trim().replace(/\s+/g, " "))
    .filter((line) => line !== "" && !line.startsWith("#"))
    .join("; ");
  const short = text.length > 120 ? `${text.slice(0, 117)}...` : text;
  return folder === undefined ? short : `${short} (in ${textOf(folder)})`;
}

class WorkflowReader {
  readonly #workspace: PnpmWorkspace;

  constructor(workspace: PnpmWorkspace) {
    this.#workspace = workspace;
  }

  /** The local action or workflow that a section uses, and the scopes in which that runs. */
  #used({ uses, with: given }: Section, outer: Outer): [Section, Outer] | undefined {
    if (typeof uses !== "string" || !uses.startsWith("./")) return undefined;
    const file = ["", "action.yml", "action.yaml"]
      .map((name) => joinPath(uses, name))
      .find((path) => this.#workspace.files.has(path) && !outer.files.includes(path));
    if (file === undefined) return undefined;
    const section = sectionOf(readYaml(this.#workspace.path, file));
    const declared = section.inputs ?? sectionOf(sectionOf(section.on).workflow_call).inputs;
    const defaults = Object.fromEntries(
      Object.entries(sectionOf(declared)).map(([name, input]) => [name, sectionOf(input).default]),
    );
    const scopes = outer.scopes.map((scope) => ({
      env: scope.env,
      inputs: resolveAll({ ...defaults, ...sectionOf(given) }, scope),
    }));
    return [section, { ...outer, scopes, defaults: {}, files: [...outer.files, file] }];
  }

  #steps(step: Section, around: Outer): WorkflowStep[] {
    const outer = enter(step, around);
    const [action, inAction] = this.#used(step, outer) ?? [];
    const inner = listOf(sectionOf(action?.runs).steps);
    if (inAction && inner.length > 0)
      return inner.flatMap((each) => this.#steps(sectionOf(each), inAction));
    const { run, shell = "bash", "working-directory": folder } = { ...outer.defaults, ...step };
    const instances = outer.scopes.map((scope) => ({
      run: run === undefined ? undefined : resolve(run, scope),
      folder: joinPath(resolve(folder, scope)),
      inputs: resolveAll(step.with, scope),
      env: resolveAll(scope.env, {}),
    }));
    const isFixed = (name: string): boolean =>
      unique(instances.map(({ env }) => env[name])).length === 1;
    return [
      {
        text: describe(step),
        action: step.uses === undefined ? undefined : textOf(step.uses).replace(/@.*/s, ""),
        instances: distinct(instances),
        ownVariables: Object.keys(sectionOf(step.env)).filter(isFixed),
        isForPullRequests: outer.isForPullRequests,
        isOptional: outer.isOptional,
        isShell: /^(ba)?sh\b/.test(textOf(shell)),
      },
    ];
  }

  jobs(workflow: Section, around: Outer): Omit<Job, "workflow" | "isCi">[] {
    const inWorkflow = enter(workflow, around);
    return Object.entries(sectionOf(workflow.jobs)).flatMap(([name, value]) => {
      const job = sectionOf(value);
      const rows = combinations(sectionOf(job.strategy).matrix);
      const scopes = inWorkflow.scopes.flatMap((scope) =>
        rows.map((matrix) => ({ ...scope, matrix })),
      );
      const isForPullRequests = inWorkflow.isForPullRequests && !COMMITS.test(textOf(job.steps));
      // What runs on another system is listed as not covered, and its commands may not work elsewhere.
      const onLinux = scopes.filter((scope) => !OTHER_SYSTEM.test(resolve(job["runs-on"], scope)));
      const outer = enter(job, {
        ...inWorkflow,
        scopes: onLinux.length > 0 ? onLinux : scopes,
        isForPullRequests,
      });
      const [called, inCalled] = this.#used(job, outer) ?? [];
      const surroundings = surroundingsOf(job, scopes);
      if (called && inCalled) {
        return this.jobs(called, inCalled).map((inner) => ({
          ...inner,
          name: `${name}/${inner.name}`,
          surroundings: unique(surroundings, inner.surroundings),
        }));
      }
      // A job that calls another repository's workflow counts as one step.
      const steps = (job.uses === undefined ? listOf(job.steps) : [job]).flatMap((step) =>
        this.#steps(sectionOf(step), outer),
      );
      return {
        name,
        called: around.files.slice(1).map(nameOf),
        hasNeeds: job.needs !== undefined,
        steps,
        surroundings,
      };
    });
  }
}

function triggersOf(on: unknown): { isCi: boolean; isForPullRequests: boolean } {
  const events = Array.isArray(on)
    ? on
    : typeof on === "string"
      ? [on]
      : Object.keys(sectionOf(on));
  const has = (event: string): boolean => events.includes(event);
  const { branches, tags } = sectionOf(sectionOf(on).push);
  const { types = "synchronize" } = sectionOf(sectionOf(on).pull_request);
  return {
    isCi: ["pull_request", "pull_request_target", "merge_group", "push"].some(has),
    isForPullRequests:
      has("merge_group") ||
      // A workflow for closed or labelled pull requests often releases them.
      (has("pull_request") && /opened|synchronize/.test(textOf(types))) ||
      // A push to any branch is also a push to the branch of a pull request.
      (has("push") && !branches && !tags),
  };
}

/** Other CI systems, whose files we do not read. */
const OTHER_CI =
  /^(\.circleci\/config\.yml|\.gitlab-ci\.yml|\.travis\.yml|\.buildkite\/pipeline\.yml|(azure|bitbucket)-pipelines\.yml|Jenkinsfile)$/;

/** The jobs of all workflows, and the paths of the CI files that could not be read. */
export function readWorkflows(workspace: PnpmWorkspace): { jobs: Job[]; unread: string[] } {
  const { files } = workspace.root;
  const jobs: Job[] = [];
  const unread = files.filter((file) => OTHER_CI.test(file));
  for (const path of files.filter((file) => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(file))) {
    try {
      const workflow = sectionOf(readYaml(workspace.path, path));
      const { isCi, isForPullRequests } = triggersOf(workflow.on);
      const outer = {
        scopes: [{}],
        defaults: {},
        isForPullRequests,
        isOptional: false,
        files: [path],
      };
      for (const job of new WorkflowReader(workspace).jobs(workflow, outer))
        jobs.push({ ...job, workflow: nameOf(path), isCi });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      unread.push(path);
    }
  }
  return { jobs, unread };
}
