import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  explicitConfig,
  resolveFrom,
  runCommand,
  unreadable,
  type CommandResult,
} from "../core/command.ts";
import { formatInPlace } from "../core/format-in-place.ts";
import type { Job } from "../core/job.ts";
import type { FileOutcome, Finding, ToolFolder } from "../core/outcome.ts";
import { FileBackup } from "../core/file-backup.ts";
import { patternsForOtherFiles } from "../core/walk.ts";

const CONFIG_NAMES = /^(\.oxfmtrc\.jsonc?|oxfmt\.config\.m?ts)$/;

type RunTool = (...flags: string[]) => CommandResult;

/** Does what `oxfmt --check` does at the workspace root. */
export function check(job: Job, workspace: ToolFolder): Promise<FileOutcome[]> {
  const { root } = workspace;
  // oxfmt searches upwards for a config, and must stop before it finds one of the machine's.
  writeFileSync(join(root, "..", ".oxfmtrc.json"), "{}\n");
  const config = explicitConfig(job, CONFIG_NAMES);
  const command = [
    process.execPath,
    resolveFrom(job, workspace, "oxfmt", "./bin/oxfmt"),
    "--no-error-on-unmatched-pattern",
    ...(config === undefined ? [] : [`--config=${config}`]),
  ];
  const paths = [".", ...patternsForOtherFiles(root, job.srcs).map((pattern) => `!${pattern}`)];
  const run: RunTool = (...flags) => runCommand([...command, ...flags, ...paths], root);

  const outcomes = formatInPlace(job, root, "oxfmt", () => {
    const result = run("--write");
    const findings = result.status === 0 ? [] : readErrors(result.output, job.srcs, root);
    if (result.status !== 0 && findings.length === 0) throw unreadable(result, job, CONFIG_NAMES);
    const count = Number(/ on (\d+) files/.exec(result.stdout)?.[1]);
    const checked = count === job.srcs.length ? job.srcs : takenFiles(job, root, run);
    return { checked, findings };
  });
  return Promise.resolve(outcomes);
}

/**
 * oxfmt does not say which files it skipped. But it lists each file that it takes if that needs
 * formatting, so this adds blank lines to every file and asks again.
 */
function takenFiles(job: Job, root: string, run: RunTool): string[] {
  const backup = new FileBackup(root, job.srcs);
  try {
    for (const path of job.srcs) appendFileSync(join(root, path), "\n\n\n");
    const listed = new Set(run("--list-different").stdout.split("\n"));
    return job.srcs.filter((path) => listed.has(path));
  } finally {
    backup.restore();
  }
}

/** Reads the errors that oxfmt prints for people. Each starts with a cross, and names its file below or within. */
function readErrors(output: string, srcs: readonly string[], root: string): Finding[] {
  const blocks = output
    .replaceAll(`${root}/`, "")
    .split(/^\s*[x×] /m)
    .slice(1);
  return blocks.map((block) => {
    const [message = "", ...rest] = block
      .replace(/\nError occurred when .*/s, "")
      .trimEnd()
      .split("\n");
    const [, path, line = 1, column = 1] = /^\s*[,╭][-─]\[(.+):(\d+):(\d+)\]$/m.exec(block) ?? [];
    return {
      path: path ?? srcs.findLast((src) => block.includes(src)) ?? srcs[0] ?? "",
      line: Number(line),
      column: Number(column),
      severity: "error",
      rule: path === undefined ? "oxfmt" : "syntax",
      message,
      detail: rest.join("\n") || undefined,
    };
  });
}
