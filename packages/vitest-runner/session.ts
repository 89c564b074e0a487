import * as fs from "node:fs";
import { join } from "node:path";
import type { TestCase } from "../common/junit.ts";
import { workspacePath } from "../common/input-tree.ts";
import { deliverCoverage, requestedCoverage } from "./coverage.ts";
import type { Results } from "./messages.ts";
import { withWorkspacePaths } from "./paths.ts";
import { filesOfShard, isTestFile, narrowed, workingFolder, type Plan } from "./plan.ts";
import { objections, undeclaredHints, versionObjection } from "./verdict.ts";
import { runVitest } from "./vitest.ts";
import type { Workspace } from "./workspace.ts";

export interface Outcome {
  passed: boolean;
  cases: TestCase[];
}

function refusal(failure: string): Outcome {
  console.log(failure);
  return { passed: false, cases: [{ name: "(the run)", failure }] };
}

/** Runs the tests of this shard in a laid-out workspace, and prints what there is to say. */
export async function runTests(
  plan: Plan,
  workspace: Workspace,
  args: string[],
  updating: boolean,
): Promise<Outcome> {
  const { label } = plan;
  const { root, scratch } = workspace;
  const staged = (path: string): string => join(root, workspacePath(path));
  const sources = Object.fromEntries(
    plan.compiled.map(({ js, source }) => [staged(js), staged(source)]),
  );
  const declared = plan.srcs
    .map((src) => sources[staged(src)] ?? staged(src))
    .filter((path) => isTestFile(path, (file) => fs.readFileSync(file, "utf8")));
  const { files, parts, options } = narrowed(declared, root, args);
  if (declared.length === 0) {
    return refusal(`${label} has no test file. Add one, such as NAME.test.ts, to its srcs.`);
  }
  if (files.length === 0) {
    return refusal(`No test file of ${label} has ${parts.join(" or ")} in its path.`);
  }
  const manifest = fs.readFileSync(join(workspace.vitest, "package.json"), "utf8");
  const tooOld = versionObjection((JSON.parse(manifest) as { version: string }).version, label);
  if (tooOld !== undefined) return refusal(tooOld);
  const testFiles = filesOfShard(files, process.env);
  if (testFiles.length === 0) return { passed: true, cases: [] };

  const config = plan.config && workspacePath(plan.config);
  const folder = plan.chdir ?? workingFolder(workspacePath(plan.folder), config);
  const ownFiles = plan.files.filter((path) => !path.includes("node_modules/")).map(workspacePath);
  const shorten = (text: string): string => withWorkspacePaths(text, root, folder, ownFiles);
  const filter = process.env.TESTBRIDGE_TEST_ONLY || undefined;
  const coverage = requestedCoverage(root, join(scratch, "coverage"));
  const resultsFile = join(scratch, "results.json");

  const { status, output } = await runVitest({
    vitest: workspace.vitest,
    cwd: join(root, folder),
    testPackage: staged(plan.folder),
    config: config && join(root, config),
    settings: {
      stage: root,
      testFiles,
      sources,
      resultsFile,
      coverage: coverage && { files: [...coverage.files.keys()], folder: coverage.reportFolder },
    },
    workers: plan.workers,
    args: [
      ...(filter ? [`--testNamePattern=${filter}`] : []),
      ...options,
      ...(updating ? ["--update"] : []),
    ],
    show: (line) => console.log(shorten(line)),
  });
  if (coverage) deliverCoverage(coverage);

  const results = fs.existsSync(resultsFile)
    ? (JSON.parse(fs.readFileSync(resultsFile, "utf8")) as Results)
    : undefined;
  const { tests = [], unhandled = [] } = results ?? {};
  const reasons = objections({ label, testFiles, filter, updating, status, results });
  const notes = [
    ...tests.filter(({ skipped }) => skipped).map((one) => `Skipped ${one.name}: ${one.skipped}`),
    ...(status === 0 ? [] : undeclaredHints(output, label)),
    ...reasons,
  ];
  for (const note of notes) console.log(shorten(note));

  const problems = [...unhandled, ...reasons].map((failure) => ({ name: "(the run)", failure }));
  const cases = [...tests, ...problems].map((one: TestCase) => ({
    ...one,
    file: one.file && shorten(one.file),
    failure: one.failure && shorten(one.failure),
  }));
  return { passed: status === 0 && reasons.length === 0, cases };
}
