import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildtool } from "../shared/buildtools.ts";
import type { Job } from "../core/job.ts";
import { SetupError, type FileOutcome, type Finding, type ToolFolder } from "../core/outcome.ts";
import { checkSource, type Source } from "../core/source.ts";
import { compareFormat } from "../core/unformatted.ts";

interface Warning {
  start: { line: number; column: number };
  end: { line: number; column: number };
  category: string;
  autoFixable: boolean;
  message: string;
  url: string;
}

export async function check(job: Job, { root }: ToolFolder): Promise<FileOutcome[]> {
  const config = existsSync(join(root, ".buildifier.json")) ? ".buildifier.json" : "off";
  const outcomes: FileOutcome[] = [];
  for (const path of job.srcs) {
    outcomes.push(await checkSource(root, path, (source) => checkFile(source, job.check, config)));
  }
  return outcomes;
}

function checkFile(source: Source, check: string, config: string): FileOutcome {
  const { path, text } = source;
  const run = (input: string, ...flags: string[]): { stdout: string; stderr: string } => {
    const args = [`-config=${config}`, `-path=${path}`, ...flags];
    const options = { input, encoding: "utf8", maxBuffer: Infinity } as const;
    const result = spawnSync(buildtool("buildifier"), args, options);
    if (result.error) throw result.error;
    // Buildifier's exit code is 1 for a syntax error, and 4 for a finding.
    if (![0, 1, 4].includes(result.status ?? -1)) throw new SetupError(result.stderr.trim());
    return { stdout: result.stdout, stderr: result.status === 1 ? result.stderr : "" };
  };
  const warnings = (input: string): Finding[] => {
    const { stdout } = run(input, "-mode=check", "-lint=warn", "-format=json");
    const { files } = JSON.parse(stdout) as { files: { warnings: Warning[] }[] };
    return files.flatMap((file) => file.warnings.map((warning) => finding(path, warning)));
  };

  const { stdout: formatted, stderr: fault } = run(text, "-mode=fix", "-lint=off");
  if (fault) return { path, findings: [syntaxError(source, fault)] };
  if (check === "format") return compareFormat(source, formatted, "buildifier");

  const findings = warnings(text);
  if (!findings.some(({ fixable }) => fixable)) return { path, findings };
  const fixed = run(text, "-mode=fix", "-lint=fix").stdout;
  return { path, findings, fixed: { ...source, text: fixed, findings: warnings(fixed) } };
}

function syntaxError({ path, text }: Source, stderr: string): Finding {
  const [, line, column, message] = /:(\d+):(\d+): (.*)/.exec(stderr) ?? [];
  if (message === undefined) throw new SetupError(stderr.trim());
  return {
    path,
    line: Number(line),
    column: Number(column),
    severity: "error",
    rule: "syntax",
    message: text.startsWith("\ufeff") ? "Starlark allows no byte-order mark. Remove it." : message,
  };
}

/** Buildifier calls its findings warnings, but fails on them. */
function finding(path: string, warning: Warning): Finding {
  const [message = "", ...detail] = warning.message.trim().split("\n");
  return {
    path,
    line: warning.start.line,
    column: warning.start.column,
    endLine: warning.end.line,
    endColumn: warning.end.column,
    severity: "error",
    rule: warning.category,
    message,
    detail: detail.map((line) => `  ${line}`).join("\n") || undefined,
    helpUri: warning.url,
    fixable: warning.autoFixable,
  };
}
