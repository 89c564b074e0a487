import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { workspacePath } from "../common/input-tree.ts";
import { ScriptError } from "./run.ts";

/** Copies what a script wrote in the input tree to the exec paths at which Bazel expects it. */
export function collectOutputs(root: string, outputs: readonly string[], label: string): void {
  for (const output of outputs) {
    const path = workspacePath(output);
    const written = join(root, path);
    if (!fs.existsSync(written)) {
      const beside = fs.existsSync(dirname(written)) ? fs.readdirSync(dirname(written)).sort() : [];
      throw new ScriptError(
        `${label}: the script succeeded, but did not write ${path}. Correct out_dirs or outs. ` +
          `That folder holds: ${beside.join(", ") || "nothing"}.`,
      );
    }
    // Bazel makes a declared folder before a local action starts, and a remote executor may not.
    const expectsFolder = fs.statSync(output, { throwIfNoEntry: false })?.isDirectory();
    if (expectsFolder && !fs.statSync(written).isDirectory()) {
      throw new ScriptError(`${label}: ${path} is a file. Move it from out_dirs to outs.`);
    }
    copyThroughLinks(written, output);
  }
}

/** A symlink would dangle once the input tree is gone. `fs.cpSync` keeps those below the top. */
function copyThroughLinks(source: string, destination: string): void {
  if (!fs.statSync(source).isDirectory()) return fs.copyFileSync(source, destination);
  fs.mkdirSync(destination, { recursive: true });
  for (const name of fs.readdirSync(source)) {
    copyThroughLinks(join(source, name), join(destination, name));
  }
}
