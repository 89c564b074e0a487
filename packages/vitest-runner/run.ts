import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { workspacePath } from "../input-tree/tree-plan.ts";
import type { TestCase } from "../common/junit.ts";
import { deliverCoverage, requestedCoverage } from "./coverage.ts";
import type { Results, Settings } from "./driver/messages.mts";
import { withWorkspacePaths } from "./paths.ts";
import { shardOf, type Plan } from "./plan.ts";
import { spawnDriver } from "./spawn.ts";
import { findProblems, snapshotHint, undeclaredHints } from "./verdict.ts";
import type { TestTree } from "./workspace.ts";

const PACKAGE_LINK = /^(?:(?!node_modules\/)[^/]+\/)*node_modules\/((?:@[^/]+\/)?[^/]+)$/;

/**
 * Runs the tests of this shard, and prints vitest's output and the runner's own findings. With a
 * `snapshotJournal`, vitest updates snapshots and records each change in that folder.
 */
export async function runTests(
  plan: Plan,
  workspace: TestTree,
  args: string[],
  snapshotJournal?: string,
): Promise<{ passed: boolean; cases: TestCase[] }> {
  const { label } = plan;
  const { root, scratch, folder, files } = workspace;
  const updating = snapshotJournal !== undefined;
  const filter = process.env.TESTBRIDGE_TEST_ONLY || undefined;
  const coverage = requestedCoverage(plan, root, join(scratch, "coverage"));
  const settings: Settings = {
    label,
    root,
    scratch,
    vitest: workspace.vitest,
    config: plan.config && join(root, workspacePath(plan.config)),
    srcs: workspace.srcs,
    discover: plan.discover,
    packages: files
      .filter((path) => basename(path) === "package.json")
      .map((path) => dirname(join(root, path))),
    linkedPackages: plan.files.flatMap((path) => PACKAGE_LINK.exec(path)?.[1] ?? []),
    sources: workspace.sources,
    args: [
      ...(filter ? [`--testNamePattern=${filter}`] : []),
      ...args,
      ...(updating ? ["--update"] : []),
    ],
    workers: Math.ceil(Number(plan.workers)),
    shard: shardOf(process.env),
    coverage: coverage && { files: coverage.loaded, folder: coverage.reportFolder },
    snapshotJournal,
    resultsFile: join(scratch, "results.json"),
  };

  // `CI` turns colours on. NO_COLOR would turn them off, but the tests would then see it too.
  const readable = (text: string): string =>
    withWorkspacePaths(stripVTControlCharacters(text), root, folder, files);
  const show = (line: string): void => console.log(readable(line));
  const { status, output } = await spawnDriver(plan, workspace, settings, show);
  if (coverage) deliverCoverage(coverage);

  const results = fs.existsSync(settings.resultsFile)
    ? (JSON.parse(fs.readFileSync(settings.resultsFile, "utf8")) as Results)
    : undefined;
  const run = { label, filter, updating, status, output, results };
  const tests = [...(results?.tests ?? []), ...(results?.leftOut ?? [])];
  const problems = findProblems(run);
  [
    ...tests
      .filter(({ skipped }) => skipped)
      .map((test) => `Skipped ${test.name}: ${test.skipped}`),
    ...undeclaredHints(run, root),
    ...problems,
    ...snapshotHint(run),
  ].forEach(show);

  const ofTheRun = [...(results?.unhandled ?? []), ...problems];
  const cases = [...tests, ...ofTheRun.map((failure) => ({ name: "(the run)", failure }))];
  return {
    passed: status === 0 && problems.length === 0,
    cases: cases.map((testCase: TestCase) => ({
      ...testCase,
      file: testCase.file && readable(testCase.file),
      failure: testCase.failure && readable(testCase.failure),
    })),
  };
}
