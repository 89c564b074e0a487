import { realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parseArgs, type ParseArgsOptionsConfig } from "node:util";
import { shellQuote } from "../common/shell.ts";
import { applyChanges, describeChange, type Change } from "./changes.ts";
import { UserError } from "./errors.ts";
import { initChanges } from "./init.ts";
import { ModuleFile } from "./module-file.ts";
import { describeGoldens } from "./plan/diagrams.ts";
import { describeIgnoredInputs } from "./plan/ignored-inputs.ts";
import { planWorkspace } from "./plan/plan.ts";
import { driftOf } from "./setup/drift.ts";
import {
  describeFiles,
  describeManual,
  describeOmissions,
  describeRemovals,
  describeScripts,
  describeSteps,
  describeVariables,
  describeWorkspace,
} from "./summary.ts";
import { syncChanges } from "./sync.ts";
import { PnpmWorkspace } from "./workspace/workspace.ts";

const INIT_USAGE =
  "Usage: bazel run //:init -- FOLDER [--engine aspect|builtin] [--git URL] [--diagrams] [--dry-run]";
const SYNC_USAGE = "Usage: bazel run @rules_tsmono//:sync [-- --check | --explain]";
const { env } = process;

function parse<Options extends ParseArgsOptionsConfig>(
  args: string[],
  options: Options,
  usage: string,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UserError(
      args.includes("--help") ? usage : `${(error as Error).message.split(". ")[0]}.\n${usage}`,
    );
  }
}

/** With a listener, a signal waits until every file is written, so no temporary file stays behind. */
function write(root: string, changes: readonly Change[]): void {
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(130));
  applyChanges(root, changes);
}

function print(...paragraphs: string[][]): void {
  console.log(
    paragraphs
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join("\n"))
      .join("\n\n"),
  );
}

function init(args: string[]): number {
  const options = {
    engine: { type: "string" },
    git: { type: "string" },
    diagrams: { type: "boolean" },
    "dry-run": { type: "boolean" },
  } as const;
  const { values, positionals } = parse(args, options, INIT_USAGE);
  const { engine, git, diagrams, "dry-run": isDryRun } = values;
  const clone = env.BUILD_WORKSPACE_DIRECTORY;
  if (positionals.length !== 1 || clone === undefined) throw new UserError(INIT_USAGE);
  if (engine !== undefined && engine !== "aspect" && engine !== "builtin") {
    throw new UserError(`There is no engine "${engine}". Choose aspect or builtin.`);
  }
  if (new ModuleFile(clone).hasRules) {
    throw new UserError(
      "Run init in a clone of rules_tsmono. In your own workspace, run `bazel run @rules_tsmono//:sync`.",
    );
  }
  const folder = resolve(env.BUILD_WORKING_DIRECTORY ?? ".", positionals[0] ?? "");
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`${folder} is not a folder.`);

  const root = realpathSync(folder);
  const result = initChanges({
    root,
    clone,
    engine,
    git,
    diagrams,
    isOffline: env.TSMONO_BAZELW_OFFLINE === "1",
  });
  if (!isDryRun) write(root, result.changes);
  const bazel = shellQuote(env.TSMONO_BAZEL ?? "bazel");
  const next = [
    "Next, run:",
    `  cd ${shellQuote(root)} && ${bazel} test //...`,
    "Then check that each target says what its script says:",
    `  ${bazel} run @rules_tsmono//:verify`,
  ];
  print(
    isDryRun ? result.changes.map(describeChange) : [],
    describeWorkspace(result),
    describeGoldens(result.plan.context, "init"),
    describeOmissions(result.omissions, result.plan),
    describeManual(result.plan),
    describeRemovals(result.removals),
    ...result.notes.map((note) => [note]),
    ...describeVariables(result.plan),
    ...describeSteps(result.plan, false),
    [describeFiles(isDryRun ? "It would write" : "Wrote", result.changes)],
    isDryRun ? ["Nothing was written. Run it again without --dry-run."] : next,
  );
  return 0;
}

function sync(args: string[]): number {
  const options = { check: { type: "boolean" }, explain: { type: "boolean" } } as const;
  const { values, positionals } = parse(args, options, SYNC_USAGE);
  // A test has no variable for the workspace, but its MODULE.bazel is a link to the real file.
  const isTest = env.TEST_TARGET !== undefined && env.BUILD_WORKSPACE_DIRECTORY === undefined;
  const folder = isTest ? dirname(realpathSync("MODULE.bazel")) : env.BUILD_WORKSPACE_DIRECTORY;
  if (positionals.length > 0 || folder === undefined) throw new UserError(SYNC_USAGE);

  const workspace = new PnpmWorkspace(realpathSync(folder));
  const module = new ModuleFile(workspace.path);
  const plan = planWorkspace(workspace);
  if (values.explain) {
    print(
      describeScripts(plan),
      describeManual(plan),
      ...describeVariables(plan),
      ...describeSteps(plan, true),
    );
    return 0;
  }
  const { changes, omissions, removals } = syncChanges(workspace, plan, module.rulesName);
  const drift = [...driftOf(workspace.project, module), ...describeIgnoredInputs(workspace)];
  if (values.check && changes.length > 0) {
    print(changes.map(describeChange), drift, [
      "The Bazel files do not match the workspace. To fix them, run:",
      `  bazel run @${module.rulesName}//:sync`,
    ]);
    return 1;
  }
  write(workspace.path, changes);
  const written = changes.length > 0 || drift.length === 0 ? [describeFiles("Wrote", changes)] : [];
  // The call of sync_test changes whenever a step, a secret or a manual script comes or goes.
  const isNews = changes.some(({ path }) => path === workspace.buildFileOf(workspace.root));
  const news = isNews
    ? [describeManual(plan), ...describeVariables(plan), ...describeSteps(plan, false)]
    : [];
  print(
    describeOmissions(omissions, plan),
    ...news,
    describeGoldens(plan.context, "sync"),
    describeRemovals(removals),
    written,
    drift,
  );
  return values.check && drift.length > 0 ? 1 : 0;
}

try {
  const [command, ...args] = process.argv.slice(2);
  process.exitCode = command === "init" ? init(args) : sync(args);
} catch (error) {
  // The message of a failed system call names its file and its cause, such as a full disk.
  if (!(error instanceof UserError || (error instanceof Error && "syscall" in error))) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
