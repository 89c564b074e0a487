// Reads the commands that GitHub's workflows run for a pull request.
import { joinPath, nameOf } from "../workspace/paths.ts";
import { readYaml } from "../workspace/pnpm.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Call, Scripts, Step } from "./calls.ts";
import { interactivePurpose, releases } from "./purpose.ts";

/** A workflow, one of its jobs or steps, or a composite action. */
interface Section {
  on?: unknown;
  env?: Record<string, unknown>;
  defaults?: { run?: Section };
  "working-directory"?: unknown;
  jobs?: Record<string, Section | null>;
  runs?: Section;
  steps?: (Section | null)[];
  uses?: unknown;
  run?: unknown;
}

export interface WorkflowStep {
  workflow: string;
  /** The same for all steps of one job. */
  job: number;
  step: Step;
  /** The names of the variables that the workflow gives it. */
  inherits: string[];
}

export function readWorkflows(workspace: Workspace, scripts: Scripts): WorkflowStep[] {
  const found: WorkflowStep[] = [];
  let job = 0;
  const read = (path: string): Section => readYaml(workspace.path, path) ?? {};
  const visit = (section: Section, above: string[], outer: string[], start: string): void => {
    const written = section["working-directory"] ?? section.defaults?.run?.["working-directory"];
    const folder = typeof written === "string" ? joinPath(written) : start;
    if (above.length === 1 && section.steps) job++;
    const variables = Object.entries(section.env ?? {});
    const inherits = [...outer, ...variables.map(([name]) => name)];
    if (typeof section.run === "string") {
      const env = variables
        .map(([name, value]) => `${name}=${String(value)}`)
        .filter((one) => !/\$|^CI=/.test(one));
      const text = section.run.replace(/\$\{\{.*?\}\}/g, "$EXPRESSION");
      const steps = scripts.stepsOfLine(workspace.ownerOf(folder), text, env);
      found.push(...steps.map((step) => ({ workflow: above.at(-1) ?? "", job, step, inherits })));
    }
    const used =
      typeof section.uses === "string" && section.uses.startsWith("./") ? section.uses : "";
    const file = ["", "action.yml", "action.yaml"]
      .map((name) => joinPath(used, name))
      .find((one) => used && workspace.files.has(one));
    if (file !== undefined && !above.includes(file))
      visit(read(file), [...above, file], inherits, "");
    const { jobs, steps, runs } = section;
    for (const inner of [
      ...Object.values(jobs ?? {}),
      ...(Array.isArray(steps) ? steps : []),
      runs,
    ]) {
      if (inner) visit(inner, above, inherits, folder);
    }
  };
  for (const path of workspace.root.files.filter((one) =>
    /^\.github\/workflows\/[^/]+\.ya?ml$/.test(one),
  )) {
    const workflow = read(path);
    // A push that no filter limits is one to the branch of a pull request too.
    if (/"(pull_request|merge_group)"|"push"(?!:\{)/.test(JSON.stringify(workflow.on ?? "")))
      visit(workflow, [path], [], "");
  }
  return found;
}

const isComputed = (words: readonly string[]): boolean => words.some((word) => word.includes("$"));

/** A call without the arguments and variables whose values only the workflow knows. */
export function withoutExpressions(call: Call): Call {
  return {
    ...call,
    args: isComputed(call.args) ? [] : call.args,
    env: call.env.filter((one) => !isComputed([one])),
  };
}

/** What a command that calls no script is: a check by an installed tool, or something else that may be a check. */
export function commandKind({ root }: Workspace, step: Step): "tool" | "unknown" | undefined {
  const { calls, words, env, pkg } = step;
  const [program = "", verb = ""] = words;
  const setsUp = /^(i|install|add|store|config|upload)$/.test(verb);
  if (calls.length > 0 || setsUp || releases("", [step])) return undefined;
  // The lockfile does not name a package's programs, but most have the name of the package or its scope.
  const programOf = (name: string): string =>
    name === "typescript"
      ? "tsc"
      : nameOf(name.replace(/\/(cli|test)$/, "")).replace(/^@|-cli$/g, "");
  const isInstalled =
    step.prefix === "exec" ||
    [...pkg.npm.keys(), ...root.npm.keys()].map(programOf).includes(program);
  if (isInstalled && !isComputed([...words, ...env]) && !interactivePurpose("", [step]))
    return "tool";
  const mayCheck = /^(pnpm|npm|npx|node|bun|deno|bash|sh|make|cp|\.\/.*)$/;
  return isInstalled || mayCheck.test(step.prefix ?? program) ? "unknown" : undefined;
}
