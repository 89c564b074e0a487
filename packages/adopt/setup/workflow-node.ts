// Finds the versions of Node that GitHub's workflows install with actions/setup-node.
import { joinPath } from "../workspace/paths.ts";
import { readYaml } from "../workspace/pnpm.ts";
import type { PnpmWorkspace } from "../workspace/workspace.ts";

type Values = Record<string, unknown>;

/** A workflow, one of its jobs or steps, or a composite action. */
interface Section {
  on?: unknown;
  env?: Values;
  inputs?: Record<string, { default?: unknown } | null>;
  jobs?: Record<string, Section | null>;
  strategy?: { matrix?: Values };
  runs?: Section;
  steps?: unknown;
  uses?: unknown;
  with?: Values;
}

/** The values that each expression, such as `matrix.node`, can have. */
type Scope = Record<string, unknown[]>;

/** What one step gives to actions/setup-node: a version, or the path of a file that has one. */
export type WorkflowNode = { workflow: string } & ({ version: string } | { file: string });

function valuesOf(written: unknown, scope: Scope): string[] {
  if (typeof written !== "string" && typeof written !== "number") return [];
  const [expression, name = ""] = /\$\{\{\s*(.*?)\s*\}\}/.exec(String(written)) ?? [];
  if (expression === undefined) return [String(written)];
  return (scope[name] ?? []).map((value) =>
    String(written).replace(expression, () => String(value)),
  );
}

/** Adds the section's variables, its matrix, and the defaults of its inputs. */
function scopeOf({ env, inputs, strategy }: Section, outer: Scope): Scope {
  const scope = { ...outer };
  const matrix = strategy?.matrix ?? {};
  for (const row of [matrix, matrix.include].flat()) {
    for (const [name, value] of Object.entries((row ?? {}) as Values))
      scope[`matrix.${name}`] = [scope[`matrix.${name}`] ?? [], value].flat();
  }
  for (const [name, input] of Object.entries(inputs ?? {}))
    scope[`inputs.${name}`] ??= valuesOf(input?.default, scope);
  for (const [name, value] of Object.entries(env ?? {}))
    scope[`env.${name}`] = valuesOf(value, scope);
  return scope;
}

/** `callers` are the files that lead to the section, from the workflow on. */
function nodesIn(
  workspace: PnpmWorkspace,
  section: Section | null | undefined,
  outer: Scope,
  callers: readonly string[],
): WorkflowNode[] {
  if (!section) return [];
  const scope = scopeOf(section, outer);
  const [workflow = "", uses] = [callers[0], typeof section.uses === "string" ? section.uses : ""];
  const given = (name: string): string[] => valuesOf(section.with?.[name], scope).filter(Boolean);
  if (uses.startsWith("actions/setup-node@")) {
    const versions = given("node-version").map((version) => ({ workflow, version }));
    const files = given("node-version-file").map((file) => ({ workflow, file: joinPath(file) }));
    return versions.length > 0 ? versions : files;
  }
  const called = ["", "action.yml", "action.yaml"]
    .map((name) => joinPath(uses, name))
    .find((path) => uses.startsWith("./") && workspace.files.has(path) && !callers.includes(path));
  if (called !== undefined) {
    const inputs = Object.keys(section.with ?? {}).map((name) => [`inputs.${name}`, given(name)]);
    const inner = { ...scope, ...(Object.fromEntries(inputs) as Scope) };
    const content = readYaml(workspace.path, called) as Section;
    return nodesIn(workspace, content, inner, [...callers, called]);
  }
  const parts = [Object.values(section.jobs ?? {}), section.steps, section.runs].flat();
  return parts.flatMap((part) => nodesIn(workspace, part as Section, scope, callers));
}

/** Reads the workflows that run for pull requests, or those that run for pushes if these name no Node. */
export function workflowNodes(workspace: PnpmWorkspace): WorkflowNode[] {
  const workflows = workspace.checkedIn
    .filter((path) => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path))
    .map((path) => ({ path, content: readYaml(workspace.path, path) as Section }));
  const nodesOn = (event: RegExp): WorkflowNode[] =>
    workflows
      .filter(({ content }) => event.test(JSON.stringify(content.on ?? "")))
      .flatMap(({ path, content }) => nodesIn(workspace, content, {}, [path]));
  const ofPullRequests = nodesOn(/"(pull_request|merge_group)"/);
  return ofPullRequests.length > 0 ? ofPullRequests : nodesOn(/"push"/);
}
