// What the checkers that start a command have in common: running it, and gathering its outcomes.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Job } from "./job.ts";
import { SetupError, type FileOutcome, type Finding, type ToolFolder } from "./outcome.ts";
import { FileBackup } from "./file-backup.ts";
import { appliesTo } from "./user-tool.ts";

export interface CommandResult {
  status: number;
  stdout: string;
  /** Both streams, without colours. */
  output: string;
}

/** Runs a program at the root of the input tree. A program that a signal ends is an error. */
export function runCommand(
  [program = "", ...args]: readonly string[],
  root: string,
  env: NodeJS.ProcessEnv = {},
): CommandResult {
  const { status, signal, stdout, stderr, error } = spawnSync(program, args, {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, NO_COLOR: "1", ...env },
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (error) throw error;
  const output = stripVTControlCharacters(`${stdout}\n${stderr}`).trim();
  if (status !== null) return { status, stdout, output };
  const message = `It ended with ${signal}.\n${output}`;
  // The system kills a process when memory runs out, and that must not be cached as a verdict.
  throw Object.assign(new SetupError(message), signal === "SIGKILL" && { code: "ENOMEM" });
}

/** The error for a run whose output gives no verdict. It names the configs that were found for the job. */
export function unreadable(
  { status, output }: CommandResult,
  job: Job,
  configNames?: RegExp,
): Error {
  // Timings are cut, and lines that were wrapped around a temporary path are joined, so that the report is repeatable.
  const text = output
    .replace(/ in [\d.]+\s?[nµm]?s\b| using \d+ threads/g, "")
    .replace(/(?<=[/-])\n +[|│] /g, "")
    .replace(/\n +[|│] /g, " ");
  const { srcs, config, rootFiles } = job;
  const shown = srcs.length > 5 ? [...srcs.slice(0, 5), `${srcs.length - 5} more files`] : srcs;
  const found = rootFiles
    .map(({ path }) => path)
    .filter((path) => path !== config && configNames?.test(basename(path)));
  const lines = [
    ...(found.length > 0 ? [`It found the config ${found.join(" and ")}.`] : []),
    `It ended with exit code ${status} on ${shown.join(", ")}.`,
    text,
  ];
  if (
    configNames &&
    /No such file or directory|Failed to resolve/.test(text) &&
    !text.includes("Cannot find")
  ) {
    lines.push(
      "Checks see declared files only. Declare the config as a js_library, with the files that it names in srcs and the npm packages in deps, and name that target as the config.",
    );
  }
  return new SetupError(lines.join("\n"));
}

/** Resolves `specifier` as the tool's npm package `name` would. */
export function resolveFrom(
  job: Job,
  workspace: ToolFolder,
  name: string,
  specifier: string,
): string {
  const link = job.packages.get(name);
  if (link === undefined) throw new Error(`--package=${name} is missing`);
  const manifest = join(realpathSync(resolve(workspace.execRoot, link)), "package.json");
  return createRequire(manifest).resolve(specifier);
}

/** The config to pass on the command line, unless the tool finds the named ones by its own search. */
export function explicitConfig(job: Job, searchedNames: RegExp): string | undefined {
  const { config, configOverridden, workspaceConfig } = job;
  const isSearched = (path: string): boolean => searchedNames.test(basename(path));
  if (configOverridden && config !== undefined) {
    if (!isSearched(config) || !job.srcs.every((src) => appliesTo(config, src))) return config;
    if (dirname(config) === ".") return undefined;
  }
  if (workspaceConfig === undefined) return undefined;
  return isSearched(workspaceConfig) && dirname(workspaceConfig) === "."
    ? undefined
    : workspaceConfig;
}

/** One outcome for each file that was checked or has a finding. Tools report in any order, so this sorts. */
export function toOutcomes(
  checked: readonly string[],
  findings: readonly Finding[],
): FileOutcome[] {
  const byPath = new Map(checked.map((path): [string, Finding[]] => [path, []]));
  for (const finding of findings) {
    if (!byPath.has(finding.path)) byPath.set(finding.path, []);
    byPath.get(finding.path)?.push(finding);
  }
  const text = ({ rule, message }: Finding): string => `${rule} ${message}`;
  const order = (a: Finding, b: Finding): number =>
    a.line - b.line || a.column - b.column || (text(a) < text(b) ? -1 : 1);
  return [...byPath.keys()]
    .sort()
    .map((path) => ({ path, findings: byPath.get(path)?.sort(order) ?? [] }));
}

/**
 * Adds to a linter's outcomes what it can fix. `fix` rewrites the sources in place and returns the
 * findings that remain. A finding counts as fixable if fewer of its rule remain in its file.
 */
export function withFixes(
  outcomes: FileOutcome[],
  job: Job,
  root: string,
  fix: () => Finding[],
): FileOutcome[] {
  if (outcomes.every(({ findings }) => findings.length === 0)) return outcomes;
  const backup = new FileBackup(root, job.srcs);
  try {
    const remaining = new Map(toOutcomes([], fix()).map(({ path, findings }) => [path, findings]));
    const changes = backup.changes();
    for (const outcome of outcomes) {
      const change = changes.get(outcome.path);
      const left = remaining.get(outcome.path) ?? [];
      // A fix of one file can also end a finding that was reported for another.
      if (!change && (changes.size === 0 || left.length >= outcome.findings.length)) continue;
      const count = (list: Finding[], rule: string): number =>
        list.filter((finding) => finding.rule === rule).length;
      for (const finding of outcome.findings) {
        finding.fixable = count(left, finding.rule) < count(outcome.findings, finding.rule);
      }
      if (change) outcome.fixed = { ...change.source, text: change.text, findings: left };
      else outcome.remaining = left;
    }
    return outcomes;
  } finally {
    backup.restore();
  }
}
