import * as fs from "node:fs";
import { dirname, join, relative } from "node:path";
import { readOutputArchives, writeOutputArchive } from "../input-tree/output-archive.ts";
import { workspacePath } from "../input-tree/tree-plan.ts";
import { findChanges, type TreeState } from "./changes.ts";
import { inputArchives, ScriptError, type NamedOutput, type ScriptRequest } from "./request.ts";
import type { ScriptTree } from "./script-tree.ts";

/** A slice must never become an output, since `//:update` would write it over the user's whole file. */
function requireUnchangedSlices({ root, slices }: ScriptTree): void {
  for (const [path, text] of slices) {
    const file = join(root, path);
    if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === text) continue;
    throw new ScriptError(
      `the script changed ${path}, but it was given only the part of that file that its package uses. ` +
        `Add "//:root_files/${path}" to deps, so that it gets the whole file.`,
    );
  }
}

/** Writes the output archive, and the named outputs, of which an unwritten one stays empty. */
export function collectAllOutputs(
  tree: ScriptTree,
  before: TreeState,
  request: ScriptRequest,
): void {
  const { root } = tree;
  const offered = request.outputs.map(({ path }) => workspacePath(path));
  const depth = (readOutputArchives(inputArchives(request)).at(-1)?.depth ?? 0) + 1;
  requireUnchangedSlices(tree);
  const changes = findChanges(root, before, offered).filter(({ path }) => !tree.slices.has(path));
  writeOutputArchive(request.archive, root, { depth, offered, changes });
  for (const output of request.outputs) {
    if (fs.existsSync(join(root, workspacePath(output.path)))) copyOutput(root, output, "skip");
    else if (output.isFolder) fs.mkdirSync(output.path, { recursive: true });
    else fs.writeFileSync(output.path, "");
  }
}

/** Copies what a script wrote in the input tree to the exec paths at which Bazel expects it. */
export function collectNamedOutputs(root: string, outputs: readonly NamedOutput[]): void {
  for (const output of outputs) {
    const path = workspacePath(output.path);
    const written = join(root, path);
    if (!fs.existsSync(written)) {
      const beside = fs.existsSync(dirname(written)) ? fs.readdirSync(dirname(written)).sort() : [];
      throw new ScriptError(
        `the script succeeded, but did not write ${path}. Correct out_dirs or outs. ` +
          `That folder contains: ${beside.join(", ") || "nothing"}.`,
      );
    }
    copyOutput(root, output, "refuse");
  }
}

/** Copies through symlinks, which would dangle once the input tree is gone. */
function copyOutput(root: string, output: NamedOutput, badLinks: "skip" | "refuse"): void {
  const path = workspacePath(output.path);
  if (fs.statSync(join(root, path)).isDirectory() !== output.isFolder) {
    throw new ScriptError(
      output.isFolder
        ? `${path} is a file. Move it from out_dirs to outs.`
        : `${path} is a folder. Move it from outs to out_dirs.`,
    );
  }
  const copy = (source: string, destination: string, above: string[]): void => {
    const real = fs.existsSync(source) ? fs.realpathSync(source) : undefined;
    if (real === undefined || above.some((folder) => `${folder}/`.startsWith(`${real}/`))) {
      if (badLinks === "skip") return;
      throw new ScriptError(
        `the symlink ${relative(root, source)} leads nowhere or into a loop, which out_dirs ` +
          "cannot contain. Add all_outputs = True, which keeps symlinks as they are.",
      );
    }
    if (!fs.statSync(real).isDirectory()) return fs.copyFileSync(real, destination);
    fs.mkdirSync(destination, { recursive: true });
    for (const name of fs.readdirSync(real)) {
      copy(join(source, name), join(destination, name), [...above, real]);
    }
  };
  copy(join(root, path), output.path, []);
}
