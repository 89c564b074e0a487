import { spawnSync } from "node:child_process";
import { resolve } from "node:path";

function git(workspace: string, args: string[], input = ""): string {
  const options = { cwd: workspace, input, encoding: "utf8", maxBuffer: Infinity } as const;
  const { status, stdout, stderr, error } = spawnSync("git", args, options);
  // `git check-ignore` exits with 1 when it ignores none of the paths.
  if (status === 0 || status === 1) return stdout;
  throw new Error(
    "Outputs are copied only to paths that Git ignores, so the workspace must be in a Git " +
      `repository. \`git ${args.join(" ")}\` failed: ${stderr?.trim() || error?.message}`,
  );
}

/** Returns the paths that Git ignores. A tracked file is never among them. */
export function ignoredPaths(workspace: string, paths: readonly string[]): Set<string> {
  // Without the dot, Git would read a path that starts with a colon as a pattern.
  const input = paths.map((path) => `./${path}\0`).join("");
  const ignored = git(workspace, ["check-ignore", "-z", "--stdin"], input).split("\0");
  return new Set(ignored.filter(Boolean).map((path) => path.slice("./".length)));
}

/** A folder for this workspace inside .git, where neither `bazel clean` nor `git clean` removes it. */
export function privateFolder(workspace: string): string {
  const lines = git(workspace, ["rev-parse", "--absolute-git-dir", "--show-prefix"]).split("\n");
  return resolve(lines[0] ?? "", "tsmono", lines[1] ?? "");
}
