// Runs tsc for a ts_project of the builtin engine, or for a tsc_test on either engine:
//   main.ts compile|check OPTION...
// Node runs these files as they are, since nothing is there yet to compile them.
import * as fs from "node:fs";
import { join } from "node:path";
import { InputTree } from "../input-tree/input-tree.ts";
import { removePath } from "../common/private-folders.ts";
import { temporaryRoot, tryFolder } from "../common/scratch-folder.ts";
import { explainSystemError } from "../common/system-errors.ts";
import { runAction } from "../common/worker.ts";
import { check } from "./check.ts";
import { compile } from "./compile.ts";

/** The paths of earlier trees. They are used again, since the compiler knows its parsed files by their paths. */
const freePaths: string[] = [];

function makeFolder(): string {
  const path = freePaths.pop();
  return path && tryFolder(path) ? path : fs.mkdtempSync(join(temporaryRoot(), "tsmono-tsc-"));
}

await runAction(async ({ args: [mode, ...args] }) => {
  const folder = makeFolder();
  let tree: InputTree | undefined;
  try {
    tree = InputTree.within(folder, { packages: "link", onlyForImports: true });
    return await (mode === "check" ? check(args, tree) : compile(args, tree));
  } catch (error) {
    return { exitCode: 1, output: explainSystemError(error) };
  } finally {
    tree?.releasePackages();
    removePath(folder);
    freePaths.push(folder);
  }
});
