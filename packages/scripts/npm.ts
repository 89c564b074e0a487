// The Node that Bazel fetches comes without npm. So pnpm serves the calls of npm that only run a
// script or an installed program, and any other call goes to the machine's own npm. Yarn is treated alike.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readManifest } from "../common/manifest.ts";
import { withAncestors } from "../input-tree/tree-plan.ts";
import { ScriptError } from "./request.ts";

/** The arguments with which pnpm does what a call of `npm` asks for, if there are such. */
export function translateNpm(args: readonly string[]): string[] | undefined {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const options = args.slice(0, end).filter((word) => word.startsWith("-"));
  const words = args.slice(0, end).filter((word) => !word.startsWith("-"));
  const [command = "", ...rest] = [...words, ...args.slice(end + 1)];
  const SHARED = /^(-s|--(silent|if-present|color|no-color|loglevel=.*))$/;
  if (!options.every((option) => SHARED.test(option))) return undefined;
  const before = options.map((option) => (option === "-s" ? "--silent" : option));
  if (/^(run|run-script)$/.test(command)) return ["run", ...before, ...rest];
  if (/^(t|test)$/.test(command)) return ["run", ...before, "test", ...rest];
  if (command === "start") return ["run", ...before, "start", ...rest];
  return command === "exec" ? translateNpx(rest) : undefined;
}

/** The same for `npx`, which fetches a program that is not installed. */
export function translateNpx(args: readonly string[]): string[] | undefined {
  const start = args.findIndex((word) => !/^(-y|-q|--|--(yes|no|no-install|quiet))$/.test(word));
  const program = args[start];
  if (program === undefined || program.startsWith("-")) return undefined;
  const folders = [
    ...withAncestors(process.cwd()).map((folder) => join(folder, "node_modules/.bin")),
    ...(process.env.PATH ?? "").split(":"),
  ];
  const mayFetch = !args.slice(0, start).some((word) => word.startsWith("--no"));
  const isInstalled = folders.some((folder) => existsSync(join(folder, program)));
  return [isInstalled || !mayFetch ? "exec" : "dlx", ...args.slice(start)];
}

/** The same for `yarn`, which also takes a script's name as its command. */
function translateYarn(args: readonly string[]): string[] | undefined {
  const [command = ""] = args;
  try {
    const { scripts = {} } = readManifest("package.json");
    return command === "run" || Object.hasOwn(scripts, command) ? [...args] : undefined;
  } catch {
    // Yarn has its own answer for a folder whose package.json is absent or broken.
    return undefined;
  }
}

const TRANSLATORS = { npm: translateNpm, npx: translateNpx, yarn: translateYarn };

/** The program that takes a call which has no translation. */
function fallbackFor(name: string): string | undefined {
  const installed = (process.env.PATH ?? "")
    .split(":")
    .filter((folder) => folder !== process.env.TSMONO_SCRIPT_BIN)
    .map((folder) => join(folder, name))
    .find(existsSync);
  // Yarn's commands are close to pnpm's, so on a machine without Yarn pnpm gets them as they are.
  return installed ?? (name === "yarn" ? "pnpm" : undefined);
}

export function runNpm(name: keyof typeof TRANSLATORS, args: readonly string[]): number {
  const translated = TRANSLATORS[name](args);
  const program = translated ? "pnpm" : fallbackFor(name);
  if (program === undefined) {
    throw new ScriptError(
      `\`${[name, ...args].join(" ")}\` needs npm itself, which is not on the PATH that Bazel gives ` +
        "to actions. Add the npm package `npm` to deps, or let the script call pnpm.",
    );
  }
  return spawnSync(program, translated ?? args, { stdio: "inherit" }).status ?? 1;
}
