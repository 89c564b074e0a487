// The program behind vitest_test and its NAME.update:
//   main.ts test|update PLAN [ARGUMENT OF VITEST]...
// It starts in the runfiles of the main repository. It copies the declared files into an input
// tree, and starts driver/main.mts there on the user's Node.
import * as fs from "node:fs";
import { join } from "node:path";
import { InputTree } from "../input-tree/input-tree.ts";
import { junitXml } from "../common/junit.ts";
import { isPackageInput } from "../npm/package-archive.ts";
import { removePath } from "../common/private-folders.ts";
import { makeScratchFolder } from "../common/scratch-folder.ts";
import { explainSystemError } from "../common/system-errors.ts";
import { readLines } from "../common/worker.ts";
import { parsePlan } from "./plan.ts";
import { runTests } from "./run.ts";
import { digestsOf, readJournal, writeBack } from "./snapshots.ts";
import { createWorkspace, type TestTree } from "./workspace.ts";

const { env } = process;
const [mode, planFile = "", ...args] = process.argv.slice(2);
const plan = parsePlan(readLines(planFile));

async function test(workspace: TestTree): Promise<boolean> {
  if (env.TEST_SHARD_STATUS_FILE) fs.writeFileSync(env.TEST_SHARD_STATUS_FILE, "");
  const { passed, cases } = await runTests(plan, workspace, args);
  if (env.XML_OUTPUT_FILE) fs.writeFileSync(env.XML_OUTPUT_FILE, junitXml(plan.label, cases));
  return passed;
}

async function update(workspace: TestTree): Promise<boolean> {
  const destination = env.BUILD_WORKSPACE_DIRECTORY;
  if (destination === undefined) {
    console.error(`Start this with: bazel run ${plan.label}.update`);
    return false;
  }
  const journal = fs.mkdtempSync(join(workspace.scratch, "journal-"));
  const before = digestsOf(workspace.root, workspace.files);
  const { passed } = await runTests(plan, workspace, args, journal);
  const { done, conflicts } = writeBack(readJournal(journal, workspace.root), before, destination);
  console.log(done.length > 0 ? done.join("\n") : "No snapshot changed.");
  for (const path of conflicts) {
    console.error(
      `${path} was left alone: it was edited meanwhile, or is not in the data of ${plan.label}.`,
    );
  }
  return passed && conflicts.length === 0;
}

// Packages that come as archives are moved here from a pool, which works only within one mount.
const bazelsFolder = plan.files.some(isPackageInput) ? undefined : env.TEST_TMPDIR;
const scratch = bazelsFolder
  ? fs.realpathSync(fs.mkdtempSync(join(bazelsFolder, "vitest-")))
  : makeScratchFolder(plan.label).folder;
let tree: InputTree | undefined;
try {
  tree = InputTree.within(scratch, { packages: "link", onlyForImports: true });
  const workspace = createWorkspace(plan, scratch, tree);
  process.exitCode = (await (mode === "update" ? update : test)(workspace)) ? 0 : 1;
} catch (error) {
  console.error(`${plan.label}: ${explainSystemError(error)}`);
  process.exitCode = 1;
} finally {
  tree?.releasePackages();
  // Bazel clears TEST_TMPDIR itself.
  if (!bazelsFolder) removePath(scratch);
}
