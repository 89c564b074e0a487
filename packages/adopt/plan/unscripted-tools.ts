// Finds out how a workspace uses a linter or a formatter that none of its scripts runs.
import picomatch from "picomatch";
import type { Workspace } from "../workspace/workspace.ts";
import type { Scope } from "./tool-calls.ts";

const WORKFLOW = /^(\.github\/workflows\/|\.gitlab-ci|\.circleci\/)/;
const HOOK = /^[^/]*(husky|staged|lefthook|pre-commit|git-hooks)/;

function textsOf(workspace: Workspace, pattern: RegExp): string[] {
  const files = workspace.root.files.filter((file) => pattern.test(file));
  return files.map((file) => workspace.read(file));
}

function mentions(texts: readonly string[], name: string): boolean {
  const mention = new RegExp(`${name}|\\b(format|fmt|ultracite)\\b(?![=(])`);
  return texts.some((text) => mention.test(text));
}

/** The texts of the scripts, the workflows and the Git hooks. */
function automation(workspace: Workspace): string[] {
  const keys = ["scripts", "lint-staged", "nano-staged", "simple-git-hooks"];
  const manifests = workspace.packages.map(({ manifest }) =>
    JSON.stringify(keys.map((key) => manifest[key])),
  );
  return [...manifests, ...textsOf(workspace, WORKFLOW), ...textsOf(workspace, HOOK)];
}

/** Whether a script, a workflow or a Git hook has the tool's name as a word of its own. */
export function isNamedInAutomation(workspace: Workspace, name: string): boolean {
  const word = new RegExp(`(?<![\\w-])${name}(?![\\w.-])`);
  return automation(workspace).some((text) => word.test(text));
}

/** A formatter may be set up for editors alone. That shows where a workspace has CI, and nothing runs it. */
export function isForEditors(workspace: Workspace, name: string): boolean {
  return textsOf(workspace, WORKFLOW).length > 0 && !mentions(automation(workspace), name);
}

/** The files that the root's package.json has formatted before a commit, unless CI formats too. */
export function stagedScope(workspace: Workspace, name: string): Scope | undefined {
  const { manifest } = workspace.root;
  const tasks = manifest["lint-staged"] ?? manifest["nano-staged"];
  if (typeof tasks !== "object" || tasks === null) return undefined;
  if (mentions(textsOf(workspace, WORKFLOW), name)) return undefined;
  const matchers = Object.entries(tasks)
    .filter(([pattern, commands]) => pattern !== "" && JSON.stringify(commands).includes(name))
    // For lint-staged, a pattern without a slash is about the file's name in any folder.
    .map(([pattern]) => picomatch(pattern, { dot: true, basename: !pattern.includes("/") }));
  return matchers.length > 0 ? (file) => matchers.some((matches) => matches(file)) : undefined;
}
