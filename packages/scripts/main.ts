// Runs a script of a package.json among its declared files alone:
//   main.js build|test REQUEST [ARGUMENT...]
// REQUEST is a file of one line of JSON and then one input per line. A script that calls a package
// manager comes back here as:
//   main.js pnpm|npm|yarn|npx [ARGUMENT...]
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { linkBins } from "../common/bins.ts";
import { InputTree, workspacePath } from "../common/input-tree.ts";
import { shellQuote } from "../common/shell.ts";
import { readLines } from "../common/worker.ts";
import { collectOutputs } from "./outputs.ts";
import { hidePackageManagers, PACKAGE_MANAGERS, runPackageManager } from "./package-manager.ts";
import { runCommand, runScript, ScriptError, type Shell } from "./run.ts";

interface Request {
  label: string;
  manifest: string;
  node: string;
  /** One of `script` and `command` is empty. */
  script: string;
  command: string;
  env: Record<string, string>;
  outputs: string[];
}

/** Writes launchers that lead a script's calls of a package manager back to this program. */
function writePackageManagers(folder: string): void {
  const self = [process.execPath, ...process.execArgv, process.argv[1] ?? ""];
  fs.mkdirSync(folder);
  for (const name of PACKAGE_MANAGERS) {
    const command = [...self, name].map(shellQuote).join(" ");
    fs.writeFileSync(join(folder, name), `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
  }
}

function run(mode: string, requestFile: string, args: string[], scratch: string): number {
  const [header = "", ...inputs] = readLines(requestFile);
  const request = JSON.parse(header) as Request;
  // A bundler writes the paths of npm packages into its output, so a build gets real copies.
  const packages = mode === "build" ? "copy" : "link";
  const tree = new InputTree(join(scratch, "workspace"), { packages });
  tree.sync(inputs);
  // Without this file, a tool would go on to whatever package.json lies above the temporary folder.
  fs.writeFileSync(join(scratch, "package.json"), "{}");
  const nodeModules = inputs.flatMap(
    (path) => /^(.*?\/)??node_modules(?=\/)/.exec(workspacePath(path))?.[0] ?? [],
  );
  const bins = [...new Set(nodeModules)].flatMap((path) => linkBins(join(tree.root, path)) ?? []);
  // A test keeps a package manager that it depends on, since that may be what it tests.
  if (mode === "build") bins.forEach(hidePackageManagers);
  writePackageManagers(join(scratch, "bin"));
  for (const folder of ["home", "tmp"]) fs.mkdirSync(join(scratch, folder));

  const cwd = join(tree.root, dirname(workspacePath(request.manifest)));
  // A build's log goes to a file, because Bazel would print it even when the script succeeds.
  const log = join(scratch, "log");
  const shell: Shell = {
    cwd,
    output: mode === "build" ? fs.openSync(log, "a") : "inherit",
    env: {
      ...process.env,
      ...(mode === "test" ? { CI: "true" } : { HOME: join(scratch, "home") }),
      INIT_CWD: cwd,
      PATH: [dirname(resolve(request.node)), join(scratch, "bin"), process.env.PATH].join(":"),
      TMPDIR: join(scratch, "tmp"),
      TSMONO_SCRIPT_ROOT: tree.root,
      npm_execpath: join(scratch, "bin/pnpm"),
      ...request.env,
    },
  };
  const status = request.script
    ? runScript(shell, request.script, args)
    : runCommand(shell, request.command, args);
  if (status === 0) {
    collectOutputs(tree.root, request.outputs, request.label);
    return 0;
  }
  if (mode === "build") console.error(fs.readFileSync(log, "utf8").replaceAll(`${tree.root}/`, ""));
  console.error(
    `${request.label}: \`${request.command || `pnpm run ${request.script}`}\` exited with ${status}. ` +
      "It sees declared files alone: if it missed a file, a package or a program, add that to srcs or deps.",
  );
  return status;
}

function main([mode = "", ...args]: string[]): number {
  if (PACKAGE_MANAGERS.includes(mode)) {
    return runPackageManager(
      { cwd: process.cwd(), env: process.env, output: "inherit" },
      mode,
      args,
    );
  }
  const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "tsmono-script-")));
  try {
    return run(mode, args[0] ?? "", args.slice(1), scratch);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

try {
  process.exitCode = main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof ScriptError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
