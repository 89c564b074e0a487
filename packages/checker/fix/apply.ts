import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../../common/files.ts";
import { buildtool } from "../shared/buildtools.ts";
import { sha256, type FixedFile, type Fixes } from "../shared/fixes.ts";

export interface Applied {
  written: string[];
  failures: string[];
}

/** Writes fixes into the workspace. Of several texts for one file, the last is the final one. */
export function applyFixes(workspace: string, fixes: readonly Fixes[]): Applied {
  const applied: Applied = { written: [], failures: [] };
  const files = new Map(fixes.flatMap(({ files }) => files).map((file) => [file.path, file]));
  for (const file of files.values()) write(workspace, file, applied);
  for (const { buildFile } of fixes) if (buildFile) editBuildFile(workspace, buildFile, applied);
  applied.failures.push(...new Set(fixes.flatMap(({ remaining }) => remaining)));
  return applied;
}

function write(workspace: string, { path, before, text }: FixedFile, applied: Applied): void {
  const file = join(workspace, path);
  try {
    const now = existsSync(file) ? readFileSync(file) : undefined;
    // Another target with the same source has already written this fix.
    if (now?.equals(Buffer.from(text))) return;
    if (now === undefined || sha256(now) !== before) {
      applied.failures.push(
        `${path} changed after it was checked, so it was left alone. Run the fix again.`,
      );
    } else if (writeAtomically(file, text)) {
      applied.written.push(path);
    }
  } catch (error) {
    applied.failures.push(`${path} could not be written: ${(error as Error).message}`);
  }
}

/** Buildozer edits the file as it is now, so that the fixes of several targets in it add up. */
function editBuildFile(
  workspace: string,
  { path, label, edits }: NonNullable<Fixes["buildFile"]>,
  applied: Applied,
): void {
  const before = sha256(readFileSync(join(workspace, path)));
  const result = spawnSync(
    buildtool("buildozer"),
    ["-stdout", `-root_dir=${workspace}`, ...edits, label],
    { cwd: workspace, encoding: "utf8", maxBuffer: Infinity },
  );
  if (result.status === 0) {
    write(workspace, { path, before, text: result.stdout }, applied);
  } else if (result.status !== 3) {
    // Buildozer's exit code 3 means that there was nothing left to change.
    applied.failures.push(
      `Buildozer could not edit ${path}: ${result.error?.message ?? result.stderr.trim()}`,
    );
  }
}
