import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Job } from "../core/job.ts";
import { SetupError, type FileOutcome, type ToolFolder } from "../core/outcome.ts";
import { unnamedConfigAdvice } from "../core/unnamed-config.ts";
import { lintFiles } from "./lint.ts";

const CONFIG_NAMES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((end) => `eslint.config.${end}`);

/** It is imported only once, because it makes every later import evaluate its module again. */
let userConfig: typeof import("./user-config.ts") | undefined;

/** Does what `eslint` does at the workspace root, and works out what `eslint --fix` would write. */
export async function check(job: Job, workspace: ToolFolder): Promise<FileOutcome[]> {
  // The defaults load the bundled ESLint, so only the module that is needed is imported.
  if (job.config !== undefined) {
    userConfig ??= await import("./user-config.ts");
    return userConfig.lintWithUserConfig(job, job.config, workspace);
  }
  if (!job.listOnly) refuseNestedConfigs(job, workspace.root);
  const { defaultLinters } = await import("./defaults.ts");
  return lintFiles(job, workspace.root, defaultLinters(job, workspace.root));
}

/** The bundled rules are for a workspace with no config, and must not hide a config in a subfolder. */
function refuseNestedConfigs(job: Job, root: string): void {
  const folders = new Set(job.srcs.map(dirname));
  for (const folder of folders) {
    folders.add(dirname(folder));
    const name = CONFIG_NAMES.find((name) => existsSync(join(root, folder, name)));
    if (name === undefined) continue;
    const config = { path: join(folder, name), attribute: "eslint_config" };
    throw new SetupError(unnamedConfigAdvice(config, job, root));
  }
}
