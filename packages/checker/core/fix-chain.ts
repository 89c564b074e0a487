import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readFixes, type FixedFile, type Fixes } from "../shared/fixes.ts";
import type { Job } from "./job.ts";
import type { ToolFolder } from "./outcome.ts";
import { fixesText, type Report } from "./report.ts";
import { FileBackup } from "./file-backup.ts";

/**
 * Runs a check on the texts that earlier checkers have fixed. The fixes in its report include
 * theirs, and each starts from the file as it is in the workspace. Only `NAME.fix` reads this report.
 */
export async function reportAfterFixes(
  job: Job,
  { root, execRoot }: ToolFolder,
  run: () => Promise<Report>,
): Promise<Report> {
  const earlier = readFixes(job.after.map((path) => join(execRoot, path)));
  const files = new Map(earlier.flatMap((fixes) => fixes.files).map((file) => [file.path, file]));
  const changed = job.srcs.flatMap((path) => files.get(path) ?? []);
  if (changed.length === 0 && job.firstRun !== undefined) {
    const fixes = readFileSync(join(execRoot, job.firstRun), "utf8");
    return { status: "", log: "", xml: "", sarif: "", checked: "", fixes };
  }

  const backup = new FileBackup(
    root,
    changed.map(({ path }) => path),
  );
  try {
    for (const { path, text } of changed) backup.write(path, text);
    const report = await run();
    const own = report.fixes === "" ? undefined : (JSON.parse(report.fixes) as Fixes);
    const merged = new Map<string, FixedFile>(changed.map((file) => [file.path, file]));
    for (const file of own?.files ?? []) {
      merged.set(file.path, { ...file, before: files.get(file.path)?.before ?? file.before });
    }
    const fixes = fixesText({ files: [...merged.values()], remaining: own?.remaining ?? [] });
    return { ...report, fixes };
  } finally {
    backup.restore();
  }
}
