import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { applyEdits, modify, parse } from "jsonc-parser";
import { workspacePath } from "../../input-tree/tree-plan.ts";
import type { Job } from "../core/job.ts";
import { FileBackup } from "../core/file-backup.ts";

/**
 * Takes out of each tsconfig in the input tree its `references` to projects that are not there.
 * tsgolint refuses a tsconfig that has one, although the target either does not import that project
 * or has its declarations. Restoring the returned backup undoes this.
 */
export function dropAbsentReferences(job: Job, root: string): FileBackup {
  const paths = [...job.inputs.map(workspacePath), ...job.rootFiles.map(({ path }) => path)];
  const tsconfigs = [...new Set(paths)].filter(
    (path) => /(^|\/)[jt]sconfig[^/]*\.json$/.test(path) && !path.includes("node_modules/"),
  );
  const backup = new FileBackup(root, tsconfigs);
  for (const path of tsconfigs) {
    const text = readFileSync(join(root, path), "utf8").replace(/^\ufeff/, "");
    const references = (parse(text) as { references?: unknown } | undefined)?.references;
    if (!Array.isArray(references)) continue;
    const present = references.filter((reference: { path?: unknown } | null) => {
      const project = join(root, dirname(path), String(reference?.path));
      return existsSync(project.endsWith(".json") ? project : join(project, "tsconfig.json"));
    });
    if (present.length === references.length) continue;
    backup.write(path, applyEdits(text, modify(text, ["references"], present, {})));
  }
  return backup;
}
