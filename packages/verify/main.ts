// Runs each task's script without Bazel in a clean copy of the workspace, and compares it with its target.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { UserError } from "../adopt/index.ts";
import { removePath } from "../common/private-folders.ts";
import { callersBazel, callersEnvironment } from "../run-all/index.ts";
import { plainEnvironment } from "./environment.ts";
import { describe, exitCodeOf } from "./report.ts";
import { Shell } from "./shell.ts";
import { Verification } from "./verify.ts";

const USAGE =
  "Usage: bazel run @rules_tsmono//:verify [-- --fix] [--json] [--timeout=SECONDS] [[-]TARGET...]";
const OPTIONS = {
  fix: { type: "boolean" },
  json: { type: "boolean" },
  timeout: { type: "string", default: "900" },
} as const;

function parse(args: string[]): {
  fix?: boolean;
  json?: boolean;
  timeout: string;
  patterns: string[];
} {
  // A pattern that starts with one minus subtracts targets, and the order of the patterns matters.
  const masked = args.map((arg) =>
    /^-[^-]/.test(arg) && /[/:]|\.\.\./.test(arg) ? "pattern" : arg,
  );
  try {
    const { values, tokens } = parseArgs({
      args: masked,
      options: OPTIONS,
      allowPositionals: true,
      tokens: true,
    });
    const patterns = tokens.flatMap(({ kind, index }) =>
      kind === "positional" ? (args[index] ?? []) : [],
    );
    return { ...values, patterns };
  } catch {
    throw new UserError(USAGE);
  }
}

function inRunfiles(path: string): string {
  return fs.realpathSync(join(process.env.RUNFILES_DIR ?? "..", path));
}

async function main(args: string[]): Promise<number> {
  const [node = "", pnpm = "", installer = ""] = args.slice(0, 3).map(inRunfiles);
  const { fix, json, timeout, patterns } = parse(args.slice(3));
  const env = callersEnvironment(process.env);
  const { BUILD_WORKSPACE_DIRECTORY: root, BUILD_WORKING_DIRECTORY: cwd } = env;
  const seconds = Number(timeout);
  if (root === undefined || cwd === undefined || !(seconds > 0 && seconds < 1e6))
    throw new UserError(USAGE);

  const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "tsmono-")));
  const shell = new Shell(
    scratch,
    plainEnvironment(env, { node, pnpm, installer }, scratch),
    seconds,
  );
  process.on("exit", () => {
    shell.stop();
    removePath(scratch);
  });
  const stopSignal = new Promise<"interrupted">((resolve) => {
    for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"])
      process.on(signal, () => resolve("interrupted"));
  });

  const verification = new Verification(
    fs.realpathSync(root),
    scratch,
    callersBazel(cwd, env),
    shell,
  );
  const isInterrupted =
    (await Promise.race([stopSignal, verification.run(patterns)])) === "interrupted";
  if (fix && !isInterrupted) verification.fix();
  const report = verification.report();
  const text = json ? JSON.stringify(report, undefined, 2) : describe(report);
  await new Promise((resolve) => process.stdout.write(`${text}\n`, resolve));
  return exitCodeOf(report);
}

try {
  // After an interruption a script is still running, which the exit handler ends.
  process.exit(await main(process.argv.slice(2)));
} catch (error) {
  console.error(error instanceof TypeError ? error : (error as Error).message);
  // The install may still be running.
  process.exit(2);
}
