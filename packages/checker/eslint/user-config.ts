import { createRequire } from "node:module";
import { join } from "node:path";
import type { ESLint } from "eslint";
import type { Job } from "../core/job.ts";
import { SetupError, type FileOutcome, type ToolFolder } from "../core/outcome.ts";
import { findUserTool } from "../core/user-tool.ts";
import { Isolation } from "../isolation/isolation.ts";
import { DependencyCode } from "./dependency-code.ts";
import { keptModules } from "./kept-modules.ts";
import { lintFiles } from "./lint.ts";
import { MissingTypes } from "./missing-types.ts";
import { UserLinters } from "./user-linters.ts";
import { confirmTypeScript, prepareTypeScript } from "./user-typescript.ts";

const require = createRequire(import.meta.url);

let isolation: Isolation | undefined;

/** Lints with the user's ESLint and config, which know nothing of earlier jobs. */
export function lintWithUserConfig(
  job: Job,
  config: string,
  workspace: ToolFolder,
): Promise<FileOutcome[]> {
  const current = (isolation ??= new Isolation(workspace.root, keptModules));
  return current.run(async () => {
    const dependencyCode = new DependencyCode(workspace, current);
    try {
      return await lint(job, config, workspace.root, dependencyCode);
    } finally {
      dependencyCode.finish();
    }
  });
}

async function lint(
  job: Job,
  config: string,
  root: string,
  dependencyCode: DependencyCode,
): Promise<FileOutcome[]> {
  prepareTypeScript(job.srcs.map((path) => join(root, path)));
  // typescript-eslint looks here to tell the command line from an editor, where it builds its
  // programs in another way, and so may see other types.
  process.argv = [process.execPath, join(root, "node_modules/eslint/bin/eslint.js")];
  const missingTypes = new MissingTypes(root, job);
  const linters = new UserLinters(await loadEslint(root, config), {
    root,
    config,
    observer: missingTypes.config,
    prepare: (settings) => dependencyCode.placeFor(settings),
  });
  const outcomes = await lintFiles(job, root, linters);
  confirmTypeScript(config);
  return missingTypes.addTo(outcomes);
}

/** The part of the package `eslint` that its versions since 8.57 have in common. */
interface Api {
  Linter: { version: string };
  loadESLint?: (options: { useFlatConfig: boolean }) => Promise<typeof ESLint>;
}

async function loadEslint(root: string, config: string): Promise<typeof ESLint> {
  const { Linter, loadESLint } = require(findUserTool("eslint", root, config) ?? "eslint") as Api;
  if (loadESLint) return loadESLint({ useFlatConfig: true });
  throw new SetupError(`The workspace has ESLint ${Linter.version}. Checks need 8.57 or newer.`);
}
