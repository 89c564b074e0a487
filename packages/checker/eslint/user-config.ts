import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import type { ESLint } from "eslint";
import { SetupError } from "../core/outcome.ts";
import { findUserTool, appliesTo } from "../core/user-tool.ts";
import type { Linters } from "./check.ts";
import { forgetModules } from "./fresh-modules.ts";
import { resetTypeScriptEslint } from "./typescript-eslint.ts";

const require = createRequire(import.meta.url);

/** The user's ESLint on the user's config, knowing nothing of the files of earlier jobs. */
export function userLinters(config: string, root: string): Linters {
  const api = require(findUserTool("eslint", root, config) ?? "eslint") as typeof import("eslint");
  const major = Number.parseInt(api.ESLint.version);
  if (major < 9) {
    throw new SetupError(`The workspace has ESLint ${api.ESLint.version}. Checks need 9 or newer.`);
  }
  resetTypeScriptEslint();
  forgetModules(root);

  const instances = new Map<string, ESLint>();
  return (path, fix) => {
    const searched =
      /^eslint\.config\.[cm]?[jt]s$/.test(basename(config)) && appliesTo(config, path);
    // ESLint 10 searches from each file. ESLint 9 searches from its working directory.
    const options: ESLint.Options = searched
      ? { fix, cwd: major > 9 ? root : join(root, dirname(config)) }
      : { fix, cwd: root, overrideConfigFile: join(root, config) };
    const key = JSON.stringify(options);
    const instance = instances.get(key) ?? new api.ESLint(options);
    instances.set(key, instance);
    return instance;
  };
}
