import { writeFileSync } from "node:fs";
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
import { formatInPlace } from "../core/format-in-place.ts";
import type { Job } from "../core/job.ts";
import type { FileOutcome, Finding, ToolFolder } from "../core/outcome.ts";
import { hasDiagnostics, readAnnotations, readProcessedFiles } from "./output.ts";

const CONFIG_NAMES = /^\.?biome\.jsonc?$/;

/** `biome lint` would leave out the assists, such as the one that sorts imports. */
const LINT = ["check", "--formatter-enabled=false"];

type RunTool = (...args: string[]) => CommandResult;

/** Does what `biome check` does at the workspace root: its formatter for one check, and the rest for the other. */
export function check(job: Job, workspace: ToolFolder): Promise<FileOutcome[]> {
  const { root } = workspace;
  const run = biome(job, workspace);
  if (job.check === "format") {
    const format = () => diagnose(job, root, run, ["format"], ["--write"]);
    return Promise.resolve(formatInPlace(job, root, "format", format));
  }

  // The rules of Biome's project domain read the code that a file imports.
  workspace.placeUnusedInputs();
  workspace.unusedInputs.clear();
  const { checked, findings } = diagnose(job, root, run, LINT);
  const fix = (): Finding[] => diagnose(job, root, run, LINT, ["--write"]).findings;
  return Promise.resolve(withFixes(toOutcomes(checked, findings), job, root, fix));
}

/**
 * Only Biome's output for people lists the files that it took, and only its GitHub format gives
 * findings in the same way in every version. So a second run follows if the first found anything.
 */
function diagnose(
  job: Job,
  root: string,
  run: RunTool,
  command: string[],
  flags: string[] = [],
): { checked: string[]; findings: Finding[] } {
  const first = run(...command, ...flags, "--verbose");
  const processed = readProcessedFiles(first.stdout, root);
  if (!processed) throw unreadable(first, job, CONFIG_NAMES);
  const checked = job.srcs.filter((path) => processed.has(path));
  if (first.status === 0 && !hasDiagnostics(first.output)) return { checked, findings: [] };

  const all = readAnnotations(run(...command, "--reporter=github").stdout, root);
  if (first.status !== 0 && !all.some(({ severity }) => severity === "error")) {
    throw unreadable(run(...command, "--diagnostic-level=error"), job, CONFIG_NAMES);
  }
  // A nested config can turn the formatter on again, but formatting belongs to the other check.
  return {
    checked,
    findings: all.filter(({ rule }) => job.check === "format" || rule !== "format"),
  };
}

function biome(job: Job, workspace: ToolFolder): RunTool {
  const { root } = workspace;
  // Biome searches upwards for a config, and must stop before it finds one of the machine's.
  writeFileSync(join(root, "..", "biome.json"), "{}\n");
  const config = explicitConfig(job, CONFIG_NAMES);
  const flags = [
    "--colors=off",
    "--files-ignore-unknown=true",
    "--max-diagnostics=none",
    "--no-errors-on-unmatched",
    ...(config === undefined ? [] : [`--config-path=${join(root, config)}`]),
  ];
  const program = nativeProgram(job, workspace);
  const paths = job.srcs.map((path) => (path.startsWith("-") ? `./${path}` : path));
  return (...args) => runCommand([...program, ...args, ...flags, ...paths], root);
}

/** The package's launcher costs a start of Node and of `ldd`, so it serves only where the usual program is absent. */
function nativeProgram(job: Job, workspace: ToolFolder): string[] {
  const resolve = (specifier: string): string =>
    resolveFrom(job, workspace, "@biomejs/biome", specifier);
  try {
    return [resolve(`@biomejs/cli-${process.platform}-${process.arch}/biome`)];
  } catch {
    return [process.execPath, resolve("./bin/biome")];
  }
}
