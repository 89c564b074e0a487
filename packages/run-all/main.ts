// Usage: main.js fix|update [--bazel-flag=value...] [target pattern...]
// Runs every target that has the tag tsmono-fix or tsmono-update.
import { spawnSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { removePath } from "../common/private-folders.ts";
import { callersBazel, callersEnvironment, executionRoot, type Bazel } from "./bazel.ts";
import { build, type Built, type Program } from "./build.ts";
import { namedTargets, patternQuery, selectHelpers, taggedQuery } from "./select.ts";

interface Found {
  labels: string[];
  /** The targets with an `args` attribute, which only `bazel run` can expand. */
  withArgs: string[];
}

function find(bazel: Bazel, verb: string, patterns: readonly string[]): Found {
  const query = (expression: string): string[] => {
    const { status, lines } = bazel("query", "--noshow_progress", "--output=label", expression);
    if (status !== 0) throw new Error(`Bazel could not list the targets to ${verb}.`);
    return lines;
  };
  const asked = patternQuery(patterns);
  const tagged = taggedQuery(`tsmono-${verb}`, asked);
  const helpers = patterns.length > 0 ? selectHelpers(query(tagged), query(asked)) : query(tagged);
  // As in `bazel test`, a wildcard leaves out manual targets. Every NAME.fix and NAME.update is itself
  // tagged manual, so one counts as manual only when the tests of its NAME are.
  const manual = selectHelpers(
    helpers,
    query(`kind("_test rule", ${taggedQuery("manual", asked)})`),
  );
  const names = manual.length > 0 ? namedTargets(patterns) : [];
  const named = names.length > 0 ? selectHelpers(manual, query(patternQuery(names))) : [];
  return {
    labels: helpers.filter((label) => !manual.includes(label) || named.includes(label)),
    withArgs: query(`attr(args, "\\[.+\\]", ${tagged})`),
  };
}

function buildInScratch(bazel: Bazel, labels: readonly string[], flags: readonly string[]): Built {
  const folder = mkdtempSync(join(tmpdir(), "tsmono-run-all-"));
  try {
    return build(bazel, labels, flags, folder);
  } finally {
    removePath(folder);
  }
}

function run({ executable, environment }: Program, env: NodeJS.ProcessEnv): boolean {
  const path = join(executionRoot(), executable);
  const { status, signal, error } = spawnSync(path, {
    cwd: `${path}.runfiles/_main`,
    env: { ...env, ...environment },
    stdio: "inherit",
  });
  if (error) console.error(error.message);
  if (signal === "SIGINT") throw new Error("Interrupted.");
  return status === 0;
}

function main([verb = "", ...args]: string[]): number {
  const env = callersEnvironment(process.env);
  if (env.BUILD_WORKING_DIRECTORY === undefined) {
    throw new Error(
      `This changes source files, so start it with: bazel run @rules_tsmono//:${verb}`,
    );
  }
  const bazel = callersBazel(env.BUILD_WORKING_DIRECTORY, env);
  const flags = args.filter((arg) => arg.startsWith("--"));
  const patterns = args.filter((arg) => !arg.startsWith("--"));
  const { labels, withArgs } = find(bazel, verb, patterns);
  if (labels.length === 0) {
    console.log(`There is no NAME.${verb} target in ${patterns.join(" ") || "//..."}.`);
    return 0;
  }

  const { programs, failed } = buildInScratch(bazel, labels, flags);
  const throughBazel = (label: string): boolean => {
    const { status, lines } = bazel("run", "--ui_event_filters=-info", ...flags, label);
    for (const line of lines) console.log(line);
    return status === 0;
  };
  const unfinished = programs
    .filter(
      (program) =>
        !(withArgs.includes(program.label) ? throughBazel(program.label) : run(program, env)),
    )
    .map(({ label }) => label);
  console.log(`Ran ${programs.length} NAME.${verb} target${programs.length === 1 ? "" : "s"}.`);
  for (const label of failed) console.error(`${label} did not build: see Bazel's errors above.`);
  for (const label of unfinished) console.error(`${label} left the errors above.`);
  return failed.length + unfinished.length > 0 ? 1 : 0;
}

try {
  process.exitCode = main(process.argv.slice(2));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
