// Runs tsc for a ts_project of the builtin engine, or for a tsc_test on either engine:
//   main.ts compile|check OPTION...
// Node runs these files as they are, since nothing is there yet to compile them.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputTree } from "../common/input-tree.ts";
import { explainSystemError } from "../common/system-errors.ts";
import { runAction } from "../common/worker.ts";
import { check } from "./check.ts";
import { compile } from "./compile.ts";

await runAction(async ({ args: [mode, ...args] }) => {
  const folder = fs.mkdtempSync(join(tmpdir(), "tsmono-tsc-"));
  try {
    const tree = InputTree.within(folder, { packages: "link", onlyForImports: true });
    return await (mode === "check" ? check(args, tree) : compile(args, tree));
  } catch (error) {
    return { exitCode: 1, output: explainSystemError(error) };
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
});
