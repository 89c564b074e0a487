// Puts the pinned pnpm on a script's PATH, and keeps it from doing what Bazel has done already.
import * as fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { shellQuote } from "../common/shell.ts";

/** Each version of pnpm ignores the settings that it does not know. */
const SETTINGS = Object.entries({
  "engine-strict": "false",
  "manage-package-manager-versions": "false",
  "package-manager-strict": "false",
  "pm-on-fail": "ignore",
  "runtime-on-fail": "ignore",
  "update-notifier": "false",
  "verify-deps-before-run": "false",
});

/** From version 11 on, these variables win over pnpm-workspace.yaml. */
const VARIABLES = Object.fromEntries(
  SETTINGS.map(([name, value]) => [`pnpm_config_${name.replaceAll("-", "_")}`, value]),
);

/** The further programs that come with pnpm, each as a line of shell. */
export const PNPM_ALIASES = {
  pn: 'exec pnpm "$@"',
  pnpx: 'exec pnpm dlx "$@"',
  pnx: 'exec pnpm dlx "$@"',
};

/** Before version 11, only options win over pnpm-workspace.yaml. Tools such as npm-run-all start this entry through `npm_execpath`. */
function entryWithOptions(pnpm: string): string {
  const options = SETTINGS.map(([name, value]) => `--config.${name}=${value}`);
  const text = JSON.stringify;
  return [
    "#!/usr/bin/env node",
    // Before any command, pnpm would fetch the plugins that only an install needs.
    'if (process.argv[2] !== "install") process.argv.splice(2, 0, "--config.config-dependencies=");',
    `process.argv.splice(2, 0, ...${text(options)});`,
    // This halves the time in which pnpm starts.
    'require("module").enableCompileCache?.();',
    pnpm.endsWith(".cjs")
      ? `require(${text(pnpm)});`
      : `import(${text(pathToFileURL(pnpm).href)});`,
  ].join("\n");
}

/** Writes `pnpm` and the other package managers into a folder. Returns the variables that they need. */
export function writePackageManagers(folder: string, pnpm: string): Record<string, string> {
  const write = (name: string, text: string): string => {
    fs.writeFileSync(join(folder, name), text, { mode: 0o755 });
    return join(folder, name);
  };
  fs.mkdirSync(folder);
  const entry = pnpm.endsWith("js") ? write("pnpm.cjs", entryWithOptions(pnpm)) : pnpm;
  const real = `${pnpm.endsWith("js") ? "node " : ""}${shellQuote(entry)}`;
  const self = [process.execPath, ...process.execArgv, process.argv[1] ?? ""]
    .map(shellQuote)
    .join(" ");
  const launchers = {
    "pinned-pnpm": `exec ${real} "$@"`,
    pnpm: `[ "$1" != pack ] || exec ${self} pnpm "$@"\nexec ${real} "$@"`,
    ...PNPM_ALIASES,
    yarn: `exec ${self} yarn "$@"`,
    npm: `exec ${self} npm "$@"`,
    npx: `exec ${self} npx "$@"`,
  };
  for (const [name, line] of Object.entries(launchers)) write(name, `#!/bin/sh\n${line}\n`);
  return { ...VARIABLES, npm_execpath: entry, TSMONO_SCRIPT_BIN: folder };
}
