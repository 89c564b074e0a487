import * as fs from "node:fs";
import { delimiter, join } from "node:path";
import { shellQuote } from "../common/shell.ts";
import { PNPM_ALIASES, writePackageManagers } from "../scripts/index.ts";

interface Programs {
  node: string;
  pnpm: string;
  /** The package.json beside the installer's libraries, which include node-gyp. */
  installer: string;
}

/** In a Git hook, variables such as GIT_DIR would lead git to the user's own repository. */
const DROPPED =
  /^(BUILD_(WORK|ID$|EXECROOT)|GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY)$)/;

/**
 * By default pnpm installs hard links to the files in the user's store, and it can be set to link
 * whole packages. A script that edits node_modules would then edit the user's other installs too.
 */
export const PRIVATE_INSTALL = {
  "package-import-method": "clone-or-copy",
  "enable-global-virtual-store": "false",
};

/** The file in the scratch folder to which each call of pnpm appends its arguments, one on each line. */
export const PNPM_CALLS = "pnpm-calls";

/** The user's environment, with the Node, the pnpm and the node-gyp that scripts get under Bazel. */
export function plainEnvironment(
  env: NodeJS.ProcessEnv,
  { node, pnpm, installer }: Programs,
  scratch: string,
): NodeJS.ProcessEnv {
  const variables = writePackageManagers(join(scratch, "launchers"), pnpm);
  // Only the launchers that pnpm installs are used, since the others stand in for the user's own programs.
  fs.mkdirSync(join(scratch, "bin"));
  const [calls, pinned] = [PNPM_CALLS, "launchers/pinned-pnpm"].map((path) =>
    shellQuote(join(scratch, path)),
  );
  const launcher = `#!/bin/sh\nprintf '%s\\n' "$@" >>${calls}\nexec ${pinned} "$@"\n`;
  fs.writeFileSync(join(scratch, "bin/pnpm"), launcher, { mode: 0o755 });
  for (const name of Object.keys(PNPM_ALIASES))
    fs.symlinkSync(`../launchers/${name}`, join(scratch, "bin", name));
  fs.symlinkSync(node, join(scratch, "bin/node"));
  const dist = join(installer, "../node_modules/pnpm-10/dist");
  // A native module must be compiled for this Node, whichever one the user's npm settings name.
  const prefix = join(node, "../..");
  const hasHeaders = fs.existsSync(join(prefix, "include/node/node.h"));
  // These reach an install that a script starts. pnpm 11 changed the prefix.
  const settings = Object.entries(PRIVATE_INSTALL).flatMap(([name, value]) =>
    ["npm", "pnpm"].map((tool) => [`${tool}_config_${name.replaceAll("-", "_")}`, value] as const),
  );
  return {
    ...Object.fromEntries(Object.entries(env).filter(([name]) => !DROPPED.test(name))),
    ...variables,
    ...Object.fromEntries(settings),
    ...(hasHeaders && { npm_config_nodedir: prefix }),
    npm_config_node_gyp: join(dist, "node_modules/node-gyp/bin/node-gyp.js"),
    PATH: [join(scratch, "bin"), join(dist, "node-gyp-bin"), env.PATH].join(delimiter),
  };
}
