// Runs a script of a package.json among its declared files alone:
//   main.js build|test REQUEST [ARGUMENT...]
// A script that calls npm, npx, yarn or `pnpm pack` comes back here as:
//   main.js npm|npx|yarn|pnpm [ARGUMENT...]
import { dirname, join } from "node:path";
import { readManifest } from "../common/manifest.ts";
import { removePath } from "../common/private-folders.ts";
import { shellQuote } from "../common/shell.ts";
import { explainSystemError } from "../common/system-errors.ts";
import { workspacePath } from "../input-tree/tree-plan.ts";
import { readTreeState } from "./changes.ts";
import { scriptEnvironment } from "./environment.ts";
import { LogPrinter } from "./log.ts";
import { withoutCapabilities } from "./mounts.ts";
import { runNpm } from "./npm.ts";
import { collectAllOutputs, collectNamedOutputs } from "./outputs.ts";
import { runPack } from "./pack.ts";
import { readRequest, ScriptError, type ScriptRequest } from "./request.ts";
import { deferStopSignals, runCommand } from "./run.ts";
import { makeScratch, type Scratch } from "./scratch.ts";
import { createScriptTree, type ScriptTree } from "./script-tree.ts";

function checkScriptExists({ manifest, script }: ScriptRequest): void {
  const path = workspacePath(manifest);
  let names: string[];
  try {
    names = Object.keys(readManifest(manifest).scripts ?? {});
  } catch (error) {
    throw new ScriptError(`${path}: ${(error as Error).message}`);
  }
  if (names.includes(script)) return;
  const known = names.length > 0 ? `It has: ${names.join(", ")}.` : "It has none.";
  throw new ScriptError(`${path} has no script "${script}". ${known}`);
}

async function run(
  request: ScriptRequest,
  isTest: boolean,
  args: string[],
  { path: scratch, owner }: Scratch,
  tree: ScriptTree,
): Promise<number> {
  const { label, script, command } = request;
  const { root } = tree;
  const place = { scratch, root, folder: dirname(workspacePath(request.manifest)) };
  const env = scriptEnvironment(request, place, isTest);
  const before = request.archive ? readTreeState(root) : undefined;

  const words = script
    ? [join(scratch, "bin/pnpm"), "run", script, ...args]
    : ["/bin/sh", "-c", [command, ...args.map(shellQuote)].join(" ")];
  const argv = withoutCapabilities(words);
  const log = join(scratch, "log");
  const printer = new LogPrinter(log, place);
  // Bazel would print a build's output even when the script succeeds.
  const timer = isTest ? setInterval(() => printer.print("whole lines"), 100).unref() : undefined;
  const status = await runCommand({ argv, cwd: join(root, place.folder), env, log, owner });
  clearInterval(timer);
  if (isTest || status !== 0) printer.print("all");

  if (status !== 0) {
    const hint =
      " It sees declared files alone. If it missed one that the workspace has, add that to srcs or " +
      `deps, or run: bazel run @rules_tsmono//:verify -- --fix ${label}`;
    const what = command || `pnpm run ${script}`;
    console.error(
      `${label}: \`${what}\` exited with ${status}.${printer.mentionsMissing ? hint : ""}`,
    );
  } else if (before) collectAllOutputs(tree, before, request);
  else collectNamedOutputs(root, request.outputs);
  return status;
}

async function main([mode = "", ...args]: string[]): Promise<number> {
  if (mode === "npm" || mode === "npx" || mode === "yarn") return runNpm(mode, args);
  if (mode === "pnpm") return runPack(args);
  const request = readRequest(args[0] ?? "");
  deferStopSignals();
  let scratch: Scratch | undefined;
  let tree: ScriptTree | undefined;
  try {
    if (request.script) checkScriptExists(request);
    scratch = makeScratch(request.label);
    tree = createScriptTree(request, scratch);
    return await run(request, mode === "test", args.slice(1), scratch, tree);
  } catch (error) {
    const message = error instanceof ScriptError ? error.message : explainSystemError(error);
    throw new ScriptError(`${request.label}: ${message}`);
  } finally {
    tree?.releasePackages();
    if (scratch) removePath(scratch.folder);
  }
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof ScriptError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
