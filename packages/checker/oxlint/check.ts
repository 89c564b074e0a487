import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  explicitConfig,
  resolveFrom,
  runCommand,
  toOutcomes,
  unreadable,
  withFixes,
  type CommandResult,
} from "../core/command.ts";
import type { Job } from "../core/job.ts";
import type { FileOutcome, ToolFolder } from "../core/outcome.ts";
import { patternsForOtherFiles } from "../core/walk.ts";
import { readOutput, type Output } from "./output.ts";
import { dropAbsentReferences } from "./references.ts";

const CONFIG_NAMES = /^(\.oxlintrc\.jsonc?|oxlint\.config\.m?ts)$/;
const LINTED_KINDS = /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro)$/;

type RunTool = (...flags: string[]) => CommandResult;

/** Does what `oxlint` does at the workspace root, and works out what `oxlint --fix` would write. */
export function check(job: Job, workspace: ToolFolder): Promise<FileOutcome[]> {
  const { root } = workspace;
  // oxlint searches upwards for a config, and must stop before it finds one of the machine's.
  writeFileSync(join(root, "..", ".oxlintrc.json"), "{}\n");
  if (mayFollowImports(job, root)) {
    workspace.placeUnusedInputs();
    workspace.unusedInputs.clear();
  }
  const tsconfigs = dropAbsentReferences(job, root);
  try {
    return Promise.resolve(lintAndFix(job, root, oxlint(job, workspace)));
  } finally {
    tsconfigs.restore();
  }
}

function lintAndFix(job: Job, root: string, run: RunTool): FileOutcome[] {
  const lint = (...flags: string[]): Output => {
    const result = run("--format=json", ...flags);
    const output = readOutput(result, job.srcs, root);
    if (!output) throw unreadable(result, job, CONFIG_NAMES);
    return output;
  };

  const { fileCount, findings } = lint();
  let checked = job.srcs.filter((path) => LINTED_KINDS.test(path));
  if (fileCount === 0) checked = [];
  else if (fileCount !== checked.length) {
    // A version that cannot list its files leaves the ignored ones counted as checked.
    const { status, stdout } = run("--debug=files");
    const listed = new Set(stdout.split("\n"));
    if (status === 0) checked = job.srcs.filter((path) => listed.has(path));
  }
  const outcomes = toOutcomes(checked, findings);
  return withFixes(outcomes, job, root, () => {
    // The findings of a run with --fix have their places in the text before the fixes.
    const fixing = lint("--fix");
    return fixing.findings.length === findings.length ? fixing.findings : lint().findings;
  });
}

function oxlint(job: Job, workspace: ToolFolder): RunTool {
  const config = explicitConfig(job, CONFIG_NAMES);
  const command = [
    process.execPath,
    resolveFrom(job, workspace, "oxlint", "./bin/oxlint"),
    ...(config === undefined ? [] : [`--config=${config}`]),
    ...patternsForOtherFiles(workspace.root, job.srcs).map(
      (pattern) => `--ignore-pattern=${pattern}`,
    ),
  ];
  // The native program is named, because the package's launcher would start one more Node.
  const native = `@oxlint-tsgolint/${process.platform}-${process.arch}/tsgolint`;
  const env = job.packages.has("oxlint-tsgolint")
    ? { OXLINT_TSGOLINT_PATH: resolveFrom(job, workspace, "oxlint-tsgolint", native) }
    : {};
  return (...flags) => runCommand([...command, ...flags], workspace.root, env);
}

/**
 * Whether oxlint may read the code of a dependency, and not only its declarations. The import plugin
 * does, and so may a JavaScript plugin. A config that is code or extends another may enable either.
 */
function mayFollowImports(job: Job, root: string): boolean {
  const found = job.rootFiles
    .map(({ path }) => path)
    .filter((path) => CONFIG_NAMES.test(path.replace(/.*\//, "")));
  return [job.config, job.workspaceConfig, ...found].some(
    (path) =>
      path !== undefined &&
      (!/\.jsonc?$/.test(path) ||
        /import|jsPlugins|extends|barrel/.test(readFileSync(join(root, path), "utf8"))),
  );
}
