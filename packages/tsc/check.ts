// Runs `tsc` as a package's script would, and writes what it says for the test to read.
import * as fs from "node:fs";
import { join } from "node:path";
import { linkBins } from "../npm/bins.ts";
import type { InputTree } from "../input-tree/input-tree.ts";
import { withRelativeStorePaths } from "../npm/npm-store.ts";
import { withAncestors, workspacePath } from "../input-tree/tree-plan.ts";
import type { ActionResult } from "../common/worker.ts";
import { KILLED, runTsc } from "./run.ts";

/** What tools/scripts/private/tsc_check.bzl asks for. The inputs follow it as arguments. */
interface CheckRequest {
  label: string;
  folder: string;
  options: string[];
  /** The file to write. Its first line is the exit code, and the rest is tsc's output. */
  report: string;
}

/** The `tsc` that is first on the PATH of a script in that folder. */
function findTsc(root: string, folder: string): string | undefined {
  for (const ancestor of withAncestors(folder)) {
    const bins = linkBins(join(root, ancestor, "node_modules"));
    if (bins && fs.existsSync(join(bins, "tsc"))) return fs.realpathSync(join(bins, "tsc"));
  }
  return undefined;
}

export async function check(args: string[], tree: InputTree): Promise<ActionResult> {
  const request = JSON.parse(args[0] ?? "") as CheckRequest;
  const folder = workspacePath(request.folder);
  tree.sync(args.slice(1));
  const tsc = findTsc(tree.root, folder);
  const { exitCode, output } = tsc
    ? await runTsc(tsc, [...request.options, "--pretty", "false"], tree.root, folder)
    : {
        exitCode: 1,
        output: `${request.label} has no tsc. Add the npm package typescript to its types.\n`,
      };
  // A killed compiler gave no verdict, so the action fails and nothing is cached.
  if (exitCode === KILLED) return { exitCode, output };
  // tsc names files from its working folder, and Bazel's users read them from the workspace's root.
  const fromRoot = output.replace(/^\S.*?(?=\(\d+,\d+\): )/gm, (path) =>
    join(tree.root, folder, path),
  );
  const text = withRelativeStorePaths(fromRoot.replaceAll(`${tree.root}/`, ""));
  fs.writeFileSync(request.report, `${exitCode}\n${text}`);
  return { exitCode: 0, output: "" };
}
