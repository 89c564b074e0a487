// The program behind generated_files_test, which starts it in its runfiles:
//   main.js test|update LABEL MANIFEST ARCHIVE
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { removePath } from "../common/private-folders.ts";
import { readOutputArchive } from "../input-tree/output-archive.ts";
import { diffOf, staleEntries, updateFiles } from "./stale-files.ts";

/** A test has no variable for the workspace, but its package.json is a link to the real file. */
function workspaceOf(manifest: string): string {
  const steps = manifest.split("/").map(() => "..");
  return process.env.BUILD_WORKSPACE_DIRECTORY ?? resolve(fs.realpathSync(manifest), ...steps);
}

function main([mode, label = "", manifest = "", file = ""]: string[], scratch: string): number {
  const workspace = workspaceOf(manifest);
  const archive = readOutputArchive(file);
  const stale = staleEntries(archive, workspace, scratch);
  if (stale.length === 0) return 0;
  if (mode === "update") {
    updateFiles(archive, stale, workspace);
    for (const { kind, path } of stale)
      console.log(`${kind === "deleted" ? "Deleted" : "Wrote"} ${path}`);
    return 0;
  }
  console.log(diffOf(archive, stale, workspace, scratch));
  console.log(`The checked-in files differ from what the generator writes. To update them, run:`);
  console.log(`  bazel run @rules_tsmono//:update -- ${label}`);
  return 1;
}

const scratch = fs.mkdtempSync(join(process.env.TEST_TMPDIR ?? tmpdir(), "generated-files-"));
try {
  process.exitCode = main(process.argv.slice(2), scratch);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
} finally {
  removePath(scratch);
}
