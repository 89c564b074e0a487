import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { privateHome } from "../common/private-folders.ts";
import { withAncestors } from "../input-tree/tree-plan.ts";
import { openPool } from "../npm/package-pool.ts";
import { writePackageManagers } from "./pnpm.ts";
import type { ScriptRequest } from "./request.ts";

/** Where a script runs. `folder` is its package's, relative to `root`. */
export interface Place {
  scratch: string;
  root: string;
  folder: string;
}

/** Bazel itself passes the variables on to a test. */
function inheritedValues({ envInherit, envFiles }: ScriptRequest): Record<string, string> {
  const values: Record<string, string> = {};
  for (const name of envInherit) {
    const file = envFiles[name];
    const value = file ? /^=([^]*)/.exec(fs.readFileSync(file, "utf8"))?.[1] : process.env[name];
    if (value !== undefined) values[name] = value;
  }
  return values;
}

/**
 * pnpm, tsc, ESLint and Prettier start faster with Node's compile cache, which lies in TMPDIR. All scripts
 * share one cache, since Node checks each entry against its source. It is dropped with the pool's unused packages.
 */
function makeTemporaryFolder(folder: string): void {
  fs.mkdirSync(folder);
  const pool = openPool();
  if (pool === undefined) return;
  fs.mkdirSync(join(pool, "compiled"), { recursive: true });
  fs.symlinkSync(join(pool, "compiled"), join(folder, "node-compile-cache"));
}

export function scriptEnvironment(
  request: ScriptRequest,
  { scratch, root, folder }: Place,
  isTest: boolean,
): NodeJS.ProcessEnv {
  makeTemporaryFolder(join(scratch, "tmp"));
  const named = { ...inheritedValues(request), ...request.env };
  // A tool that finds its files in the user's own home folder may look for them in `.cache` there.
  const home = "HOME" in named ? {} : privateHome(scratch);
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    ...home,
    ...(isTest && { CI: "true" }),
    ...writePackageManagers(join(scratch, "bin"), resolve(request.pnpm)),
    GIT_CEILING_DIRECTORIES: scratch,
    INIT_CWD: join(root, folder),
    TMPDIR: join(scratch, "tmp"),
    ...named,
  };
  env.PATH = [
    ...withAncestors(folder).map((ancestor) => join(root, ancestor, "node_modules/.bin")),
    join(scratch, "bin"),
    dirname(resolve(request.node)),
    env.PATH ?? "/usr/bin:/bin",
  ].join(":");
  return env;
}
