// Stands in for the package managers inside a script. The real ones would install packages, fetch
// another version of themselves or look for the rest of the workspace, none of which is declared.
import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { shellQuote } from "../common/shell.ts";
import { runBundledPnpm } from "./pack.ts";
import { nearestPackage, runCommand, runScript, ScriptError, type Shell } from "./run.ts";

export const PACKAGE_MANAGERS = ["npm", "npx", "pnpm", "yarn"];

/** Options that change only what is printed, or the order of the scripts. */
const HARMLESS =
  /^(-s|-y|--(silent|yes|no|no-install|color|no-color|stream|sequential|parallel|aggregate-output|(reporter|loglevel)=.*))$/;

/** Commands that belong to the package manager, so that they never mean a script or a program. */
const BUILT_IN = /^(add|ci|deploy|dlx|i|install|link|pack|publish|rebuild|remove|update|why)$/;

/**
 * A project may depend on the npm package of a package manager, whose program would then come before
 * the stand-in on PATH. This removes such programs from a `node_modules/.bin` folder.
 */
export function hidePackageManagers(bins: string): void {
  for (const name of PACKAGE_MANAGERS) rmSync(join(bins, name), { force: true });
}

/** Runs `pnpm run`, `pnpm exec` and their short forms, and `pnpm pack`. It refuses anything else. */
export function runPackageManager(shell: Shell, manager: string, args: readonly string[]): number {
  const refuse = (): never => {
    throw new ScriptError(
      `\`${[manager, ...args].join(" ")}\` cannot run under Bazel, where a script may only run other ` +
        "scripts and programs of its package. Give the other work a target of its own, and add that to deps.",
    );
  };
  if (manager === "pnpm" && /^(pack|-v|--version)$/.test(args[0] ?? ""))
    return runBundledPnpm(shell, args);
  const words = [...args];
  let { cwd } = shell;
  let ifPresent = false;
  const nextWord = (): string => {
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
      if (word === "--if-present") ifPresent = true;
      else if (word === "-C" || word === "--dir") cwd = resolve(cwd, words.shift() ?? ".");
      else if (!word.startsWith("-")) return word;
      else if (word !== "--" && !HARMLESS.test(word)) break;
    }
    return refuse();
  };

  const first = manager === "npx" ? "exec" : nextWord();
  if (BUILT_IN.test(first)) refuse();
  const name = ["exec", "run", "run-script"].includes(first) ? nextWord() : first;
  const here = { ...shell, cwd };
  if (first === "exec") return runCommand(here, shellQuote(name), words);

  if (manager === "npm" && words[0] === "--") words.shift();
  const scripts = Object.keys(nearestPackage(here).manifest.scripts ?? {});
  const pattern = /^\/(.+)\/$/.exec(name)?.[1];
  const chosen = scripts.filter((one) => (pattern ? new RegExp(pattern).test(one) : one === name));
  if (chosen.length === 0) {
    if (ifPresent) return 0;
    return name === first
      ? runCommand(here, shellQuote(name), words)
      : runScript(here, name, words);
  }
  for (const script of chosen) {
    const status = runScript(here, script, words);
    if (status !== 0) return status;
  }
  return 0;
}
